import type { Report } from "../../content/diagnostics.ts";
import { allLayers } from "../cells.ts";
import type { Layer, MapObject, Part, TileMap, Tileset } from "../model.ts";
import type { TiledFiles } from "../read/files.ts";
import { type CustomTypes, withNested } from "./custom_types.ts";
import { checkTypes, declareMembers } from "./declare.ts";

/** Links all parts of a map to its project's types, and checks their properties. No default is copied into them. */
export function applyTypes(map: TileMap, files: TiledFiles, types: CustomTypes | undefined): void {
  const layers = allLayers(map);
  const objects = layers.flatMap(objectsOf);
  const templates = [...files.templates.values()];
  const tilesets = new Set([...map.tilesets, ...templates.flatMap(({ tile }) => tile ?? [])].map((use) => use.tileset));
  const own = [map, ...layers, ...objects];
  for (const part of [...own, ...templates, ...[...tilesets].flatMap(partsOfTileset)]) {
    if (types) part.types = types;
    if (part.properties.size === 0) continue;
    if (types) declareMembers(part.properties, part.at, types);
    checkTypes(part.properties, part.at, types, files.report);
  }
  checkReferences(own, new Set(objects.map(({ id }) => id)), files.report);
}

function objectsOf(layer: Layer): MapObject[] {
  return layer.kind === "objects" ? layer.objects : [];
}

function partsOfTileset(tileset: Tileset): Part[] {
  const tiles = [...tileset.tiles.values()];
  const collisions = tiles.flatMap(({ collision }) => collision ?? []);
  return [tileset, ...tiles, ...collisions, ...collisions.flatMap(objectsOf)];
}

function checkReferences(parts: Part[], ids: Set<number>, report: Report): void {
  for (const { at, properties } of parts) {
    for (const [path, { type, value }] of [...properties].flatMap((entry) => [...withNested(...entry)])) {
      if (type !== "object" || value === 0 || ids.has(value)) continue;
      report.warn(at, "unknown-object", `The property "${path}" refers to the object ${value}, which the map lacks.`);
    }
  }
}
