/** What a save remembers of the script around each running label's line, so that it can find that line after an edit. */
import { type Expression, hashOf, type Label, type Line, TEMPLATE, VARIABLE } from "../../format/program.ts";
import { type Excerpt, OMITTED, type Role, SPOKEN } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { headersAround, outlineOf } from "../interpreter/outline.ts";
import { sketchOf } from "./sketch.ts";

const LINES_BEFORE = 16;
const LINES_AFTER = 8;
/** A long block may fill the window, so an excerpt reaches back for this many lines that the player has surely passed. */
const PASSED_LINES = 4;

/** Which argument holds the words, for the keywords whose other arguments say little about which line it is. */
const WORDS_AT: Record<string, number> = {
  "narrate": 0,
  "talk": 2,
  "think": 2,
  "#ask": 3,
  "#option": 1,
  "#roll_option": 4,
  "#if": 0,
};

const sketches = new WeakMap<Line, string>();

/** A line without an id is the compiler's, and every `choice` line looks the same, so its prompt stands for it. */
export function isRemembered([id, , keyword]: Line): boolean {
  return id !== "" && keyword !== "#choice";
}

/** Only lines of one kind can be rewordings of each other. */
export function kindOf(keyword: string): string {
  return /^(narrate|talk|think)$/.test(keyword) ? SPOKEN : keyword;
}

export function sketchOfLine(line: Line): string {
  if (!sketches.has(line)) {
    const [, , keyword, ...args] = line;
    sketches.set(line, sketchOf(wordsIn(Object.hasOwn(WORDS_AT, keyword) ? [args[WORDS_AT[keyword]]] : args)));
  }
  return sketches.get(line)!;
}

function wordsIn(expressions: Expression[]): string {
  return (expressions as unknown[]).flat(Infinity).filter((part) => part !== TEMPLATE && part !== VARIABLE).join(" ");
}

/** The excerpt of each running label. Recursion repeats places, and a repeat is the depth of its first use. */
export function placesOf({ state, program }: Game): (Excerpt | number)[] {
  const depths = new Map<string, number>();
  return state.stack.map(({ label, line, ran }, depth) => {
    const first = depths.get(`${line} ${label}`);
    if (first !== undefined) return first;
    depths.set(`${line} ${label}`, depth);
    return excerptOf(program.label(label), line, ran);
  });
}

/** `ran` holds the ids of the label's effects that have run. */
export function excerptOf(label: Label, index: number, ran: string[] = []): Excerpt {
  const { lines, revision, repeats } = label;
  const roles = rolesAround(label, lines[index]?.[2] === "#choice" ? index + 1 : index);
  const indices = [...roles.keys()].sort((a, b) => a - b);
  const entries: string[] = [];
  let next = 0;
  for (const at of [...indices, lines.length]) {
    while (next < at && !isRemembered(lines[next])) next++;
    if (next < at) entries.push(OMITTED);
    if (lines[at]) entries.push([roles.get(at), lines[at][0], kindOf(lines[at][2]), sketchOfLine(lines[at])].join(" "));
    next = at + 1;
  }
  const hashes = new Set([...indices.map((at) => lines[at][0]), ...ran].map(hashOf));
  return { revision, lines: entries, repeated: [...hashes].filter((hash) => repeats?.[hash]) };
}

/** The lines of an excerpt, by index. */
function rolesAround(label: Label, index: number): Map<number, Role> {
  const { lines } = label;
  const outline = outlineOf(label);
  const headers = headersAround(outline, index);
  const roles = new Map<number, Role>(headers.map((at) => [at, "e"]));
  let [before, passed, after] = [0, 0, 0];
  for (let at = index - 1; at >= 0 && (before < LINES_BEFORE || passed < PASSED_LINES); at--) {
    if (!isRemembered(lines[at])) continue;
    const header = outline.header[at];
    const isFirst = outline.start[at] === (lines[at][2] === "#ask" ? at - 1 : at);
    const isPassed = isFirst && outline.end[at] <= index && (header < 0 || headers.includes(header));
    if (isPassed) passed++;
    if (!roles.has(at) && (isPassed || before < LINES_BEFORE)) roles.set(at, isPassed ? "p" : "b");
    before++;
  }
  for (let at = index; at < lines.length && after < LINES_AFTER; at++) {
    if (!isRemembered(lines[at])) continue;
    roles.set(at, at === index ? "c" : "a");
    if (at > index) after++;
  }
  return roles;
}
