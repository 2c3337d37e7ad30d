/** Follows the lines that a place remembers into today's version of a label. */
import { hashOf, type Label } from "../../../format/program.ts";
import type { SavedLine } from "../../../format/save.ts";
import { own } from "../../values/records.ts";

/** How many lines with this content the place's label had. */
export function copiesThen(place: SavedLine, id: string): number {
  return own(place.repeats, hashOf(id)) ?? 1;
}

/** Whether the story had no other line like it, so that it is the same line wherever it turns up. */
export function isUnique(place: SavedLine, id: string): boolean {
  return own(place.repeats, hashOf(id)) === undefined;
}

export function copiesIn({ lines }: Label, id: string): number[] {
  const hash = hashOf(id);
  return lines.flatMap(([other], index) => other && hashOf(other) === hash ? [index] : []);
}

/** The place's own line is at distance 0, and those before it are below. */
export function idAt({ line, before, after }: SavedLine, distance: number): string | undefined {
  return distance === 0 ? line : distance < 0 ? before[-distance - 1] : after[distance - 1];
}

/** The index of a remembered line, or -1. Among equal lines the neighbours decide, since an edit renumbers them. */
export function trace(label: Label, place: SavedLine, distance = 0): number {
  const id = idAt(place, distance);
  if (!id) return -1;
  const copies = copiesIn(label, id);
  const [from, to] = [landmark(label, place, distance, -1) ?? -1, landmark(label, place, distance, 1) ?? Infinity];
  const isInOrder = (index: number): boolean => index > from && index < to;
  // If one of several equal lines is gone, another that stands elsewhere is not taken for it.
  const candidates = copies.length < copiesThen(place, id) ? copies.filter(isInOrder) : copies;
  let [best, bestScore] = [-1, -1];
  for (const index of candidates) {
    const near = agreement(label, place, distance, index, -1) + agreement(label, place, distance, index, 1);
    const score = 2 * near + 3 * Number(isInOrder(index)) + Number(label.lines[index][0] === id);
    if (score > bestScore) [best, bestScore] = [index, score];
  }
  return best;
}

/** Where the nearest unmistakable line on one side is now. */
function landmark(label: Label, place: SavedLine, distance: number, direction: 1 | -1): number | undefined {
  for (let at = distance + direction, id; (id = idAt(place, at)); at += direction) {
    const copies = copiesThen(place, id) === 1 ? copiesIn(label, id) : [];
    if (copies.length === 1) return copies[0];
  }
}

/** How many lines on one side are as they were. */
function agreement({ lines }: Label, place: SavedLine, distance: number, index: number, direction: 1 | -1): number {
  let count = 0;
  for (let at = index + direction; lines[at]; at += direction) {
    if (!lines[at][0]) continue;
    const id = idAt(place, distance += direction);
    if (!id) break;
    if (hashOf(id) === hashOf(lines[at][0])) count++;
  }
  return count;
}
