/** Checks of computed arguments, which the build cannot make. */
import { unmask } from "./typed_text.ts";
import type { Value } from "../state.ts";

/** A value as an error message quotes it. */
export function quote(value: unknown): string {
  if (typeof value === "string") return `"${unmask(value).slice(0, 40)}"`;
  return Array.isArray(value) ? "an array" : value && typeof value === "object" ? "an object" : String(value);
}

export function expectNumber(value: unknown): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  throw new Error(`Expected a number, but got ${quote(value)}.`);
}

export function expectString(value: unknown): string {
  if (typeof value === "string") return value;
  throw new Error(`Expected a string, but got ${quote(value)}.`);
}

export function expectArray(value: unknown): Value[] {
  if (Array.isArray(value)) return value;
  throw new Error(`Expected an array, but got ${quote(value)}.`);
}

export function expectObject(value: unknown): Record<string, Value> {
  if (value && typeof value === "object") return value as Record<string, Value>;
  throw new Error(`Expected an object, but got ${quote(value)}.`);
}

export function expectOneOf<Word extends string>(value: Word, words: readonly Word[]): Word {
  if (words.includes(value)) return value;
  throw new Error(`Expected one of ${words.join(", ")}, but got ${quote(value)}.`);
}
