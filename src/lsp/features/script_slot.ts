/** Finds what may stand at a cursor in a script. It reads one line, and forgives all that is not yet typed. */
import type { NameType } from "../../engine/commands/table.ts";
import { paramAt } from "../../build/script/check/arguments.ts";
import { OWNER_TYPES } from "../../build/script/check/names.ts";
import { alignArguments } from "../../build/script/compile/stage.ts";
import { isDefault } from "../../build/script/syntax/defaults.ts";
import type { Node } from "../../build/script/syntax/tree.ts";
import { type GameFacts, kindOf } from "../facts.ts";
import { type Cursor, DEFAULT_WORD, type Slot } from "./slot.ts";

const TOKEN = /\/\/.*|(["'])((?:\\.|(?!\1).)*)(\1)?|[()]|(?:(?!\/\/)[^\s()"])+/g;
const PATH = /^[^\s()"'{}[\]$]*/;

export function scriptSlot({ file, lines, line, column, facts }: Cursor): Slot | undefined {
  let before = "";
  for (let row = line - 1; lines[row]?.trimEnd().endsWith("\\"); row--) {
    before = lines[row].trimEnd().slice(0, -1) + before;
  }
  const text = before + lines[line].replace(/[\\:]\s*$/, (end) => " ".repeat(end.length));
  const isStatement = /^\s/.test(text) || isDefault({ file, line, text: before + lines[line] }, undefined);
  const slot = isStatement ? slotInStatement(text, before.length + column, facts) : slotInLabel(text, column);
  return slot && { ...slot, start: Math.max(0, slot.start - before.length), end: slot.end - before.length };
}

function slotInLabel(text: string, at: number): Slot | undefined {
  const word = /^[^\s:/]+/.exec(text)?.[0];
  if (word && at <= word.length) return { word, start: 0, end: word.length, kinds: ["label"] };
}

function slotInStatement(text: string, at: number, facts: GameFacts): Slot | undefined {
  // The words so far of each call that is open.
  const calls: string[][] = [[]];
  const slot = (word: string, start: number): Slot => ({
    word,
    start,
    end: start + word.length,
    ...calls.length === 1 && /^\S/.test(text)
      ? expectedInDefault(calls[0])
      : expected(calls.at(-1)!, word, calls.length > 1, facts),
  });
  for (const { 0: token, 1: quote, 2: content, 3: closed, index } of text.matchAll(TOKEN)) {
    const end = index + token.length;
    const isPunctuation = token === "(" || token === ")" || token.startsWith("//");
    if (index > at || (index === at && isPunctuation)) break;
    if (token.startsWith("//")) return undefined;
    if (token === "(") calls.push([]);
    else if (token === ")") {
      if (calls.length > 1) calls.splice(-2, 2, [...calls.at(-2)!, "()"]);
    } else if (at > end || (at === end && closed)) calls.at(-1)!.push(content ?? token);
    else if (quote) {
      const open = text.lastIndexOf("%{", at - 2);
      if (open > index && !text.slice(open, at).includes("}")) return variableSlot(text, open + 2, at);
      return calls.at(-1)!.length > 0 ? { ...slot(content, index + 1), isQuoted: true } : undefined;
    } else return token.startsWith("$") ? variableSlot(text, index, at) : slot(token.replace(/:$/, ""), index);
  }
  return slot("", at);
}

/** The path that starts at `from`, or the one that is its index at the cursor, as in `$list[$at]`. */
function variableSlot(text: string, from: number, at: number): Slot {
  const sign = text.lastIndexOf("$", Math.max(from, at - 1));
  const start = sign >= from ? sign + 1 : from;
  const word = PATH.exec(text.slice(start))![0];
  return { word, start, end: start + word.length, kinds: ["variable"], isQuoted: true };
}

function expectedInDefault({ length }: string[]): Pick<Slot, "kinds" | "call"> {
  if (length === 0) return { kinds: ["margin"] };
  return { kinds: length === 1 ? ["variable"] : [], call: { command: DEFAULT_WORD, index: Math.min(length - 1, 1) } };
}

function expected(words: string[], word: string, isNested: boolean, facts: GameFacts): Pick<Slot, "kinds" | "call"> {
  const [keyword, ...args] = words;
  if (keyword === undefined) return { kinds: isNested ? ["command"] : ["command", "block"] };
  const command = facts.entries.get("command")!.find(({ name }) => name === keyword);
  // A choice's option may have a flag before its roll.
  if ((command?.staged && keyword === "meanwhile") || (!command && args[0] === "roll")) {
    return expected(args, word, true, facts);
  }
  if (!command?.params) return { kinds: [] };
  const { params } = command;
  const nodes = [...args, word].map((value): Node =>
    /^-?[\d.]+$/.test(value) ? { kind: "constant", value: +value, offset: 0 } : { kind: "word", value, offset: 0 }
  );
  const index = (command.staged ? alignArguments(facts.config, params, nodes) : nodes).length - 1;
  const kinds = (paramAt(params, index)?.types ?? []).flatMap((type) => {
    if (type === "path") return "variable";
    if (type === "stage-pose") return [kindOf("pose", args[0]), "image"];
    const ownerType = OWNER_TYPES[type as NameType];
    return ownerType ? kindOf(type, args[params.findIndex(({ types }) => types[0] === ownerType)] ?? "") : type;
  });
  if (keyword === "roll" && index === 0) kinds.push("skill-check");
  return { kinds, call: { command, index: Math.min(index, params.length - 1) } };
}
