import { hashOf, type Label } from "../../format/program.ts";

/** Finds each label's `repeats`, by which a save tells a line that has moved from one that only looks the same. */
export class Repeats {
  /** How many lines of the story have each hash. */
  readonly #counts = new Map<string, number>();
  #labels = new Set<Label>();
  #found = new WeakMap<Label, Label["repeats"]>();

  /** Takes the story as it is now. Only the labels that have come or gone are counted. */
  update(labels: Label[]): void {
    const [before, now] = [this.#labels, new Set(labels)];
    const countsBefore = before.size > 0 ? new Map<string, number>() : undefined;
    for (const label of before) if (!now.has(label)) this.#count(label, -1, countsBefore);
    for (const label of now) if (!before.has(label)) this.#count(label, 1, countsBefore);
    this.#labels = now;
    for (const [hash, was] of countsBefore ?? []) {
      const count = this.#counts.get(hash) ?? 0;
      // A line of an untouched label may have gained a twin, or lost its only one.
      if (was !== count && Math.min(was, count) === 1) this.#found = new WeakMap();
    }
  }

  of(label: Label): Label["repeats"] {
    if (this.#found.has(label)) return this.#found.get(label);
    let repeats: Label["repeats"];
    for (const [id] of label.lines) {
      const hash = hashOf(id);
      if (this.#counts.get(hash)! > 1) (repeats ??= {})[hash] = (repeats[hash] ?? 0) + 1;
    }
    this.#found.set(label, repeats);
    return repeats;
  }

  #count(label: Label, step: 1 | -1, countsBefore?: Map<string, number>): void {
    this.#found.delete(label);
    for (const [id] of label.lines) {
      if (!id) continue;
      const hash = hashOf(id);
      const count = this.#counts.get(hash) ?? 0;
      if (countsBefore && !countsBefore.has(hash)) countsBefore.set(hash, count);
      if (count + step > 0) this.#counts.set(hash, count + step);
      else this.#counts.delete(hash);
    }
  }
}
