import { dataPath } from "../../../format/asset_paths.ts";
import { dataKey } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import type { Value } from "../../state.ts";
import { mask, unmask } from "../../values/typed_text.ts";
import { expectObject, expectString, quote } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

export function create(_: Game, kind: string, ...elements: Value[]): Value {
  if (kind === "Array") return elements;
  if (kind === "Object") return {};
  throw new Error(`Expected Array or Object, but got ${quote(kind)}.`);
}

/** In a lenient game, what is no object has no keys. */
function listed(game: Game, object: Value): object {
  if (object && typeof object === "object") return object;
  game.complain(`Expected an object, but got ${quote(object)}.`);
  return {};
}

export const keys = (game: Game, object: Value): Value[] => Object.keys(listed(game, object));
export const values = (game: Game, object: Value): Value[] => Object.values(listed(game, object));
export const entries = (game: Game, object: Value): Value[] => Object.entries(listed(game, object));
export const has = (_: Game, object: Value, key: string): boolean =>
  [key, unmask(key)].some((form) => Object.hasOwn(expectObject(object), form));
export const stringify = (_: Game, value: Value): string => JSON.stringify(value ?? undefined);

export function parse(_: Game, text: string): Value {
  try {
    return JSON.parse(text);
  } catch {
    // JSON that a player typed has its braces and quotes masked, and its strings are typed text too.
    return JSON.parse(unmask(text), (_key, value) => typeof value === "string" ? mask(value) : value);
  }
}

export function loadData(game: Game, file: string): Value {
  return structuredClone(game.resource<Value>(dataKey(dataPath(game.config, expectString(file)))));
}

export const objectCommands: CommandGroup = {
  title: "Objects and data",
  module: import.meta.url,
  commands: {
    new: { run: create, params: ["kind: 'Array'|'Object'", "...elements: any"], doc: "A new array or empty object." },
    object_keys: { run: keys, params: ["object"], doc: "Its keys." },
    object_values: { run: values, params: ["object"], doc: "Its values." },
    object_entries: { run: entries, params: ["object"], doc: "Its pairs of key and value." },
    object_has: { run: has, params: ["object", "key: string|number"], doc: "Whether it has the key." },
    json_stringify: { run: stringify, params: ["value: any"], doc: "The value as JSON." },
    json_parse: { run: parse, params: ["text: string"], doc: "The value of a JSON text." },
    load_data: { run: loadData, params: ["file"], doc: "The content of a YAML or JSON file of `public/`." },
  },
};
