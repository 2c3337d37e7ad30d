import type { Compact, Packed, PackedValue } from "../../../format/save.ts";
import { SAVE_WORDS } from "../../../format/save_words.ts";
import { put } from "../../values/records.ts";

/** The reverse of `pack`, and of `compact`. */
export function unpack(packed: Packed | Compact): unknown {
  return typeof packed[0] === "string" ? fromCompact(packed as Compact) : fromTable(packed as Packed);
}

function fromTable(table: Packed): unknown {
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

const DAMAGED = "The packed value is damaged.";
const CONSTANTS: Record<string, unknown> = { "!": true, "?": false, "^": null, "~": undefined };

function fromCompact([layout, characters]: Compact): unknown {
  const tokens = layout.match(/.[\w.+-]*/g) ?? [];
  const strings: string[] = [];
  const objects: object[] = [];
  const shapes: string[][] = [];
  const waiting: (() => void)[] = [];
  let [position, charactersUsed] = [0, 0];
  const entry = <T>(list: readonly T[], index: number): T => {
    if (!(index in list)) throw new Error(DAMAGED);
    return list[index];
  };
  const readInto = (list: unknown[], count: number): unknown[] => {
    while (list.length < count) list.push(read());
    return list;
  };
  const read = (): unknown => {
    const token = entry(tokens, position++);
    const [sign, index] = [token[0], parseInt(token.slice(1), 36)];
    if (sign in CONSTANTS) return CONSTANTS[sign];
    if (sign === "#") return Number(token.slice(1));
    if (sign === "'") strings.push(characters.slice(charactersUsed, charactersUsed += index));
    if (sign === "'" || sign === "$") return entry(strings, sign === "$" ? index : strings.length - 1);
    if (sign === "%") return entry(SAVE_WORDS, index);
    if (sign === "@") return entry(objects, index);
    if (sign === "[") {
      const list: unknown[] = [];
      waiting.push(() => readInto(list, index));
      objects.push(list);
      return list;
    }
    if (sign === "(") shapes.push(readInto([], index).map(String));
    const [object, keys] = [{}, entry(shapes, sign === "(" ? shapes.length - 1 : index)];
    waiting.push(() => keys.forEach((key) => put(object, key, read())));
    objects.push(object);
    return object;
  };
  const root = read();
  for (const fill of waiting) fill();
  if (position !== tokens.length || charactersUsed !== characters.length) throw new Error(DAMAGED);
  return root;
}
