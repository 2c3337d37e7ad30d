import { index, nextIndex } from "../arguments.ts";
import { addMethods, defineClass, isClass, ObjectClass, type WrenClass } from "../classes.ts";
import { MapClass, text } from "../dispatch.ts";
import { fail } from "../errors.ts";
import { getters, same } from "./object.ts";
import { isRange } from "./range.ts";
import { view } from "./sequence.ts";

type WrenMap = Map<unknown, unknown>;

/**
 * Wren's iterator is a number, so each key gets an index from 1. A removed key keeps its index until another is added.
 */
const places = new WeakMap<WrenMap, unknown[]>();

function placesOf(map: WrenMap): unknown[] {
  if (!places.has(map)) places.set(map, [undefined, ...map.keys()]);
  return places.get(map)!;
}

function keyAt(map: WrenMap, iterator: unknown): unknown {
  const keys = placesOf(map);
  const key = keys[index(iterator, keys.length, "Iterator")];
  return map.has(key) ? key : fail("Invalid map iterator.");
}

/** Equal ranges are one key. */
function keyIn(map: WrenMap, key: unknown): unknown {
  if (typeof key === "function" ? isClass(key) : typeof key !== "object" || !key) return key;
  if (!isRange(key)) fail("Key must be a value type.");
  return [...map.keys()].find((other) => same(other, key)) ?? key;
}

function put(map: WrenMap, key: unknown, value: unknown): WrenMap {
  const { size } = map;
  if (map.set(keyIn(map, key), value).size > size) places.delete(map);
  return map;
}

/** A map literal, from its keys and values in turn. */
export function mapOf(entries: unknown[]): WrenMap {
  const map = new Map();
  for (let at = 0; at < entries.length; at += 2) put(map, entries[at], entries[at + 1]);
  return map;
}

export const MapEntry: WrenClass = defineClass<{ key: unknown; value: unknown }>("MapEntry", ObjectClass, {
  ...getters("key", "value"),
  "init new(_,_)"(key: unknown, value: unknown) {
    Object.assign(this, { key, value });
  },
  toString() {
    return `${text(this.key)}:${text(this.value)}`;
  },
});

addMethods(MapClass.metaclass!, { "new()": () => new Map() });

addMethods<WrenMap>(MapClass, {
  "[_]"(key: unknown) {
    return this.get(keyIn(this, key));
  },
  "[_]=(_)"(key: unknown, value: unknown) {
    put(this, key, value);
    return value;
  },
  "clear()"() {
    this.clear();
  },
  "containsKey(_)"(key: unknown) {
    return this.has(keyIn(this, key));
  },
  count() {
    return this.size;
  },
  "remove(_)"(key: unknown) {
    const value = this.get(key = keyIn(this, key));
    this.delete(key);
    return value;
  },
  "iterate(_)"(iterator: unknown) {
    const keys = placesOf(this);
    let at = nextIndex(iterator, keys.length);
    while (at !== false && !this.has(keys[at])) at = nextIndex(at, keys.length);
    return at;
  },
  "iteratorValue(_)"(iterator: unknown) {
    const key = keyAt(this, iterator);
    return Object.assign(new MapEntry(), { key, value: this.get(key) });
  },
  keys: view<WrenMap>("MapKey", {
    "iteratorValue(_)"(iterator: unknown) {
      return keyAt(this.source, iterator);
    },
  }),
  values: view<WrenMap>("MapValue", {
    "iteratorValue(_)"(iterator: unknown) {
      return this.source.get(keyAt(this.source, iterator));
    },
  }),
  toString(this: WrenMap) {
    return `{${[...this].map(([key, value]) => `${text(key)}: ${text(value)}`).join(", ")}}`;
  },
});
