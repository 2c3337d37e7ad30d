import type { Report } from "../../../source/diagnostics.ts";
import { allLayers } from "../cells.ts";
import type { Layer, MapObject, Part, TileMap, Tileset } from "../model.ts";
import { type CustomTypes, withNested } from "../types/custom_types.ts";
import { checkTypes, declareMembers } from "../types/declare.ts";
import type { TiledFiles } from "./files.ts";

/** What only the editor needs, or what the bake looks up for itself. */
const EXPECTED_ELEMENTS = ["editorsettings", "grid", "terraintypes", "transformations", "wangsets"];

/**
 * Links all parts of a map to its project's types, and warns of what they state in vain. No default is copied into
 * them, so that the map is written as it was read.
 */
export function checkParts(map: TileMap, files: TiledFiles, types: CustomTypes | undefined): void {
  const layers = allLayers(map);
  const objects = layers.flatMap(objectsOf);
  const templates = [...files.templates.values()];
  const tilesets = new Set([...map.tilesets, ...templates.flatMap(({ tile }) => tile ?? [])].map((use) => use.tileset));
  const own = [map, ...layers, ...objects];
  const reported = new Set<string>();
  for (const part of [...own, ...templates, ...[...tilesets].flatMap(partsOfTileset)]) {
    for (const { name, at } of part.uninterpreted?.children ?? []) {
      if (EXPECTED_ELEMENTS.includes(name)) continue;
      files.report.warn(at, "unsupported", `The element "${name}" is not supported, and has no effect on the game.`);
    }
    if (types) part.types = types;
    if (part.properties.size === 0) continue;
    if (types) declareMembers(part.properties, part.at, types);
    checkTypes(part, types, files.report, reported);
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
