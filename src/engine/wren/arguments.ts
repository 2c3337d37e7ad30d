/** Checks of the core library's arguments, in Wren's own words. */
import { isClass, type Method } from "./classes.ts";
import { fail } from "./errors.ts";

export function num(value: unknown, name: string): number {
  return typeof value === "number" ? value : fail(`${name} must be a number.`);
}

export function str(value: unknown, name = "Argument"): string {
  return typeof value === "string" ? value : fail(`${name} must be a string.`);
}

export function fn(value: unknown, name: string): Method {
  return typeof value === "function" && !isClass(value) ? value as Method : fail(`${name} must be a function.`);
}

export function integer(value: unknown, name: string): number {
  return Math.trunc(num(value, name)) === value ? value as number : fail(`${name} must be an integer.`);
}

export function repeats(value: unknown): number {
  const count = value as number;
  return Number.isInteger(count) && count >= 0 ? count : fail("Count must be a non-negative integer.");
}

/** A negative index counts from the end. */
export function index(value: unknown, length: number, name: string): number {
  let at = integer(value, name);
  if (at < 0) at += length;
  return at >= 0 && at < length ? at : fail(`${name} out of bounds.`);
}

/** The iterator protocol over the indices below `length`. */
export function nextIndex(iterator: unknown, length: number): number | false {
  if (iterator === null) return length > 0 && 0;
  const at = integer(iterator, "Iterator");
  return at >= 0 && at + 1 < length && at + 1;
}
