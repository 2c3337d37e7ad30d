import type { Position, Report } from "../diagnostics.ts";

export type Key = string | number;
export type Mapping = Record<string, unknown>;

/** Where an entry of a mapping or list was written. */
export interface EntryPosition {
  key: Position;
  value: Position;
}

/** A part of the config that is missing because of the fault at `at`. */
export interface Refusal {
  path: readonly Key[];
  at: Position;
}

/** What it takes to read and validate data: where faults go, and where places are kept. */
export interface Reading {
  report: Report;
  origins: Origins;
}

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An entry of a mapping or list, and never an inherited one. */
export function own(parent: unknown, key: Key): unknown {
  if (typeof parent !== "object" || parent === null) return undefined;
  return Object.hasOwn(parent, key) ? (parent as Mapping)[key] : undefined;
}

/** Remembers the places of parsed values, so that they survive when data is reshaped. */
export class Origins {
  readonly #places = new WeakMap<object, Map<string, EntryPosition>>();
  /** The values that validation has refused, and the sections that could not be read. */
  readonly refused: Refusal[] = [];

  placeOf(parent: object, key: Key): EntryPosition | undefined {
    return this.#places.get(parent)?.get(String(key));
  }

  set(parent: object, key: Key, value: unknown, place?: EntryPosition): void {
    // Assigning to `__proto__` would replace the prototype.
    Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
    if (!place) return;
    const places = this.#places.get(parent) ?? new Map<string, EntryPosition>();
    this.#places.set(parent, places.set(String(key), place));
  }

  /** Copies an entry with its place, unless it is absent or the target has a value already. */
  copy(from: unknown, key: Key, to: object, newKey: Key = key): void {
    const value = own(from, key);
    if (value === undefined || (own(to, newKey) ?? null) !== null) return;
    this.set(to, newKey, value, this.placeOf(from as object, key));
  }

  move(from: Mapping, key: string, to: object, newKey: Key = key): void {
    this.copy(from, key, to, newKey);
    delete from[key];
  }

  /** The mapping under a key, made if absent. A value of another kind stays, for validation to report. */
  mapping(parent: Mapping, key: string): Mapping {
    const value = own(parent, key) ?? {};
    if (!isMapping(value)) return {};
    this.set(parent, key, value);
    return value;
  }

  /** The position of the last value on a path that was written anywhere. */
  locate(root: unknown, path: readonly Key[]): Position | undefined {
    return this.placeAt(root, path)?.value;
  }

  /** The same, with the position of its key. */
  placeAt(root: unknown, path: readonly Key[]): EntryPosition | undefined {
    let found: EntryPosition | undefined;
    let parent = root;
    for (const key of path) {
      if (typeof parent !== "object" || parent === null) break;
      found = this.placeOf(parent, key) ?? found;
      parent = own(parent, key);
    }
    return found;
  }
}
