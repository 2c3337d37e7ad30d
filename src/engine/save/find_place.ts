/** Where a saved place is after its label was edited. */
import { type Label, LINE_HASH_LENGTH } from "../../format/program.ts";
import type { Place } from "../../format/save.ts";
import { idsFrom } from "./place.ts";

function sameContent(a: string | undefined, b: string | undefined): boolean {
  return a?.slice(0, LINE_HASH_LENGTH) === b?.slice(0, LINE_HASH_LENGTH);
}

/** The index of the same line, or -1. Among equal lines the neighbours decide, since an edit renumbers them. */
export function findLine({ lines }: Label, place: Place): number {
  let [best, bestScore] = [-1, -1];
  lines.forEach(([id], index) => {
    if (!id || !sameContent(id, place.line)) return;
    const agreement = (saved: string[], direction: 1 | -1): number =>
      idsFrom(lines, index, direction).filter((other, distance) => sameContent(other, saved[distance])).length;
    const score = 2 * (agreement(place.before, -1) + agreement(place.after, 1)) + Number(id === place.line);
    if (score > bestScore) [best, bestScore] = [index, score];
  });
  return best;
}

/**
 * Where to start when the line itself is gone: as near to it as can be without repeating an effect. A line that was
 * `calling` a label has had its effect, so its replacement is passed over too.
 */
export function findNeighbour({ lines }: Label, { before, after }: Place, calling: boolean): number {
  const indexOf = (id: string): number => lines.findIndex((line) => line[0] === id);
  const previous = before.map(indexOf);
  // With the line before it intact, whatever follows that line has not run yet.
  if (!calling && (before.length === 0 || previous[0] >= 0)) return (previous[0] ?? -1) + 1;
  const start = previous.find((index) => index >= 0);
  const end = after.map(indexOf).find((index) => index > (start ?? -1));
  if (start === undefined && end === undefined) return 0;
  // The lines between the survivors may be reworded ones that did run, so only the last text among them is shown.
  const stop = end ?? lines.length;
  for (let index = stop - 1; index > (start ?? -1); index--) {
    if (/^(talk|think|narrate|#ask)$/.test(lines[index][2])) return index;
  }
  return stop;
}

/** The `choice` line, for its prompt or one of its options; any other line is its own start. */
export function startOfChoice({ lines }: Label, index: number): number {
  while (lines[index]?.[2].match(/^#(roll_)?option$/)) index = lines[index].at(-1) as number;
  return lines[index]?.[2] === "#ask" ? index - 1 : index;
}
