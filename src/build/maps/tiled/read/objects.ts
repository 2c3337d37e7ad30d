import { ContentError, type Position } from "../../../source/diagnostics.ts";
import { tileOf } from "../cells.ts";
import type { MapObject, Shape, TileReference, TilesetUse } from "../model.ts";
import { isMarkerShape, MARKER_SHAPES } from "../syntax/json_names.ts";
import type { Fields } from "./fields.ts";
import type { TiledFiles } from "./files.ts";
import { findStrayGid, strayGid } from "./gids.ts";
import { readPart } from "./parts.ts";
import { readTilesetUses } from "./tilesets.ts";

export interface Scope {
  files: TiledFiles;
  /** Those of the file that is being read. */
  tilesets: readonly TilesetUse[];
}

const OVERRIDABLE = ["name", "width", "height", "rotation", "opacity", "visible", "gid"];

export function readObject(fields: Fields, scope: Scope): MapObject {
  const file = fields.optional("template");
  const base = file ? readTemplate(file, fields.at, scope.files) : undefined;
  const shape = readShape(fields);
  const tile = readTile(fields, scope) ?? base?.tile;
  const size = tile && naturalSize(tile);
  const overrides = OVERRIDABLE.filter((key) => fields.has(key));
  if (shape) overrides.push("shape");
  if (fields.optional("type") || fields.optional("class")) overrides.push("type");
  return {
    id: fields.integer("id", 0),
    name: fields.text("name", base?.name ?? ""),
    x: fields.number("x", 0),
    y: fields.number("y", 0),
    width: fields.number("width", base?.width ?? 0) || (size?.width ?? 0),
    height: fields.number("height", base?.height ?? 0) || (size?.height ?? 0),
    rotation: fields.number("rotation", base?.rotation ?? 0),
    opacity: fields.number("opacity", base?.opacity ?? 1),
    visible: fields.flag("visible", base?.visible ?? true),
    shape: shape ?? base?.shape ?? { kind: "rectangle" },
    tile,
    template: base && { file: file!, object: base, overrides: new Set(overrides) },
    ...readPart(fields, base?.className),
  };
}

function readTemplate(file: string, namedAt: Position, files: TiledFiles): MapObject {
  const template = files.templates.get(file) ?? files.load(file, "template", namedAt, (root) => {
    const object = root.child("object");
    if (!object) throw new ContentError(root.at, "bad-map", "This template has no object.");
    return readObject(object, { files, tilesets: readTilesetUses(root, files) });
  });
  files.templates.set(file, template);
  return template;
}

function readTile(fields: Fields, scope: Scope): TileReference | undefined {
  const cell = fields.integer("gid", 0, 0, 0xffffffff);
  if (findStrayGid(Uint32Array.of(cell), scope.tilesets) !== -1) throw strayGid("This object", cell, fields.at);
  return tileOf(scope, cell);
}

/** The size of a tile object that states none. */
function naturalSize({ tileset, id }: TileReference): { width: number; height: number } {
  const tile = tileset.tiles.get(id);
  const size = tile?.imageRectangle ?? tile?.image;
  return { width: size?.width ?? tileset.tileWidth, height: size?.height ?? tileset.tileHeight };
}

function readShape(object: Fields): Shape | undefined {
  const fields = object.child(...MARKER_SHAPES, "polygon", "polyline", "text");
  if (!fields) return undefined;
  const { name, text = "", attributes } = fields.element;
  if (isMarkerShape(name)) return { kind: name };
  if (name === "text") return { kind: name, text, style: { ...attributes } };
  const points = fields.text("points").split(/\s+/).filter(Boolean).map((pair) => {
    const numbers = pair.split(",").map((part) => part === "" ? NaN : Number(part));
    if (numbers.length !== 2 || !numbers.every(Number.isFinite)) throw fields.wrong("points", "pairs such as 0,0 8,4");
    return { x: numbers[0], y: numbers[1] };
  });
  return { kind: name === "polygon" ? name : "polyline", points };
}
