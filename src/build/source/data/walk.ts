/** Goes through parsed values. */
import type { Key } from "./origins.ts";

/** Every string and key inside a parsed value. */
export function stringsIn(value: unknown, found: string[] = []): string[] {
  if (typeof value === "string") found.push(value);
  else if (Array.isArray(value)) value.forEach((child) => stringsIn(child, found));
  else if (typeof value === "object" && value !== null) {
    for (const [key, child] of Object.entries(value)) {
      found.push(key);
      stringsIn(child, found);
    }
  }
  return found;
}

/** Each value at a pattern, with the path that led to it. A step is `*` for any key or index, or keys as in `a|b`. */
export function* valuesAt(value: unknown, [step, ...steps]: string[], path: Key[] = []): Generator<[Key[], unknown]> {
  if (step === undefined) return yield [path, value];
  for (const [key, child] of typeof value === "object" && value ? Object.entries(value) : []) {
    if (step !== "*" && !step.split("|").includes(key)) continue;
    yield* valuesAt(child, steps, [...path, Array.isArray(value) ? Number(key) : key]);
  }
}
