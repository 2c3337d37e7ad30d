import { cellOrigin, tileMatrix } from "../../../../format/map/geometry.ts";
import { tileOf } from "../../tiled/cells.ts";
import type { TileLayer } from "../../tiled/model.ts";
import { placementOf } from "../atlas/tile_table.ts";
import type { Baking } from "../baking.ts";
import type { Setting } from "../layers/flatten.ts";
import { cellShape } from "../grid.ts";
import { CellShapes, type Placer } from "./cell_shapes.ts";
import { snap, tileShapes } from "./outlines.ts";

/** Adds the walls, navigation shapes and occluders of a layer's tiles. */
export function addLayerShapes(baking: Baking, layer: TileLayer, setting: Setting): void {
  const { map, grid, table } = baking;
  if (!setting.collision && !map.tilesets.some(({ tileset }) => tileset.tiles.values().some((t) => t.collision))) {
    return;
  }
  const gathered = new CellShapes(baking.shapes);
  const placersOf = (value: number): Placer[] => {
    const tile = tileOf(map, value);
    if (!tile) return [];
    const picture = table.pictureOf(tile.tileset, tile.id, layer.at);
    const matrix = tileMatrix(grid, { ...picture, ...placementOf(tile.tileset) }, tile.flags >>> 28);
    const shapes = tileShapes(tile, picture.height, matrix);
    if (!setting.useCollisionMasks) shapes.walls = [];
    if (setting.collision && shapes.walls.length === 0) shapes.walls.push(cellShape(grid));
    return gathered.placersOf(shapes);
  };
  const known = new Map<number, Placer[]>();
  const offset = snap(setting.offset);
  const { cells, width, height } = layer;
  let [previous, placers]: [number, Placer[] | undefined] = [0, []];
  for (let row = 0, next = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const value = cells[next++] | 0;
      if (value !== previous) placers = known.get(previous = value);
      if (!placers) known.set(value, placers = placersOf(value));
      if (placers.length === 0) continue;
      const { x, y } = cellOrigin(grid, layer.x + column, layer.y + row);
      for (const place of placers) place(x + offset.x, y + offset.y);
    }
  }
}
