import type { Position, Report } from "../content/diagnostics.ts";
import type { BakedObject, Grid } from "../format/baked_map.ts";
import type { Shape } from "../format/shapes.ts";
import type { TileMap } from "../tiled/model.ts";
import type { TileTable } from "./atlas/tile_table.ts";

/** A script label that a map names. */
export interface LabelUse {
  name: string;
  at: Position;
}

/** What the steps that bake one map read, and what they add to. */
export interface Baking {
  map: TileMap;
  grid: Grid;
  report: Report;
  table: TileTable;
  walls: Shape[];
  objects: BakedObject[];
  labels: LabelUse[];
}
