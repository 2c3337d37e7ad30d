const LONGEST_NAME = 200;

/** A sentence that offers the candidate nearest to a misspelt name, with a space in front; empty if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const wanted = name.normalize("NFKC").toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(3, wanted.length - 1, Math.max(1, Math.floor(wanted.length / 3))) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const distance = editDistance(wanted, candidate.toLowerCase(), bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

/** How many names one run compares in all. Past that, its findings come without suggestions. */
const MAX_COMPARISONS = 2_000_000;

/** Suggests from among a game's own names, without letting thousands of faults in a large game take minutes. */
export class Suggestions {
  #left = MAX_COMPARISONS;

  for(name: string, ...groups: Iterable<string>[]): string {
    return this.#left > 0 ? didYouMean(name, this.#counted(groups)) : "";
  }

  *#counted(groups: Iterable<string>[]): Generator<string> {
    for (const group of groups) {
      for (const candidate of group) {
        this.#left--;
        yield candidate;
      }
    }
  }
}

/** Counts insertions, deletions, replacements and swaps of neighbours, and gives up at `limit`. */
function editDistance(first: string, second: string, limit: number): number {
  // Names of one game share much, and what is equal at either end costs nothing.
  let [start, end] = [0, 0];
  const shorter = Math.min(first.length, second.length);
  while (start < shorter && first[start] === second[start]) start++;
  while (start + end < shorter && first.at(-1 - end) === second.at(-1 - end)) end++;
  const [a, b] = [first.slice(start, first.length - end), second.slice(start, second.length - end)];
  if (a.length > LONGEST_NAME) return limit;
  let older: number[] = [];
  let above = [0];
  while (above.length <= b.length) above.push(above.length);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      let cost = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) cost = Math.min(cost, older[j - 2] + 1);
      row.push(cost);
      least = Math.min(least, cost);
    }
    if (least >= limit) return limit;
    [older, above] = [above, row];
  }
  return above[b.length];
}
