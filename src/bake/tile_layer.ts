import type { Cell, TileLayer as BakedTileLayer } from "../format/baked_map.ts";
import { CHUNK_SIZE, chunkKey, indexInChunk, makeCell, packChunk } from "../format/map_cells.ts";
import { cellOrigin, tileMatrix } from "../format/map_geometry.ts";
import { boundsOf, cornersOf, moveShape, type Shape, transformPoint } from "../format/shapes.ts";
import { tileOf } from "../tiled/cells.ts";
import type { TileLayer, TileReference } from "../tiled/model.ts";
import type { Baking } from "./baking.ts";
import { snap, tileShapes } from "./bodies/outlines.ts";
import type { Setting } from "./flatten_layers.ts";
import { cellShape } from "./grid.ts";

/** What one value of a layer's cells comes to. */
interface Stamp {
  cell: Cell;
  /** From the cell's origin. */
  walls: Shape[];
  overhang: number;
}

/** Packs a layer's cells, and adds its walls. */
export function bakeTileLayer(
  baking: Baking,
  layer: TileLayer,
  setting: Setting,
): Pick<BakedTileLayer, "chunks" | "overhang"> {
  const stamps = new Map<number, Stamp>();
  const chunks = new Map<string, Uint32Array>();
  let chunk: Uint32Array | undefined;
  for (let row = layer.y, next = 0; row < layer.y + layer.height; row++) {
    for (let column = layer.x; column < layer.x + layer.width; column++) {
      if (column === layer.x || column % CHUNK_SIZE === 0) chunk = undefined;
      const value = layer.cells[next++];
      if (value === 0) continue;
      let stamp = stamps.get(value);
      if (!stamp) stamps.set(value, stamp = stampOf(baking, layer, tileOf(baking.map, value), setting));
      if (!chunk) {
        const key = chunkKey(column, row);
        chunks.set(key, chunk = chunks.get(key) ?? new Uint32Array(CHUNK_SIZE * CHUNK_SIZE));
      }
      chunk[indexInChunk(column, row)] = stamp.cell;
      for (const wall of stamp.walls) {
        const { x, y } = cellOrigin(baking.grid, column, row);
        addWall(baking.walls, moveShape(wall, snap({ x: x + setting.offset.x, y: y + setting.offset.y })));
      }
    }
  }
  return {
    chunks: Object.fromEntries([...chunks].map(([key, cells]) => [key, packChunk(cells)])),
    overhang: [...stamps.values()].reduce((most, { overhang }) => Math.max(most, overhang), 0),
  };
}

/** Lengthens the last wall where it can, so that a large map never holds a box for each of its cells. */
function addWall(walls: Shape[], wall: Shape): void {
  const last = walls.at(-1);
  const joins = last && "width" in last && "width" in wall && last.y === wall.y && last.height === wall.height &&
    last.x + last.width === wall.x;
  if (joins) last.width += wall.width;
  else walls.push(wall);
}

function stampOf(baking: Baking, layer: TileLayer, reference: TileReference | undefined, setting: Setting): Stamp {
  const { grid, table, report } = baking;
  if (!reference) return { cell: 0, walls: [], overhang: 0 };
  const { tileset, id, flags } = reference;
  if (tileset.tileRenderSize === "grid") {
    const message = `The tileset "${tileset.name}" is drawn at its own tile size: "Map Grid Size" is not supported.`;
    report.warn(tileset.at, "unsupported", message);
  }
  const flips = flags >>> 28;
  const { width, height } = table.pictureOf(tileset, id, layer.at);
  const shapes = tileShapes(reference, tileMatrix(grid, { width, height, offset: tileset.tileOffset }, flips));
  const walls = setting.collision && shapes.length === 0 ? [cellShape(grid)] : shapes;
  if (!setting.visible) return { cell: 0, walls, overhang: 0 };
  const index = table.addTile(tileset, id, setting.tint, layer.at);
  const frames = table.tiles[index].frames?.map(({ tile }) => tile) ?? [index];
  const drawn = boundsOf(frames.flatMap((frame) => {
    const matrix = tileMatrix(grid, table.tiles[frame], flips);
    return cornersOf({ ...table.tiles[frame], x: 0, y: 0 }).map((corner) => transformPoint(matrix, corner));
  }));
  const beyond = [-drawn.x, -drawn.y, drawn.x + drawn.width - grid.tileWidth, drawn.y + drawn.height - grid.tileHeight];
  return { cell: makeCell(index, flips), walls, overhang: Math.ceil(Math.max(0, ...beyond)) };
}
