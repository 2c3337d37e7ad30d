import { hashOf, type Label } from "../format/program.ts";

/** Fills in `repeats`, by which a save tells a line that has moved from one that only looks the same. */
export function markRepeats(labels: Label[]): void {
  const isRepeated = new Map<string, boolean>();
  for (const { lines } of labels) {
    for (const [id] of lines) if (id) isRepeated.set(hashOf(id), isRepeated.has(hashOf(id)));
  }
  for (const label of labels) {
    for (const [id] of label.lines) {
      const hash = hashOf(id);
      if (isRepeated.get(hash)) (label.repeats ??= {})[hash] = (label.repeats[hash] ?? 0) + 1;
    }
  }
}
