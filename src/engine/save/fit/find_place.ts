/** Where to go on in a label when the saved line is gone from it. */
import type { Label } from "../../../format/program.ts";
import type { SavedLine } from "../../../format/save.ts";
import { idAt, trace } from "./trace.ts";

/** What now stands between the nearest lines that survive on each side of a place. */
export interface Gap {
  /** The index of the survivor before, or -1. */
  start: number;
  /** The index of the survivor after, or the label's length. */
  end: number;
  /** How many lines next to the place are gone on each side. */
  lostBefore: number;
  lostAfter: number;
  hasSurvivor: boolean;
}

export function findGap(label: Label, place: SavedLine): Gap {
  const nearest = (direction: 1 | -1, above: number): [index: number | undefined, lost: number] => {
    let lost = 0;
    for (; idAt(place, direction * (lost + 1)); lost++) {
      const index = trace(label, place, direction * (lost + 1));
      if (index > above) return [index, lost];
    }
    return [undefined, lost];
  };
  const [start, lostBefore] = nearest(-1, -1);
  const [end, lostAfter] = nearest(1, start ?? -1);
  const hasSurvivor = (start ?? end) !== undefined;
  return { start: start ?? -1, end: end ?? label.lines.length, lostBefore, lostAfter, hasSurvivor };
}

/** The indices of the author's lines in a gap. */
export function linesIn({ lines }: Label, { start, end }: Gap): number[] {
  return lines.flatMap(([id], index) => id && index > start && index < end ? [index] : []);
}

/**
 * Where to start: as near to the lost line as can be without repeating an effect. A line that was `calling` a label has
 * had its effect, so its replacement is passed over too.
 */
export function findNeighbour(label: Label, place: SavedLine, calling: boolean): number {
  const { lines } = label;
  const gap = findGap(label, place);
  const between = linesIn(label, gap);
  // With as many lines as before, they were reworded one for one.
  const reworded = between.length === gap.lostBefore + 1 + gap.lostAfter ? between[gap.lostBefore] : -1;
  if (lines[reworded]?.[2] === place.keyword) {
    return calling && !place.keyword.startsWith("#") ? reworded + 1 : reworded;
  }
  // With the line before it intact, whatever follows that line has not run yet.
  if (!calling && gap.lostBefore === 0) return gap.start + 1;
  if (!gap.hasSurvivor && !calling) return 0;
  // The lines in the gap may be reworded ones that did run, so only the last text among them is shown.
  const text = between.findLast((index) => /^(talk|think|narrate|#ask)$/.test(lines[index][2]));
  // The end of a block is not passed, or the next branch would run as well.
  return text ?? (gap.end - 1 > gap.start && lines[gap.end - 1][2] === "#goto" ? gap.end - 1 : gap.end);
}

/** The `choice` line, for its prompt or one of its options; any other line is its own start. */
export function startOfChoice({ lines }: Label, index: number): number {
  while (lines[index]?.[2].match(/^#(roll_)?option$/)) index = lines[index].at(-1) as number;
  return lines[index]?.[2] === "#ask" ? index - 1 : index;
}
