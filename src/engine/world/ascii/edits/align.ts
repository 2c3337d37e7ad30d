/** Finds where the rows, or the columns, of a map went in an edit. */

/**
 * For each old line, the index of the new line that it became, unless it was deleted. Lines are alike by the symbols
 * that they share in any order, so that a row is still known after a column was put into it.
 */
export function align(before: number[][], after: number[][]): (number | undefined)[] {
  const [olds, news] = [before, after].map((lines) => lines.map(summarise));
  const likeness = (from: number, to: number): number => {
    let sum = olds[from].text === news[to].text ? before[from].length / 2 : 0;
    for (const [code, count] of olds[from].counts) sum += Math.min(count, news[to].counts.get(code) ?? 0);
    return sum;
  };
  // The best sum of likenesses for the lines from these two on.
  const best = Array.from({ length: olds.length + 1 }, () => new Float32Array(news.length + 1));
  const ifPaired = (from: number, to: number): number => likeness(from, to) + best[from + 1][to + 1];
  for (let from = olds.length - 1; from >= 0; from--) {
    for (let to = news.length - 1; to >= 0; to--) {
      best[from][to] = Math.max(ifPaired(from, to), best[from + 1][to], best[from][to + 1]);
    }
  }
  const found: number[] = [];
  for (let from = 0, to = 0; from < olds.length && to < news.length;) {
    if (best[from][to] === ifPaired(from, to)) found[from++] = to++;
    else if (best[from][to] === best[from + 1][to]) from++;
    else to++;
  }
  return found;
}

function summarise(line: number[]) {
  const counts = new Map<number, number>();
  for (const code of line) counts.set(code, (counts.get(code) ?? 0) + 1);
  return { text: `${line}`, counts };
}
