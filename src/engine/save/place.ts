/** Line identity: where a running label stands, in terms that outlive an edit. */
import { hashOf, type Label, type Line } from "../../format/program.ts";
import type { SavedLine } from "../../format/save.ts";
import type { CallFrame } from "../state.ts";

/** How many lines on each side a place remembers. */
export const NEIGHBOURS = 8;

export function placeOf({ lines, revision, repeats }: Label, { line: index, ran = [] }: CallFrame): SavedLine {
  const [line = "", , keyword = ""] = lines[index] ?? [];
  const [before, after] = [idsFrom(lines, index, -1), idsFrom(lines, index, 1)];
  const counts = [line, ...before, ...after, ...ran].map(hashOf).map((hash) => [hash, repeats?.[hash]]);
  return { revision, line, keyword, before, after, repeats: Object.fromEntries(counts.filter(([, count]) => count)) };
}

function idsFrom(lines: Line[], index: number, direction: 1 | -1): string[] {
  const ids: string[] = [];
  for (let at = index + direction; lines[at] && ids.length < NEIGHBOURS; at += direction) {
    if (lines[at][0]) ids.push(lines[at][0]);
  }
  return ids;
}
