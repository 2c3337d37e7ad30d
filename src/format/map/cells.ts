/** How cells are numbered and packed. */
import type { Cell } from "./baked_map.ts";

export const FLIP_HORIZONTAL = 8;
export const FLIP_VERTICAL = 4;
/** On a hexagonal map, a turn by 60°. */
export const FLIP_DIAGONAL = 2;
export const TURN_120 = 1;

/** Cells along each side of a chunk. */
export const CHUNK_SIZE = 16;

export function makeCell(tile: number, flips: number): Cell {
  return (tile + 1) << 4 | flips;
}

export function tileOf(cell: Cell): number {
  return (cell >> 4) - 1;
}

export function flipsOf(cell: Cell): number {
  return cell & 15;
}

/** The key of the chunk that holds a cell. */
export function chunkKey(column: number, row: number): string {
  return `${Math.floor(column / CHUNK_SIZE)},${Math.floor(row / CHUNK_SIZE)}`;
}

/** A cell's place within its chunk. */
export function indexInChunk(column: number, row: number): number {
  return (row & CHUNK_SIZE - 1) * CHUNK_SIZE + (column & CHUNK_SIZE - 1);
}

/** Lists a chunk's cells row by row. A negative number repeats the cell before it that many times. */
export function packChunk(cells: ArrayLike<Cell>): number[] {
  const packed: number[] = [];
  for (let start = 0, end = 0; start < cells.length; start = end) {
    while (end < cells.length && cells[end] === cells[start]) end++;
    if (end === cells.length && cells[start] === 0) break;
    packed.push(cells[start]);
    if (end - start > 1) packed.push(start + 1 - end);
  }
  return packed;
}

export function unpackChunk(packed: number[]): Uint32Array {
  const cells = new Uint32Array(CHUNK_SIZE * CHUNK_SIZE);
  let next = 0;
  for (const value of packed) {
    if (value >= 0) cells[next++] = value;
    else cells.fill(cells[next - 1], next, next -= value);
  }
  return cells;
}
