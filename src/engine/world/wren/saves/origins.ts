/**
 * What a program holds once its modules have run: classes, module variables, static fields, and all that those reach.
 * Each such object is named by the way to it, so a save holds only the name and what has changed. An edit of a
 * constant then reaches old saves, and `_state == State.idle` still holds after a load.
 */
import { put } from "../../../values/records.ts";

type Fields = Record<string, unknown>;

/** One level of an object, a list or a map. */
export type Contents = [key: unknown, value: unknown][];

export function contentsOf(object: object): Contents {
  return Array.isArray(object) || object instanceof Map ? [...object.entries()] : Object.entries(object);
}

export function refill(object: object, contents: Contents): void {
  if (object instanceof Map) object.clear();
  else if (Array.isArray(object)) object.length = 0;
  else for (const key of Object.keys(object)) delete (object as Fields)[key];
  for (const [key, value] of contents) {
    if (object instanceof Map) object.set(key, value);
    else put(object as Fields, key as string, value);
  }
}

/** Names each object and function that `roots` reach by the shortest way to it. It does not enter what `isKnown`. */
export function nameAll(roots: Record<string, object>, isKnown?: (value: object) => boolean): Map<object, string> {
  const names = new Map(Object.entries(roots).map(([name, root]) => [root, name]));
  // A Map's iterator also visits what is added on the way.
  for (const [holder, name] of names) {
    if (typeof holder === "function") continue;
    contentsOf(holder).forEach(([key, value], index) => {
      if (Object(value) !== value || names.has(value as object) || isKnown?.(value as object)) return;
      names.set(value as object, `${name}/${Object(key) === key ? index : JSON.stringify(key)}`);
    });
  }
  return names;
}

export class Origins {
  readonly names: Map<object, string>;
  readonly named = new Map<string, object>();
  /** What each held at the start. */
  readonly start: Map<object, Contents>;

  constructor(roots: Record<string, object>) {
    this.names = nameAll(roots);
    for (const [object, name] of this.names) this.named.set(name, object);
    this.start = this.snapshot();
  }

  snapshot(): Map<object, Contents> {
    const objects = [...this.names.keys()].filter((object) => typeof object !== "function");
    return new Map(objects.map((object) => [object, contentsOf(object)]));
  }

  restore(snapshot = this.start): void {
    for (const [object, contents] of snapshot) if (!holds(object, contents)) refill(object, contents);
  }

  /** By name: the changed fields of an object, or a copy of a list or a map that has changed. */
  changes(): Fields {
    const changes: Fields = {};
    for (const [object, contents] of this.start) {
      if (holds(object, contents)) continue;
      const first = new Map(contents);
      changes[this.names.get(object)!] = Array.isArray(object)
        ? [...object]
        : object instanceof Map
        ? new Map(object)
        : Object.fromEntries(Object.entries(object).filter(([key, value]) => !Object.is(value, first.get(key))));
    }
    return changes;
  }

  /** A change to what an edit has removed, or made another kind of thing, is dropped. */
  apply(changes: Fields): void {
    for (const [name, change] of Object.entries(changes)) {
      const object = this.named.get(name);
      if (!object || !this.start.has(object) || !change || kindOf(object) !== kindOf(change)) continue;
      refill(object, [...kindOf(object) ? [] : contentsOf(object), ...contentsOf(change)]);
    }
  }
}

function kindOf(value: unknown): unknown {
  return [Array, Map].find((type) => value instanceof type);
}

function holds(object: object, contents: Contents): boolean {
  const now = contentsOf(object);
  return now.length === contents.length &&
    now.every(([key, value], index) => Object.is(key, contents[index][0]) && Object.is(value, contents[index][1]));
}
