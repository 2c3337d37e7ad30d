import { dirname, resolve } from "node:path";
import { ContentError, type Position, startOf } from "../../../source/diagnostics.ts";
import type { TextFile } from "../../../source/text.ts";
import { element } from "../syntax/element.ts";
import { isObject, type JsonObject, parseLocatedJson } from "../syntax/located_json.ts";
import { Fields } from "./fields.ts";

/** A project, a world or a list of object types: the JSON files that have no counterpart in TMX. */
export class JsonFile {
  readonly file: string;
  readonly root: JsonObject;
  readonly #positions: Map<JsonObject, Position>;

  /** A file that is a bare list is read as an object that holds it under `listKey`. */
  constructor(source: TextFile, kind: string, listKey?: string) {
    const { root: parsed, positions } = parseLocatedJson(source);
    const root = listKey && Array.isArray(parsed) ? { [listKey]: parsed } : parsed;
    if (!isObject(root)) throw new ContentError(startOf(source.file), "bad-map", `This is not a Tiled ${kind}.`);
    this.file = source.file;
    this.root = root;
    this.#positions = positions;
  }

  at(json: JsonObject): Position {
    return this.#positions.get(json) ?? startOf(this.file);
  }

  /** The plain values of an object, checked as attributes are. `name` is what messages call it. */
  fields(json: JsonObject, name: string): Fields {
    const values = Object.entries(json).filter(([, value]) => value !== null).map(([key, value]) => {
      return [key, typeof value === "object" ? JSON.stringify(value) : String(value)];
    });
    return new Fields(element(name, this.at(json), Object.fromEntries(values)));
  }

  objects(json: JsonObject, key: string): JsonObject[] {
    const value = json[key] ?? [];
    if (Array.isArray(value) && value.every(isObject)) return value;
    throw new ContentError(this.at(json), "bad-value", `"${key}" must be a list of objects.`);
  }

  texts(json: JsonObject, key: string): string[] | undefined {
    const value = json[key];
    if (value === undefined || (Array.isArray(value) && value.every((item) => typeof item === "string"))) return value;
    throw new ContentError(this.at(json), "bad-value", `"${key}" must be a list of strings.`);
  }

  /** A path that this file states, made absolute. */
  path(stated: string): string {
    return resolve(dirname(this.file), stated.replaceAll("\\", "/"));
  }
}
