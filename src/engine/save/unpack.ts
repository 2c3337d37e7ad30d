import type { Packed, PackedValue } from "../../format/save.ts";
import { put } from "../values/records.ts";

/** The reverse of `pack`. */
export function unpack(table: Packed): unknown {
  const values = table.map((entry) => (Array.isArray(entry) ? [] : {}) as Record<string, unknown>);
  const unpackValue = (value: PackedValue): unknown => {
    if (!Array.isArray(value)) return value;
    return typeof value[0] === "number" ? values[value[0]] : value[0] && Number(value[0]);
  };
  table.forEach((entry, index) => {
    for (const [key, value] of Object.entries(entry)) put(values[index], key, unpackValue(value));
  });
  return values[0][0];
}
