import { dirname, resolve } from "node:path";
import { ContentError, type Position, startOf } from "../../content/diagnostics.ts";
import type { TextFile } from "../../content/text.ts";
import { element } from "../syntax/element.ts";
import { isObject, type JsonObject, parseLocatedJson } from "../syntax/located_json.ts";
import { Fields } from "./fields.ts";

/** A project or a world: Tiled's files that have no XML form. */
export class JsonFile {
  readonly file: string;
  readonly root: JsonObject;
  readonly #positions: Map<JsonObject, Position>;

  constructor(source: TextFile, kind: string) {
    const { root, positions } = parseLocatedJson(source);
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

  /** A path that this file states, made absolute. */
  path(stated: string): string {
    return resolve(dirname(this.file), stated.replaceAll("\\", "/"));
  }
}
