import type { Position, Report } from "../../source/diagnostics.ts";
import type { BakedObject, Grid } from "../../../format/map/baked_map.ts";
import type { Shape } from "../../../format/map/shapes.ts";
import type { TileMap } from "../tiled/model.ts";
import { measureImages } from "./atlas/image_sizes.ts";
import { TileTable } from "./atlas/tile_table.ts";
import type { Role } from "./conventions.ts";
import { gridOf } from "./grid.ts";

/** A script label that a map names. */
export interface LabelUse {
  name: string;
  at: Position;
  /** What names it, such as `object 3 of the map "cave"`. */
  owner?: string;
}

/** Where a map and its objects are written, for the checks that follow the bake. */
export interface MapPlaces {
  at: Position;
  /** By id. */
  objects: Map<number, Position>;
  /** The classes that the Tiled project defines. */
  classes?: string[];
}

/** What the steps that bake a map's looks read, and what they add to. */
export interface Drawing {
  map: TileMap;
  grid: Grid;
  report: Report;
  table: TileTable;
}

/** The same for the steps that bake what a map means to a game. */
export interface Baking extends Drawing {
  shapes: Record<Role, Shape[]>;
  objects: BakedObject[];
  labels: LabelUse[];
  /** The game folder. */
  root: string;
  places: Map<BakedObject, Position>;
}

export async function startDrawing(map: TileMap, report: Report): Promise<Drawing> {
  return { map, report, grid: gridOf(map), table: new TileTable(await measureImages(map)) };
}
