/** A sketch as the one map model: its painted tiles, and its entry points. */
import { dirname, resolve } from "node:path";
import { isMapping, type Mapping } from "../../source/data/origins.ts";
import { ContentError, type Position, startOf } from "../../source/diagnostics.ts";
import { gidSpan } from "../tiled/cells.ts";
import { createObjectLayer, createTileLayer } from "../tiled/create.ts";
import type { MapObject, Properties, Property, TileLayer, TileMap, TilesetUse } from "../tiled/model.ts";
import { Fields } from "../tiled/read/fields.ts";
import { TiledFiles } from "../tiled/read/files.ts";
import { readTilesetUses } from "../tiled/read/tilesets.ts";
import { element } from "../tiled/syntax/element.ts";
import type { EntryCell } from "./check_cells.ts";
import type { Legend } from "./legend.ts";
import type { Sketch } from "./sketch.ts";

const DEFAULT_CELL_SIZE = 8;

export function besideMap({ source }: Sketch, path: string): string {
  return resolve(dirname(source.file), path.replaceAll("\\", "/"));
}

export function toProperties(values: Mapping): Properties {
  const entries = Object.entries(values).map(([name, value]) => [name, toProperty(value)] as const);
  return new Map(entries.flatMap(([name, property]) => property ? [[name, property]] : []));
}

function toProperty(value: unknown): Property | undefined {
  if (typeof value === "string") return { type: "string", value };
  if (typeof value === "number") return { type: "float", value };
  if (typeof value === "boolean") return { type: "bool", value };
  if (Array.isArray(value)) return { type: "list", value: value.flatMap((item) => toProperty(item) ?? []) };
  if (isMapping(value)) return { type: "class", value: toProperties(value) };
}

export function createObject(map: TileMap, at: Position, details: Partial<MapObject>): MapObject {
  const box = { x: 0, y: 0, width: map.tileWidth, height: map.tileHeight };
  const looks = { rotation: 0, opacity: 1, visible: true, shape: { kind: "rectangle" } as const };
  return { at, id: map.nextObjectId++, name: "", className: "", properties: new Map(), ...box, ...looks, ...details };
}

export function toModel(sketch: Sketch, legend: Legend): TileMap {
  const { options, source: { file }, rows, width, report } = sketch;
  const files = new TiledFiles(report);
  const at = sketch.at("tileset");
  const named = options.tileset
    ? [element("tileset", at, { firstgid: 1, source: besideMap(sketch, options.tileset) })]
    : [];
  const tilesets = readTilesetUses(new Fields(element("map", at, {}, named)), files);
  const layers = tilesets.length > 0 ? paintLayers(sketch, legend, tilesets[0]) : [];
  layers.forEach((layer, index) => layer.id = index + 1);
  return {
    at: startOf(file),
    file,
    sources: files.sources.add(file),
    className: "",
    properties: toProperties({
      ...options.properties,
      ...(options.music && { music: options.music }),
      ...(options.ambient && { ambient: options.ambient }),
      movement: options.movement,
    }),
    orientation: "orthogonal",
    renderOrder: "right-down",
    width,
    height: rows.length,
    infinite: false,
    tileWidth: options.cellWidth ?? (tilesets[0]?.tileset.tileWidth || DEFAULT_CELL_SIZE),
    tileHeight: options.cellHeight ?? (tilesets[0]?.tileset.tileHeight || DEFAULT_CELL_SIZE),
    hexSideLength: 0,
    staggerAxis: "y",
    staggerIndex: "odd",
    parallaxOriginX: 0,
    parallaxOriginY: 0,
    nextLayerId: layers.length + 1,
    nextObjectId: 1,
    tilesets,
    layers,
  };
}

function paintLayers(sketch: Sketch, legend: Legend, { firstGid, tileset }: TilesetUse): TileLayer[] {
  const { rows, width, options: { ground } } = sketch;
  const layers = new Map<string, TileLayer>();
  const prepare = (name: string, tile: number, at: Position): TileLayer => {
    if (tileset.tileCount > 0 && tile >= gidSpan(tileset)) {
      const message = `The tileset "${tileset.name}" has no tile ${tile}. It goes from 0 to ${gidSpan(tileset) - 1}.`;
      throw new ContentError(at, "unknown-tile", message);
    }
    if (!layers.has(name)) layers.set(name, createTileLayer(name, { x: 0, y: 0, width, height: rows.length }, at));
    return layers.get(name)!;
  };
  if (ground !== undefined) prepare("ground", ground, sketch.at("ground")).cells.fill(firstGid + ground);
  for (const { paint } of legend.values()) if (paint) prepare(paint.layer, paint.tile, paint.at);
  rows.forEach((symbols, row) =>
    symbols.forEach((symbol, column) => {
      const { paint } = legend.get(symbol) ?? {};
      if (paint) layers.get(paint.layer)!.cells[row * width + column] = firstGid + paint.tile;
    })
  );
  return [...layers.values()];
}

/** Adds a layer of objects above everything but the foreground. */
export function addObjects(map: TileMap, name: string, objects: MapObject[], drawOrder: "index" | "topdown"): void {
  const index = map.layers.findIndex(({ properties }) => properties.get("foreground")?.value === true);
  const layer = { ...createObjectLayer(name, map.at), id: map.nextLayerId++, drawOrder, objects };
  map.layers.splice(index < 0 ? map.layers.length : index, 0, layer);
}

export function entryObjects(map: TileMap, entries: EntryCell[], speed?: number): MapObject[] {
  return entries.map(({ name, column, row, at }) => {
    const place = { x: column * map.tileWidth, y: row * map.tileHeight };
    return createObject(map, at, { name, className: "player", ...place, properties: toProperties({ speed }) });
  });
}
