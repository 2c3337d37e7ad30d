import type { Layer, Rectangle, TileLayer, TileMap, TileReference, Tileset, TilesetUse } from "./model.ts";

export const FLIP_HORIZONTAL = 0x80000000;
export const FLIP_VERTICAL = 0x40000000;
export const FLIP_DIAGONAL = 0x20000000;
export const ROTATE_HEX_120 = 0x10000000;
/** The bits of a cell that are not flags. */
export const GID_MASK = 0x0fffffff;

/** The side of the blocks in which Tiled keeps an infinite map. */
export const BLOCK = 16;

/** The room that is left for a tileset whose file does not tell its size. */
const UNKNOWN_TILE_COUNT = 65536;

export function flagsOf(cell: number): number {
  return (cell & ~GID_MASK) >>> 0;
}

/** The cell at map coordinates; 0 outside the layer. */
export function cellAt(layer: TileLayer, x: number, y: number): number {
  const column = x - layer.x;
  const row = y - layer.y;
  if (column < 0 || row < 0 || column >= layer.width || row >= layer.height) return 0;
  return layer.cells[row * layer.width + column];
}

/** The tile that a cell shows; none for an empty cell. */
export function tileOf(map: { tilesets: readonly TilesetUse[] }, cell: number): TileReference | undefined {
  const gid = cell & GID_MASK;
  const use = map.tilesets.findLast(({ firstGid }) => firstGid <= gid);
  return use && { tileset: use.tileset, id: gid - use.firstGid, flags: flagsOf(cell) };
}

/** The cell that shows a tile; none if the map lacks its tileset. */
export function cellOf(map: { tilesets: readonly TilesetUse[] }, tile: TileReference): number | undefined {
  const use = map.tilesets.find(({ tileset }) => isSameTileset(tileset, tile.tileset));
  return use && ((use.firstGid + tile.id) | tile.flags) >>> 0;
}

export function isSameTileset(a: Tileset, b: Tileset): boolean {
  return a === b || (a.file !== undefined && a.file === b.file);
}

/** How many gids a tileset takes. The ids of a collection may have gaps. */
export function gidSpan(tileset: Tileset): number {
  let span = tileset.tileCount || (tileset.image ? UNKNOWN_TILE_COUNT : 0);
  for (const id of tileset.tiles.keys()) span = Math.max(span, id + 1);
  return span;
}

/** All layers in file order, each group before its members. */
export function allLayers(parent: { layers: readonly Layer[] }): Layer[] {
  return parent.layers.flatMap((layer) => layer.kind === "group" ? [layer, ...allLayers(layer)] : [layer]);
}

/** The smallest rectangle that holds all the given ones that are not empty. */
export function boundsOf(rectangles: Iterable<Rectangle>): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rectangles) {
    if (width <= 0 || height <= 0) continue;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  if (left > right) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The aligned blocks in which a layer has a tile, row by row. */
export function usedBlocks(layer: TileLayer): Rectangle[] {
  const blocks: Rectangle[] = [];
  for (let y = Math.floor(layer.y / BLOCK) * BLOCK; y < layer.y + layer.height; y += BLOCK) {
    for (let x = Math.floor(layer.x / BLOCK) * BLOCK; x < layer.x + layer.width; x += BLOCK) {
      if (blockHasTile(layer, x, y)) blocks.push({ x, y, width: BLOCK, height: BLOCK });
    }
  }
  return blocks;
}

/** The cells that a map covers: its grid, or for an infinite map the box of all blocks that hold a tile. */
export function mapBounds(map: TileMap): Rectangle {
  if (!map.infinite) return { x: 0, y: 0, width: map.width, height: map.height };
  return boundsOf(allLayers(map).flatMap((layer) => layer.kind === "tiles" ? usedBlocks(layer) : []));
}

/** A copy of the cells in a rectangle, which may reach outside the layer. */
export function copyCells(layer: TileLayer, box: Rectangle): Uint32Array {
  const cells = new Uint32Array(box.width * box.height);
  const left = Math.max(box.x, layer.x);
  const length = Math.min(box.x + box.width, layer.x + layer.width) - left;
  const bottom = Math.min(box.y + box.height, layer.y + layer.height);
  for (let y = Math.max(box.y, layer.y); y < bottom && length > 0; y++) {
    const start = (y - layer.y) * layer.width + left - layer.x;
    cells.set(layer.cells.subarray(start, start + length), (y - box.y) * box.width + left - box.x);
  }
  return cells;
}

function blockHasTile(layer: TileLayer, left: number, top: number): boolean {
  for (let y = top; y < top + BLOCK; y++) {
    for (let x = left; x < left + BLOCK; x++) if (cellAt(layer, x, y) !== 0) return true;
  }
  return false;
}
