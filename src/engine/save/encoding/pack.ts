import type { Packed, PackedValue } from "../../../format/save.ts";
import { mapValues } from "../../values/records.ts";
import { isSavable } from "./compact.ts";

/** Turns a value into JSON that keeps shared references, cycles, `undefined` and every number, at any depth. */
export function pack(root: unknown): Packed {
  const indices = new Map<object, number>([[[root], 0]]);
  const packValue = (value: unknown): PackedValue => {
    if (Object.is(value, -0)) return ["-0"];
    if (typeof value === "number") return Number.isFinite(value) ? value : [String(value)];
    if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
    if (value instanceof Date) return value.toJSON();
    if (!isSavable(value)) return [];
    if (!indices.has(value)) indices.set(value, indices.size);
    return [indices.get(value)!];
  };
  const table: Packed = [];
  // A Map's iterator also visits what is added on the way.
  for (const [value] of indices) {
    table.push(Array.isArray(value) ? Array.from(value, packValue) : mapValues({ ...value }, packValue));
  }
  return table;
}
