import { resolve } from "node:path";
import type { Position, Report } from "../../source/diagnostics.ts";
import { allLayers } from "./cells.ts";
import { checkSize } from "./limits.ts";
import type { TileMap } from "./model.ts";
import { findProjectFile, readProject } from "./project.ts";
import { checkParts } from "./read/check_parts.ts";
import type { Fields } from "./read/fields.ts";
import { type TextReader, TiledFiles } from "./read/files.ts";
import { readLayers } from "./read/layers.ts";
import { readPart } from "./read/parts.ts";
import { readTilesetUses } from "./read/tilesets.ts";

export interface ReadMapOptions {
  /** Reads the map, its tilesets, its templates and its project. The default is `readText`. */
  read?: TextReader;
  /** Where the map was named: if it is missing, that is reported there. */
  namedAt?: Position;
}

/** Reads a map in TMX or JSON form with its tilesets, templates and project. Throws a `ContentError` for a fault in any. */
export function readMap(path: string, report: Report, options: ReadMapOptions = {}): TileMap {
  const file = resolve(path);
  const files = new TiledFiles(report, options.read);
  const map = files.load(file, "map", options.namedAt, (root) => interpretMap(root, file, files));
  const layers = allLayers(map);
  map.nextLayerId = giveIds(layers, map.nextLayerId);
  map.nextObjectId = giveIds(
    layers.flatMap((layer) => layer.kind === "objects" ? layer.objects : []),
    map.nextObjectId,
  );
  const projectFile = findProjectFile(file);
  const project = projectFile ? readProject(projectFile, report, options.read) : undefined;
  for (const source of project?.sources ?? []) map.sources.add(source);
  checkParts(map, files, project?.types);
  return map;
}

function interpretMap(fields: Fields, file: string, files: TiledFiles): TileMap {
  const size = { width: fields.integer("width"), height: fields.integer("height") };
  const infinite = fields.flag("infinite", false);
  if (!infinite) checkSize("The map", size, fields.at);
  const tilesets = readTilesetUses(fields, files);
  return {
    file,
    sources: files.sources,
    orientation: fields.choice("orientation", ["orthogonal", "isometric", "staggered", "hexagonal", "oblique"]),
    renderOrder: fields.choice("renderorder", ["right-down", "right-up", "left-down", "left-up"]),
    ...size,
    infinite,
    tileWidth: fields.integer("tilewidth", undefined, 1),
    tileHeight: fields.integer("tileheight", undefined, 1),
    hexSideLength: fields.integer("hexsidelength", 0),
    staggerAxis: fields.choice("staggeraxis", ["y", "x"]),
    staggerIndex: fields.choice("staggerindex", ["odd", "even"]),
    parallaxOriginX: fields.number("parallaxoriginx", 0),
    parallaxOriginY: fields.number("parallaxoriginy", 0),
    backgroundColor: fields.color("backgroundcolor"),
    nextLayerId: fields.integer("nextlayerid", 1),
    nextObjectId: fields.integer("nextobjectid", 1),
    tilesets,
    layers: readLayers(fields, { ...size, infinite, cellsUsed: 0 }, { files, tilesets }),
    ...readPart(fields),
  };
}

/** Old files have no ids. Returns the next free one. */
function giveIds(parts: { id: number }[], stated: number): number {
  let next = parts.reduce((next, { id }) => Math.max(next, id + 1), Math.max(1, stated));
  for (const part of parts) part.id ||= next++;
  return next;
}
