/** Values on their way between Wren and the engine. Lists and maps are copied. */
import { fail, fromJs, isClass, toJs, truthy } from "../../wren/mod.ts";
import { Entity } from "../entities/entity.ts";
import { Hitbox } from "../geometry/hitbox.ts";

/** `isData` refuses what the story's variables cannot hold. */
export function toEngine(value: unknown, isData = false): unknown {
  if (typeof value === "string") return toJs(value);
  if (Array.isArray(value)) return value.map((item) => toEngine(item, isData));
  if (value instanceof Map) return Object.fromEntries(toEngine([...value], isData) as [string, unknown][]);
  if (isData && Object(value) === value) fail("The story keeps only numbers, strings, booleans, lists and maps.");
  return value;
}

export function toWren(value: unknown): unknown {
  if (typeof value === "string") return fromJs(value);
  if (Array.isArray(value)) return value.map(toWren);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value ?? null;
  return new Map(toWren(Object.entries(value)) as [string, unknown][]);
}

/** By their letters in src/build/wren/world/host_table.ts. */
const TYPES: Record<string, [name: string, fits: (value: unknown) => boolean] | undefined> = {
  n: ["a Num", (value) => typeof value === "number"],
  s: ["a String", (value) => typeof value === "string"],
  l: ["a List", Array.isArray],
  h: ["a Hitbox", (value) => value instanceof Hitbox],
  e: ["an Entity", (value) => value instanceof Entity],
  c: ["a class of entities", (value) => value === Entity || (isClass(value) && value.prototype instanceof Entity)],
};

export function argumentFor(type: string, value: unknown, index: number, signature: string): unknown {
  const wanted = TYPES[type];
  if (wanted && !wanted[1](value)) fail(`Argument ${index + 1} of ${signature} must be ${wanted[0]}.`);
  return type === "b" ? truthy(value) : type === "w" ? value : toEngine(value, type === "d");
}

/** A member of the table as Wren knows it. */
export function signatureOf(member: string): string {
  return member.replace(/\w(?=[,)])/g, "_");
}
