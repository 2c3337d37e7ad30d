/** Reads a map's cells in patches of three by three, whose hashes are the same wherever an edit moves them. */
import { unpackRow } from "../ascii_map.ts";
import type { BakedMap, TileLayer } from "../baked_map.ts";
import { CHUNK_SIZE, chunkKey, flipsOf, indexInChunk, makeCell, tileOf, unpackChunk } from "../cells.ts";
import { cellAtPoint } from "../geometry.ts";
import type { Box, Point } from "../shapes.ts";
import { mix } from "./hash.ts";

/** A tile layer, or the symbols of an ASCII map. */
export interface Plane {
  offset: Point;
  /** Rectangles of cells that hold all of its content. */
  areas(): Box[];
  /** What a cell holds, as a number that is the same in every build, or 0 for nothing. */
  at(column: number, row: number): number;
}

const planes = new WeakMap<BakedMap, Plane[]>();

/** Layers with parallax are left out, since the player does not stand on them. */
export function planesOf(map: BakedMap): Plane[] {
  const { ascii, layers, tileIds = [] } = map;
  if (!planes.has(map)) {
    planes.set(
      map,
      ascii
        ? [symbolPlane(ascii.templates.map(({ code }) => code), ascii.rows)]
        : layers.flatMap((layer) => layer.kind === "tiles" && !layer.parallax ? tilePlane(layer, tileIds) : []),
    );
  }
  return planes.get(map)!;
}

export function symbolPlane(codes: number[], rows: number[][]): Plane {
  const FLOOR = 1;
  const unpacked: number[][] = [];
  const cellsOf = (row: number): number[] => unpacked[row] ??= unpackRow(rows[row]);
  return {
    offset: { x: 0, y: 0 },
    areas: () => rows.map((_, y) => ({ x: 0, y, width: cellsOf(y).length, height: 1 })),
    // A packed row leaves out the floor at its end, so the map has no known right edge.
    at: (column, row) => column >= 0 && rows[row] ? codes[(cellsOf(row)[column] ?? 0) - 1] ?? FLOOR : 0,
  };
}

function tilePlane({ chunks, offset }: TileLayer, tileIds: number[]): Plane {
  const unpacked = new Map<string, Uint32Array | undefined>();
  let [left, top]: number[] = [];
  let chunk: Uint32Array | undefined;
  const read = (key: string): Uint32Array | undefined => {
    if (chunks[key] && !unpacked.has(key)) unpacked.set(key, unpackChunk(chunks[key].split(",").map(Number)));
    return unpacked.get(key);
  };
  return {
    offset,
    areas: () =>
      Object.keys(chunks).map((key) => {
        const [x, y] = key.split(",").map((index) => Number(index) * CHUNK_SIZE);
        return { x, y, width: CHUNK_SIZE, height: CHUNK_SIZE };
      }),
    at(column, row) {
      if ((column & -CHUNK_SIZE) !== left || (row & -CHUNK_SIZE) !== top) {
        chunk = read(chunkKey(left = column & -CHUNK_SIZE, top = row & -CHUNK_SIZE));
      }
      const cell = chunk?.[indexInChunk(column, row)];
      return cell ? makeCell(tileIds[tileOf(cell)], flipsOf(cell)) : 0;
    },
  };
}

type Cells = Pick<Plane, "at">;

export function patchAt(cells: Cells, column: number, row: number): number {
  let hash = 0;
  for (let down = -1; down <= 1; down++) {
    for (let across = -1; across <= 1; across++) hash = mix(hash, cells.at(column + across, row + down));
  }
  return hash;
}

/** All planes as one, in which the cell 0, 0 is the one under a point. The order of the layers does not matter. */
export function cellsAround(map: BakedMap, { x, y }: Point): Cells {
  const placed = planesOf(map).map((plane) => {
    const [column, row] = cellAtPoint(map.grid, { x: x - plane.offset.x, y: y - plane.offset.y });
    return { plane, column, row };
  });
  return { at: (across, down) => placed.reduce((sum, on) => sum + on.plane.at(on.column + across, on.row + down), 0) };
}

const STEPS = [0, -1, 1];
const NINE = STEPS.flatMap((row) => STEPS.map((column) => [column, row]));

/** Whether a patch reaches past what is drawn. It changes when the map is continued there. */
export function isAtEdge(cells: Cells, column = 0, row = 0): boolean {
  return NINE.some(([across, down]) => !cells.at(column + across, row + down));
}

/** The middles of the patches that cover seven by seven cells. The first is the middle of them all. */
export const SURROUNDING_PATCHES = NINE.map(([column, row]) => [2 * column, 2 * row]);

/** A short hash for one of those patches, or 0 at an edge. */
export function surroundingPatch(cells: Cells, [column, row]: number[]): number {
  return isAtEdge(cells, column, row) ? 0 : patchAt(cells, column, row) % 9999 + 1;
}

/** What the ground around a point looks like. The cost does not depend on the size of the map. */
export function surroundingsOf(map: BakedMap, point: Point): number[] {
  const cells = cellsAround(map, point);
  return SURROUNDING_PATCHES.map((middle) => surroundingPatch(cells, middle));
}
