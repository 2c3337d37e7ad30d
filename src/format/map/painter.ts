/**
 * Goes through a baked map's layers and works out where each picture goes. The caller supplies the drawing function.
 */
import type { BakedMap, BakedTile, ImageLayer, TileLayer } from "./baked_map.ts";
import { CHUNK_SIZE, chunkKey, flipsOf, indexInChunk, tileOf, unpackChunk } from "./cells.ts";
import { cellOrigin, forEachCell, tileMatrix } from "./geometry.ts";
import { type Box, compose, growBox, type Matrix, moveShape, translation } from "./shapes.ts";

/** Draws a tile's pixels through `matrix`, moved by `x` and `y`. */
export type Brush = (tile: BakedTile, matrix: Matrix, x: number, y: number) => void;

export class MapPainter {
  /** The time that animations show, in milliseconds. */
  time = 0;
  /** Lowered to the time at which an animation that was painted shows its next frame. */
  nextChange = Infinity;
  readonly #chunks = new Map<string, Uint32Array>();
  readonly #matrices = new Map<number, Matrix>();

  constructor(readonly map: Pick<BakedMap, "grid" | "tiles">, readonly brush: Brush) {}

  /** Paints the part of a layer that meets an area of the map. */
  paintLayer(layer: TileLayer | ImageLayer, area: Box): void {
    const local = moveShape(area, { x: -layer.offset.x, y: -layer.offset.y });
    if (layer.kind === "tiles") this.#paintTiles(layer, local);
    else this.#paintImage(layer, local);
  }

  /** Paints what a tile shows now. A frame of another size is stretched to the tile's. */
  paintTile(index: number, matrix: Matrix, x: number, y: number): void {
    const tile = this.map.tiles[index];
    const frame = this.map.tiles[this.frameOf(index)];
    const fits = frame.width === tile.width && frame.height === tile.height;
    if (!fits) matrix = compose(matrix, [tile.width / frame.width, 0, 0, tile.height / frame.height, 0, 0]);
    this.brush(frame, matrix, x, y);
  }

  /** The index of the tile that an animated tile shows now. */
  frameOf(tile: number): number {
    const { frames } = this.map.tiles[tile];
    if (!frames) return tile;
    let left = this.time % frames.reduce((sum, { ms }) => sum + ms, 0);
    const frame = frames.find(({ ms }) => (left -= ms) < 0) ?? frames[0];
    if (left < 0) this.nextChange = Math.min(this.nextChange, this.time - left);
    return frame.tile;
  }

  #paintTiles(layer: TileLayer, area: Box): void {
    const { grid, tiles } = this.map;
    let [chunkX, chunkY] = [NaN, NaN];
    let cells: Uint32Array | undefined;
    forEachCell(grid, growBox(area, layer.overhang), (column, row) => {
      if (chunkX !== (column & -CHUNK_SIZE) || chunkY !== (row & -CHUNK_SIZE)) {
        [chunkX, chunkY] = [column & -CHUNK_SIZE, row & -CHUNK_SIZE];
        cells = this.#unpacked(layer.chunks[chunkKey(column, row)]);
      }
      const cell = cells?.[indexInChunk(column, row)];
      if (!cell) return;
      let matrix = this.#matrices.get(cell);
      if (!matrix) this.#matrices.set(cell, matrix = tileMatrix(grid, tiles[tileOf(cell)], flipsOf(cell)));
      const { x, y } = cellOrigin(grid, column, row);
      this.paintTile(tileOf(cell), matrix, x + layer.offset.x, y + layer.offset.y);
    });
  }

  #unpacked(packed: string | undefined): Uint32Array | undefined {
    if (!packed) return undefined;
    let cells = this.#chunks.get(packed);
    if (!cells) this.#chunks.set(packed, cells = unpackChunk(packed.split(",").map(Number)));
    return cells;
  }

  #paintImage({ tile, repeatX, repeatY, offset }: ImageLayer, area: Box): void {
    const image = this.map.tiles[tile];
    const matrix = translation(offset.x, offset.y);
    const [left, right] = repeatX ? [Math.floor(area.x / image.width) * image.width, area.x + area.width] : [0, 1];
    const [top, bottom] = repeatY ? [Math.floor(area.y / image.height) * image.height, area.y + area.height] : [0, 1];
    for (let y = top; y < bottom; y += image.height) {
      for (let x = left; x < right; x += image.width) this.brush(image, matrix, x, y);
    }
  }
}
