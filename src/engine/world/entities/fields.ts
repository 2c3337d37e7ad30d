/**
 * Serialises an entity's fields for a save, and restores them. They may hold other entities, and instances of classes.
 */
import { own, put } from "../../values/records.ts";
import type { Dictionary, Value } from "../../state.ts";
import type { LiveMap } from "../live_map.ts";
import { Entity, isReserved, PLACEMENT } from "./entity.ts";

/** Marks a stored value that is not plain data: `entity`, `Map`, `Set`, `Date`, `plain`, or the name of a class. */
export const KIND = "$kind";

type Fields = Record<string, unknown>;

/** Copies a starting value, so that one entity can change it without affecting others. */
export function ownCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(ownCopy);
  if (typeof value !== "object" || !value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const copy: Fields = { ...value };
  for (const key in copy) copy[key] = ownCopy(copy[key]);
  return copy;
}

/** Whether a value is still what `ownCopy` made. */
function isUnchanged(value: unknown, start: unknown): boolean {
  if (Object.is(value, start)) return true;
  if (typeof value !== "object" || !value || typeof start !== "object" || !start) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== Object.getPrototypeOf(start) || (prototype !== Object.prototype && !Array.isArray(value))) {
    return false;
  }
  const keys = Object.keys(value);
  return keys.length === Object.keys(start).length &&
    keys.every((key) => Object.hasOwn(start, key) && isUnchanged((value as Fields)[key], own(start as Fields, key)));
}

/** A quick check that most entities pass. It allocates nothing, because each move on a grid makes it for all. */
function isUntouched(entity: Entity, start: Fields): boolean {
  for (const key in entity) if ((entity as unknown as Fields)[key] !== start[key]) return false;
  return entity.x === start.x && entity.y === start.y;
}

/** Makes plain data of fields. What is shared within one writer stays shared. Functions are left out. */
export class FieldWriter {
  readonly #written = new Map<object, Value>();

  constructor(readonly live: LiveMap) {}

  /** The fields that differ from the entity's description, if any do. */
  changesOf(entity: Entity): Dictionary | undefined {
    const { fields } = entity[PLACEMENT];
    if (isUntouched(entity, fields)) return;
    let changes: Dictionary | undefined;
    for (const key of ["x", "y", ...Object.keys(entity)]) {
      const value = (entity as unknown as Fields)[key];
      if (typeof value === "function" || isUnchanged(value, own(fields, key))) continue;
      put(changes ??= {}, key, this.write(value));
    }
    return changes;
  }

  write(value: unknown): Value {
    if (typeof value !== "object" || !value) return typeof value === "function" ? undefined : value as Value;
    if (this.#written.has(value)) return this.#written.get(value);
    const isPlaced = value instanceof Entity && value[PLACEMENT];
    if (isPlaced) return isPlaced.space === this.live && !isPlaced.isGone ? { [KIND]: "entity", id: value.id } : null;
    if (value instanceof Date) return { [KIND]: "Date", time: value.getTime() };
    const result: Dictionary | Value[] = Array.isArray(value) ? [] : {};
    this.#written.set(value, result);
    if (Array.isArray(result)) { for (const item of value as unknown[]) result.push(this.write(item)); }
    else if (value instanceof Map || value instanceof Set) {
      Object.assign(result, { [KIND]: value instanceof Map ? "Map" : "Set", items: this.write([...value]) });
    } else {
      const kind = this.live.nameOfClass(value) ?? (Object.hasOwn(value, KIND) ? "plain" : undefined);
      const fields: Dictionary = kind ? {} : result;
      for (const [key, entry] of Object.entries(value)) {
        if (typeof entry !== "function") put(fields, key, this.write(entry));
      }
      if (kind) Object.assign(result, { [KIND]: kind, fields });
    }
    return result;
  }
}

/** Restores what `FieldWriter` wrote. All of the map's entities must exist first. */
export class FieldReader {
  readonly #read = new Map<object, unknown>();

  constructor(readonly live: LiveMap) {}

  /** Only `x` and `y` go through a setter, so that no save runs code or reaches a prototype. */
  assign(target: object, fields: Dictionary): void {
    for (const [key, stored] of Object.entries(fields ?? {})) {
      const value = this.read(stored);
      if (target instanceof Entity && (key === "x" || key === "y")) target[key] = typeof value === "number" ? value : 0;
      else if (target instanceof Entity && isReserved(key) && !Object.hasOwn(target, key)) continue;
      else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
    }
  }

  read(value: Value): unknown {
    if (typeof value !== "object" || !value) return value;
    if (this.#read.has(value)) return this.#read.get(value);
    const keep = <T>(made: T): T => (this.#read.set(value, made), made);
    if (Array.isArray(value)) {
      const list = keep<unknown[]>([]);
      for (const item of value) list.push(this.read(item));
      return list;
    }
    const kind = own(value, KIND);
    if (kind === "entity") return this.live.entity(value.id as number) ?? null;
    if (kind === "Date") return new Date(typeof value.time === "number" ? value.time : NaN);
    if (kind === "Map" || kind === "Set") {
      const made = keep(kind === "Map" ? new Map() : new Set());
      const items = this.read(value.items);
      for (const item of Array.isArray(items) ? items : []) {
        if (made instanceof Map) made.set(item?.[0], item?.[1]);
        else made.add(item);
      }
      return made;
    }
    const made = keep(
      Object.create(own(this.live.classes, typeof kind === "string" ? kind : "")?.prototype ?? Object.prototype),
    );
    this.assign(made, kind ? value.fields as Dictionary : value);
    return made;
  }
}
