/** What a benchmark gives, and how it is printed. */

export interface Figure {
  name: string;
  unit: "ms" | "µs" | "kB" | "MB" | "";
  value: number;
  /** What the value stands beside: a peer, or Storykiln on another workload. It has no `value` if not installed. */
  beside?: { name: string; value?: number };
  /** The most that the value may be, or the most that it may be when divided by the one beside it. */
  target?: { value: number } | { ratio: number };
}

export function sizeFigure(name: string, bytes: number): Figure {
  return { name, unit: "kB", value: bytes / 1000 };
}

/** A benchmark that lacks its workload is skipped. */
export class Unavailable extends Error {}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

/** Runs the contenders in turn, so that a busy moment hits them all. Gives the results of each, none for an absent one. */
export async function inTurn<T>(rounds: number, ...contenders: ((() => Promise<T>) | undefined)[]): Promise<T[][]> {
  const results = contenders.map((): T[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) if (run) results[index].push(await run());
  }
  return results;
}

/** The median of one field, if there are results. */
export function medianOf<K extends string>(results: Record<K, number>[], field: K): number | undefined {
  return results.length > 0 ? median(results.map((result) => result[field])) : undefined;
}

export function table(figures: Figure[]): string {
  const rows = [["Figure", "Storykiln", "Beside", "Ratio", "Target"], Array(5).fill("---"), ...figures.map(cells)];
  return rows.map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function cells({ name, unit, value, beside, target }: Figure): string[] {
  const amount = (number: number): string => `${rounded(number)} ${unit}`.trim();
  const ratio = beside?.value ? value / beside.value : undefined;
  const other = beside ? `${beside.name}: ${beside.value === undefined ? "not installed" : amount(beside.value)}` : "";
  const goal = !target
    ? ""
    : "value" in target
    ? `${amount(target.value)}, ${verdict(value, target.value)}`
    : `${fraction(target.ratio)}, ${verdict(ratio, target.ratio)}`;
  return [name, amount(value), other, ratio === undefined ? "" : fraction(ratio), goal];
}

function verdict(value: number | undefined, most: number): string {
  return value === undefined ? "not measured" : value <= most ? "met" : "**missed**";
}

function fraction(ratio: number): string {
  return ratio > 0 && ratio <= 0.5 ? `1/${rounded(1 / ratio)}` : rounded(ratio);
}

function rounded(number: number): string {
  return number.toLocaleString("en", { maximumSignificantDigits: 3 });
}
