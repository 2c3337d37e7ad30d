import { ContentError, type Position, Report, startOf } from "../../../source/diagnostics.ts";
import type { TextFile } from "../../../source/text.ts";
import type { Element } from "../model.ts";
import { type Attributes, element } from "./element.ts";
import { isMarkerShape, JSON_ARRAYS, LAYER_TYPES } from "./json_names.ts";
import { isObject, type JsonObject, parseLocatedJson } from "./located_json.ts";

/** Keys that are read together with another one, or that follow from the rest. */
const DEPENDENT_KEYS = new Set([
  "imagewidth",
  "imageheight",
  "transparentcolor",
  "encoding",
  "compression",
  "propertytypes",
  "startx",
  "starty",
]);
const ROOT_TYPES = ["map", "tileset", "template"];

/** Reads the JSON form into the elements of TMX, so that one reader serves both. `kind` names a root without a type. */
export function parseJson(source: TextFile, kind: string, report: Report): Element {
  const { root, positions } = parseLocatedJson(source);
  if (!isObject(root)) throw new ContentError(startOf(source.file), "bad-map", `This is not a Tiled ${kind}.`);
  return new JsonConverter(positions, report).convert(ROOT_TYPES.find((type) => type === root.type) ?? kind, root);
}

/** One property, or one member of a project's class, as an element of TMX. */
export function jsonPropertyElement(json: JsonObject, at: Position): Element {
  return new JsonConverter(new Map(), new Report()).property("property", json, at);
}

class JsonConverter {
  constructor(readonly positions: Map<JsonObject, Position>, readonly report: Report) {}

  convert(name: string, json: JsonObject): Element {
    const node = element(name, this.positions.get(json)!);
    const typeIsKind = ROOT_TYPES.includes(name) || LAYER_TYPES.has(name);
    for (const [key, value] of Object.entries(json)) {
      if (value === null || DEPENDENT_KEYS.has(key) || (key === "type" && typeIsKind)) continue;
      this.#member(node, json, key, value);
    }
    return node;
  }

  #member(node: Element, json: JsonObject, key: string, value: unknown): void {
    const { at, children, attributes } = node;
    const array = JSON_ARRAYS.find((entry) => entry.key === key);
    if (array) {
      const items = this.#objects(value, key, at).map((item) => this.convert(array.item, item));
      if (array.wrapper) children.push(element(array.wrapper, at, key === "chunks" ? encodingOf(json) : {}, items));
      else for (const item of items) children.push(item);
    } else if (key === "layers") {
      for (const layer of this.#objects(value, key, at)) children.push(this.#layer(layer));
    } else if (key === "properties") {
      children.push(this.#properties(value, json.propertytypes, at));
    } else if (key === "data") {
      const data = node.name === "chunk" ? node : element("data", at, encodingOf(json));
      if (Array.isArray(value)) data.gids = value;
      else data.text = String(value);
      if (data !== node) children.push(data);
    } else if (key === "image") {
      const { imagewidth: width, imageheight: height, transparentcolor: trans } = json;
      children.push(element("image", at, { source: value, width, height, trans } as Attributes));
    } else if (key === "polygon" || key === "polyline") {
      const points = this.#objects(value, key, at).map(({ x, y }) => `${x},${y}`).join(" ");
      children.push(element(key, at, { points }));
    } else if (isMarkerShape(key)) {
      if (value) children.push(element(key, at));
    } else if (key === "text" && node.name === "text") {
      node.text = String(value);
    } else if ((key === "wangid" || key === "terrain") && Array.isArray(value)) {
      attributes[key] = value.map((id) => id === -1 ? "" : id).join(",");
    } else if (Array.isArray(value) || key.startsWith("tileproperty") || !/^[a-z_][\w.-]*$/i.test(key)) {
      this.report.warn(at, "unsupported", `The key "${key}" is not supported, and is left out.`);
    } else if (isObject(value)) {
      children.push(this.convert(key, value));
    } else {
      attributes[key] = String(typeof value === "boolean" ? Number(value) : value);
    }
  }

  #layer(json: JsonObject): Element {
    for (const [name, type] of LAYER_TYPES) if (type === json.type) return this.convert(name, json);
    throw new ContentError(this.positions.get(json)!, "bad-value", `There is no layer type "${json.type}".`);
  }

  /** The members of a class, and all properties in files from before Tiled 1.2, are a plain object. */
  #properties(value: unknown, types: unknown, at: Position): Element {
    const entries = isObject(value)
      ? Object.entries(value).map(([name, value]) => ({ name, value, type: isObject(types) ? types[name] : undefined }))
      : this.#objects(value, "properties", at);
    return element("properties", at, {}, entries.map((entry) => this.property("property", entry, at)));
  }

  property(tag: string, json: JsonObject, outer: Position): Element {
    const at = this.positions.get(json) ?? outer;
    const { name, value, propertytype = json.propertyType, type = typeOf(value) } = json;
    const node = element(tag, at, { name, type, propertytype } as Attributes);
    if (isObject(value)) node.children = [this.#properties(value, undefined, at)];
    else if (!Array.isArray(value)) node.attributes.value = String(value ?? "");
    else node.children = value.map((item) => this.property("item", isObject(item) ? item : { value: item }, at));
    return node;
  }

  #objects(value: unknown, key: string, at: Position): JsonObject[] {
    if (Array.isArray(value) && value.every(isObject)) return value;
    const hint = isObject(value) ? " If the file is from before Tiled 1.2, open it in Tiled and save it again." : "";
    throw new ContentError(at, "bad-value", `"${key}" must be a list of objects.${hint}`);
  }
}

function encodingOf({ encoding, compression }: JsonObject): Attributes {
  return { encoding: String(encoding ?? "csv"), compression: String(compression ?? "") };
}

function typeOf(value: unknown): string {
  if (typeof value === "boolean") return "bool";
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "float";
  return Array.isArray(value) ? "list" : isObject(value) ? "class" : "string";
}
