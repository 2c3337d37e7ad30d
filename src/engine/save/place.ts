/** Line identity: where a running label stands, in terms that outlive an edit. */
import type { Label, Line } from "../../format/program.ts";
import type { Place } from "../../format/save.ts";

/** How many lines on each side a place remembers. */
const NEIGHBOURS = 8;

export function placeOf({ lines, revision }: Label, index: number): Place {
  return {
    revision,
    line: lines[index]?.[0] ?? "",
    before: idsFrom(lines, index, -1),
    after: idsFrom(lines, index, 1),
  };
}

export function idsFrom(lines: Line[], index: number, direction: 1 | -1): string[] {
  const ids: string[] = [];
  for (let at = index + direction; lines[at] && ids.length < NEIGHBOURS; at += direction) {
    if (lines[at][0]) ids.push(lines[at][0]);
  }
  return ids;
}
