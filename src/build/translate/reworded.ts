/** Guesses which of the entries that are left a new text is a rewording of. */
import type { Message } from "./extract/message.ts";
import { homeOf, type Match } from "./match.ts";
import type { PoEntry } from "./po/entry.ts";

/** A text is compared with so many entries of each kind, which keeps the work in proportion to the story. */
const MOST_CANDIDATES = 12;
/** The share of letter pairs from which two texts count as one, reworded. */
const ALIKE = 0.5;

/** Fills gaps in `matches`. */
export function matchReworded(messages: Message[], entries: PoEntry[], matches: (Match | undefined)[]): void {
  const taken = new Set(matches.map((match) => match?.entry));
  const isFree = (index: number): boolean => index in entries && !taken.has(index) && !entries[index].obsolete;
  const homes = Map.groupBy([...entries.keys()].filter(isFree), (index) => homeOf(entries[index]));
  const pairs = memoised(letterPairs);
  const guesses: { message: number; entry: number; score: number }[] = [];
  let [anchor, distance] = [-1, 0];
  for (const [index, message] of messages.entries()) {
    distance++;
    if (matches[index]) {
      [anchor, distance] = [matches[index].entry, 0];
      continue;
    }
    // Where the text would be in the file if it had only been reworded.
    const expected = anchor + distance;
    const near = Array.from({ length: MOST_CANDIDATES }, (_, at) => expected + at - MOST_CANDIDATES / 2);
    const atHome = homes.get(homeOf(message))?.slice(0, MOST_CANDIDATES) ?? [];
    for (const entry of new Set([...near, ...atHome].filter(isFree))) {
      const standsIn = entry === expected && homeOf(entries[entry]) === homeOf(message) &&
        entries[entry].notes[0] === message.notes[0];
      const likeness = shareOf(pairs(message.source), pairs(entries[entry].source));
      // A text in the very place of a lost one is taken for it, unless a more similar one claims that.
      if (likeness >= ALIKE || standsIn) {
        guesses.push({ message: index, entry, score: likeness + (standsIn ? 0.1 : 0) });
      }
    }
  }
  for (const { message, entry } of guesses.sort((a, b) => b.score - a.score)) {
    if (matches[message] || taken.has(entry)) continue;
    matches[message] = { entry, isSure: false };
    taken.add(entry);
  }
}

/** Sorted, so that two texts are compared in one pass. */
function letterPairs(text: string): Int32Array {
  const letters = ` ${text.toLowerCase()} `;
  const pairs = new Int32Array(letters.length - 1);
  for (let at = 0; at < pairs.length; at++) pairs[at] = letters.charCodeAt(at) << 16 | letters.charCodeAt(at + 1);
  return pairs.sort();
}

/** Dice's coefficient. */
function shareOf(a: Int32Array, b: Int32Array): number {
  let shared = 0;
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length;) {
    const order = a[inA] - b[inB];
    if (order === 0) shared++;
    if (order <= 0) inA++;
    if (order >= 0) inB++;
  }
  return 2 * shared / (a.length + b.length);
}

function memoised<T>(work: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => results.get(text) ?? results.set(text, work(text)).get(text)!;
}
