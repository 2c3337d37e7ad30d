import { Report } from "../../build/source/diagnostics.ts";
import { SCRIPT_FILE } from "../../build/source/layout/files.ts";
import { parseParam } from "../../build/script/signature.ts";
import { parseScript } from "../../build/script/syntax/parse.ts";
import { localsOf } from "../checker/outline.ts";
import type { Entry, GameFacts } from "../facts.ts";

/** Where a question is asked. Lines and columns count from 0. */
export interface Cursor {
  file: string;
  lines: string[];
  line: number;
  column: number;
  facts: GameFacts;
}

/** The word at a cursor, which may still be empty, and what may stand there. */
export interface Slot {
  word: string;
  start: number;
  end: number;
  /** Keys of `GameFacts.entries`, and fixed words in single quotes. */
  kinds: string[];
  /** Whether a name with spaces can stand here as it is. */
  isQuoted?: boolean;
  /** The command whose argument this is. */
  call?: { command: Entry; index: number };
}

const BLOCK_WORDS: Entry[] = [
  { name: "if", detail: "if condition:", doc: "Runs its block if the condition holds." },
  {
    name: "elseif",
    detail: "elseif condition:",
    doc: "Runs its block if no branch above did, and the condition holds.",
  },
  { name: "else", detail: "else:", doc: "Runs its block if no branch above did." },
  { name: "choice", detail: "choice:", doc: "Asks the player. Its block is a prompt, and then the options." },
];

export const DEFAULT_WORD: Entry = {
  name: "default",
  params: ["path", "value: any"].map(parseParam),
  detail: "default path value",
  doc: "Gives a variable its value in a new game, and in a save that lacks it.",
};

export function entriesOf(kind: string, cursor: Cursor): Entry[] {
  if (kind.startsWith("'")) return [{ name: kind.slice(1, -1) }];
  if (kind === "boolean") return [{ name: "true" }, { name: "false" }];
  if (kind === "margin") return [DEFAULT_WORD];
  if (kind === "block") return BLOCK_WORDS;
  const known = cursor.facts.entries.get(kind) ?? [];
  return kind === "variable" ? [...localsAt(cursor), ...known] : known;
}

/** What the word in a slot names. */
export function entryIn({ word, kinds }: Slot, cursor: Cursor): Entry | undefined {
  for (const kind of kinds) {
    const entries = entriesOf(kind, cursor);
    const entry = kind === "variable" ? findVariable(word, entries) : entries.find(({ name }) => name === word);
    if (entry) return entry;
  }
}

/** `$gold` is `$data.gold`, and a member is set with the object that holds it. */
function findVariable(path: string, entries: Entry[]): Entry | undefined {
  const short = (name: string): string => name.replace(/^data\./, "");
  for (let wanted = short(path); wanted; wanted = wanted.slice(0, Math.max(0, wanted.search(/[.[][^.[]*$/)))) {
    const entry = entries.find(({ name }) => short(name) === wanted);
    if (entry) return entry;
  }
}

function localsAt({ file, lines, line }: Cursor): Entry[] {
  const first = lines.findLastIndex((text, index) => index <= line && /^[^\s/]/.test(text));
  if (first === -1 || !SCRIPT_FILE.test(file)) return [];
  const text = "\n".repeat(first) + lines.slice(first, line + 1).join("\n");
  return parseScript({ file, text }, new Report()).flatMap(localsOf);
}
