import type { Cell, TileLayer as BakedTileLayer } from "../../../../format/map/baked_map.ts";
import { CHUNK_SIZE, chunkKey, indexInChunk, makeCell, packChunk } from "../../../../format/map/cells.ts";
import { tileMatrix } from "../../../../format/map/geometry.ts";
import { boundsOf, cornersOf, transformPoint } from "../../../../format/map/shapes.ts";
import { tileOf } from "../../tiled/cells.ts";
import type { TileLayer } from "../../tiled/model.ts";
import type { Tint } from "../atlas/tile_table.ts";
import type { Drawing } from "../baking.ts";

/** Packs a layer's cells, and adds its tiles to the table. */
export function bakeTileLayer(
  drawing: Drawing,
  layer: TileLayer,
  tint: Tint,
): Pick<BakedTileLayer, "chunks" | "overhang"> {
  const known = new Map<number, Cell>([[0, 0]]);
  let overhang = 0;
  const chunks = packCells(layer, (value) => {
    let cell = known.get(value);
    if (cell !== undefined) return cell;
    const tile = tileOf(drawing.map, value);
    cell = 0;
    if (tile) {
      const index = drawing.table.addTile(tile.tileset, tile.id, tint, layer.at);
      overhang = Math.max(overhang, overhangOf(drawing, index, tile.flags >>> 28));
      cell = makeCell(index, tile.flags >>> 28);
    }
    known.set(value, cell);
    return cell;
  });
  return { chunks, overhang };
}

function packCells({ x, y, width, height, cells }: TileLayer, cellOf: (value: number) => Cell) {
  const chunks: BakedTileLayer["chunks"] = {};
  const chunk = new Int32Array(CHUNK_SIZE * CHUNK_SIZE);
  let [previous, cell] = [0, 0];
  for (let top = y & -CHUNK_SIZE; top < y + height; top += CHUNK_SIZE) {
    for (let left = x & -CHUNK_SIZE; left < x + width; left += CHUNK_SIZE) {
      const [right, bottom] = [Math.min(left + CHUNK_SIZE, x + width), Math.min(top + CHUNK_SIZE, y + height)];
      chunk.fill(0);
      for (let row = Math.max(top, y); row < bottom; row++) {
        for (let column = Math.max(left, x); column < right; column++) {
          // As a signed number, a flipped gid is still a small integer, which is a fast key.
          const value = cells[(row - y) * width + column - x] | 0;
          if (value !== previous) cell = cellOf(previous = value);
          chunk[indexInChunk(column, row)] = cell;
        }
      }
      const packed = packChunk(chunk);
      if (packed.length > 0) chunks[chunkKey(left, top)] = packed.join();
    }
  }
  return chunks;
}

/** How far a tile reaches beyond its cell. */
function overhangOf({ grid, table: { tiles } }: Drawing, index: number, flips: number): number {
  const matrix = tileMatrix(grid, tiles[index], flips);
  const corners = cornersOf({ ...tiles[index], x: 0, y: 0 });
  const { x, y, width, height } = boundsOf(corners.map((corner) => transformPoint(matrix, corner)));
  return Math.ceil(Math.max(0, -x, -y, x + width - grid.tileWidth, y + height - grid.tileHeight));
}
