/** A MinHash sketch: a text of fixed length from which the overlap of two sets of hashes can be estimated. */

const LETTERS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ+";
const EMPTY = ".";

export const GROUND_BUCKETS = 47;
export const OBJECT_BUCKETS = 17;

/** Each letter stands for the least hash that fell into its bucket. */
export function sketchOf(hashes: Iterable<number>, buckets: number): string {
  const least = new Array<number>(buckets).fill(Infinity);
  for (const hash of hashes) least[hash % buckets] = Math.min(least[hash % buckets], hash);
  return least.map((hash) => LETTERS[hash % LETTERS.length] ?? EMPTY).join("");
}

/** How many buckets either sketch uses, and the share of those in which they agree. */
function compare(one: string, other: string): { used: number; share: number } {
  let [used, same] = [0, 0];
  for (let index = 0; index < one.length; index++) {
    if (one[index] === EMPTY && other[index] === EMPTY) continue;
    used++;
    if (one[index] === other[index]) same++;
  }
  return { used, share: used && same / used };
}

export interface Sketches {
  ground: string;
  /** Absent where only the ground is known. */
  objects?: string;
}

/** With this many features, a map's objects count as much as its ground. */
const TELLING_OBJECTS = 6;

/** How alike two maps are, from 0 to 1. */
export function likeness(one: Sketches, other: Sketches): number {
  const ground = compare(one.ground, other.ground);
  const objects = compare(one.objects && other.objects ? one.objects : "", other.objects ?? "");
  const [groundWeight, objectWeight] = [Math.min(1, ground.used), Math.min(1, objects.used / TELLING_OBJECTS)];
  return (ground.share * groundWeight + objects.share * objectWeight) / (groundWeight + objectWeight || 1);
}

/** Maps that are less alike than this are never taken for each other. */
export const LEAST_LIKENESS = 0.3;
