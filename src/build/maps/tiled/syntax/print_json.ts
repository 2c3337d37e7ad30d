import type { Element } from "../model.ts";
import { formatCsv } from "./csv.ts";
import { isMarkerShape, JSON_ARRAYS, LAYER_TYPES } from "./json_names.ts";
import type { JsonObject } from "./located_json.ts";
import type { Pieces } from "./print_xml.ts";

const TEXT_KEYS = new Set(
  "name class type source template version tiledversion target format fontfamily color".split(" "),
);
const BOOLEAN_KEYS = new Set([
  ..."infinite visible locked repeatx repeaty hflip vflip dflip rotate preferuntransformed".split(" "),
  ..."wrap bold italic underline strikeout kerning".split(" "),
]);

export function printJson(root: Element): Pieces {
  const pieces: Pieces = [];
  print({ type: root.name, ...toJson(root) }, "\n", pieces);
  return [...pieces, "\n"];
}

function toJson(node: Element): JsonObject {
  const json = requiredKeys(node.name);
  for (const [key, value] of Object.entries(node.attributes)) json[key] = attributeValue(key, value);
  if (node.name === "text") json.text = node.text ?? "";
  if (node.gids) json.data = formatCsv(node.gids, Number(json.width));
  for (const child of node.children) addChild(json, node, child);
  return json;
}

/** What TMX may leave out, but readers of the JSON form expect. */
function requiredKeys(name: string): JsonObject {
  if (name === "map") return { tilesets: [], layers: [] };
  if (!LAYER_TYPES.has(name)) return {};
  const members = name === "group" ? { layers: [] } : name === "objectgroup" ? { objects: [] } : {};
  return { type: LAYER_TYPES.get(name), x: 0, y: 0, opacity: 1, visible: true, ...members };
}

function addChild(json: JsonObject, parent: Element, child: Element): void {
  const { name, attributes } = child;
  const array = JSON_ARRAYS.find(({ item, wrapper }) => (wrapper ?? item) === name);
  if (child.gids) {
    json.data = formatCsv(child.gids, Number(json.width));
  } else if (array?.wrapper) {
    json[array.key] = child.children.map(toJson);
  } else if (array || (LAYER_TYPES.has(name) && parent.name !== "tile")) {
    ((json[array?.key ?? "layers"] ??= []) as JsonObject[]).push(toJson(child));
  } else if (name === "properties") {
    json.properties = child.children.map(propertyJson);
  } else if (name === "image") {
    const { source, width, height, trans } = attributes;
    const size = { imagewidth: width && Number(width), imageheight: height && Number(height) };
    Object.assign(json, { image: source ?? "", ...size, transparentcolor: trans && `#${trans}` });
  } else if (name === "polygon" || name === "polyline") {
    const pairs = attributes.points.split(" ").filter(Boolean).map((pair) => pair.split(",").map(Number));
    json[name] = pairs.map(([x, y]) => ({ x, y }));
  } else {
    json[name] = isMarkerShape(name) ? true : toJson(child);
  }
}

function attributeValue(key: string, value: string): unknown {
  if (BOOLEAN_KEYS.has(key)) return value === "1" || value === "true";
  if (key === "wangid" || key === "terrain") return value.split(",").map((id) => id === "" ? -1 : Number(id));
  return TEXT_KEYS.has(key) || !/^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(value) ? value : Number(value);
}

function propertyJson(node: Element): JsonObject {
  const { name, type = "string", propertytype } = node.attributes;
  return { name, type, propertytype, value: propertyValue(node) };
}

function propertyValue({ attributes, children, text }: Element): unknown {
  const { type, value = text ?? "" } = attributes;
  if (type === "list") return children.map(propertyJson);
  if (type === "class") {
    const members = children[0]?.children ?? [];
    return Object.fromEntries(members.map((member) => [member.attributes.name, propertyValue(member)]));
  }
  if (type === "bool") return value === "true" || value === "1";
  return type === "int" || type === "float" || type === "object" ? Number(value) : value;
}

function print(value: unknown, lineStart: string, pieces: Pieces): void {
  if (value instanceof Uint8Array) {
    pieces.push("[\n", value, "]");
  } else if (typeof value !== "object" || value === null) {
    pieces.push(JSON.stringify(value));
  } else {
    const isList = Array.isArray(value);
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    pieces.push(isList ? "[" : "{");
    members.forEach(([key, member], index) => {
      pieces.push(`${index > 0 ? "," : ""}${lineStart} ${isList ? "" : `${JSON.stringify(key)}: `}`);
      print(member, `${lineStart} `, pieces);
    });
    pieces.push((members.length > 0 ? lineStart : "") + (isList ? "]" : "}"));
  }
}
