import assert from "node:assert/strict";
import * as fc from "fast-check";
import { signMap } from "../../../src/build/maps/signatures/sign_map.ts";
import { findShift } from "../../../src/engine/save/maps/find_shift.ts";
import type { BakedMap, Grid } from "../../../src/format/map/baked_map.ts";
import { chunkKey, indexInChunk, makeCell, packChunk } from "../../../src/format/map/cells.ts";
import { cellAtPoint, cellCentre } from "../../../src/format/map/geometry.ts";
import { surroundingsOf } from "../../../src/format/map/signature/patches.ts";

type Cell = [column: number, row: number];

/** Rows of tile numbers, of which the first lies at `corner`, and the cells of the objects. */
interface Drawing {
  rows: number[][];
  objects: Cell[];
  corner?: Cell;
}

function baked(
  { rows, objects, corner: [left, top] = [0, 0] }: Drawing,
  orientation: Grid["orientation"],
  size: number,
) {
  const grid = {
    orientation,
    tileWidth: 2 * size,
    tileHeight: size,
    ...orientation === "isometric" && { originX: rows.length * size },
  };
  // As in a bake, tiles are numbered in the order of their first use.
  const tileIds = [...new Set(rows.flat())];
  const cells: Record<string, Uint32Array> = {};
  rows.forEach((tiles, row) =>
    tiles.forEach((tile, column) => {
      const at: Cell = [left + column, top + row];
      (cells[chunkKey(...at)] ??= new Uint32Array(256))[indexInChunk(...at)] = tile &&
        makeCell(tileIds.indexOf(tile), 0);
    })
  );
  const chunks = Object.fromEntries(Object.entries(cells).map(([key, chunk]) => [key, packChunk(chunk).join()]));
  return {
    grid,
    tileIds,
    bounds: { x: 0, y: 0, width: rows[0].length * 2 * size, height: rows.length * size },
    layers: [{ kind: "tiles", offset: { x: 0, y: 0 }, chunks }],
    walls: [],
    entries: {},
    objects: objects.map(([column, row], id) => ({ id, ...cellCentre(grid, left + column, top + row) })),
  } as unknown as BakedMap;
}

/** Mostly one floor tile, with a share of others. */
function drawing(seed: number, width: number, height: number, variety: number, objects: number): Drawing {
  const next = () => (seed = seed * 48271 % 2147483647) / 2147483647;
  const below = (limit: number) => Math.floor(next() * limit);
  const rows = Array.from(
    { length: height },
    () => Array.from({ length: width }, () => next() < variety ? 2 + below(6) : 1),
  );
  return { rows, objects: Array.from({ length: objects }, () => [below(width), below(height)]) };
}

const between = (min: number, max: number) => fc.integer({ min, max });
const scenes = (variety: fc.Arbitrary<number>) =>
  fc.record({
    old: fc.tuple(between(1000, 2 ** 30), between(10, 40), between(10, 40), variety, between(0, 6)).map((all) =>
      drawing(...all)
    ),
    orientation: fc.constantFrom("orthogonal" as const, "isometric" as const),
    newSize: fc.constantFrom(8, 8, 12, 16),
    spot: fc.tuple(fc.nat(), fc.nat()),
  });
type Scene = ReturnType<typeof scenes> extends fc.Arbitrary<infer T> ? T : never;

const cellOf = ({ old: { rows }, spot }: Scene): Cell => [spot[0] % rows[0].length, spot[1] % rows.length];

function follow(scene: Scene, edited: Drawing) {
  const [before, after] = [baked(scene.old, scene.orientation, 8), baked(edited, scene.orientation, scene.newSize)];
  const player = cellCentre(before.grid, ...cellOf(scene));
  const { move, isSure } = findShift(signMap(before), after, {
    ...player,
    surroundings: surroundingsOf(before, player),
  });
  return { cell: cellAtPoint(after.grid, move(player)), isSure };
}

const margins = fc.record({ left: fc.nat(20), top: fc.nat(20), right: fc.nat(5), bottom: fc.nat(5), fill: fc.nat(1) });

function resized({ rows, objects }: Drawing, { left, top, right, bottom, fill }: Record<string, number>): Drawing {
  const line = (length: number) => Array(length).fill(fill);
  const lines = (count: number) => Array.from({ length: count }, () => line(left + rows[0].length + right));
  return {
    rows: [...lines(top), ...rows.map((row) => [...line(left), ...row, ...line(right)]), ...lines(bottom)],
    objects: objects.map(([column, row]) => [column + left, row + top]),
  };
}

const RUNS = { seed: 15, numRuns: 200 };
const varied = scenes(fc.constantFrom(0.2, 0.5, 0.9));

Deno.test("any resize of a varied map is found for sure, with an object dragged and some tiles repainted", async () => {
  const cells = fc.tuple(fc.nat(9), fc.nat(9));
  await fc.assert(
    fc.property(varied, margins, cells, fc.array(cells, { maxLength: 2 }), (scene, margin, dragged, repainted) => {
      const edited = resized(scene.old, margin);
      edited.objects[0] = dragged;
      for (const [column, row] of repainted) edited.rows[row + margin.top][column + margin.left] = 9;
      const [column, row] = cellOf(scene);
      assert.deepEqual(follow(scene, edited), { cell: [column + margin.left, row + margin.top], isSure: true });
    }),
    RUNS,
  );
});

Deno.test("an infinite map is followed to any place, also to negative ones", async () => {
  await fc.assert(
    fc.property(varied, between(-500, 500), between(-500, 500), (scene, left, top) => {
      const [column, row] = cellOf(scene);
      const expected = { cell: [column + left, row + top], isSure: true };
      const { cell, isSure } = follow(scene, { ...scene.old, corner: [left, top] });
      assert.deepEqual({ cell: cell.map((line) => line + 0), isSure }, expected);
    }),
    RUNS,
  );
});

Deno.test("on a map that is nearly bare, a resize is either right or a guess", async () => {
  await fc.assert(
    fc.property(scenes(fc.constantFrom(0, 0.003, 0.02)), margins, (scene, margin) => {
      const [[column, row], { cell, isSure }] = [cellOf(scene), follow(scene, resized(scene.old, margin))];
      if (isSure) assert.deepEqual(cell.map((line) => line + 0), [column + margin.left, row + margin.top]);
    }),
    RUNS,
  );
});

Deno.test("after rows are put into the middle, a player who is clear of them stays with their side", async () => {
  await fc.assert(
    fc.property(scenes(fc.constant(0.9)), fc.nat(), between(1, 9), (scene, place, count) => {
      const { rows, objects } = scene.old;
      const [at, [column, row]] = [place % rows.length, cellOf(scene)];
      fc.pre(Math.abs(row - at) > 3 && Math.min(column, row, rows[0].length - 1 - column, rows.length - 1 - row) > 0);
      const moved = ([column, row]: Cell): Cell => [column, row < at ? row : row + count];
      const edited = {
        rows: rows.toSpliced(at, 0, ...Array(count).fill(rows[0].map(() => 1))),
        objects: objects.map(moved),
      };
      assert.deepEqual(follow(scene, edited).cell, moved([column, row]));
    }),
    RUNS,
  );
});

Deno.test("a map that was drawn anew is never sure", async () => {
  await fc.assert(
    fc.property(scenes(fc.constant(0.9)), between(1000, 2 ** 30), (scene, seed) => {
      const { rows } = drawing(seed, 20, 20, 0.9, 0);
      assert.equal(follow(scene, { rows: rows.map((row) => row.map((tile) => tile + 10)), objects: [] }).isSure, false);
    }),
    RUNS,
  );
});
