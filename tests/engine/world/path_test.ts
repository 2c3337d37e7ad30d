import assert from "node:assert/strict";
import * as fc from "fast-check";
import { startingSpace } from "../../../src/engine/world/entities/space.ts";
import { findPath } from "../../../src/engine/world/movement/path.ts";
import { tryStep } from "../../../src/engine/world/movement/touch.ts";
import type { BakedMap, Grid } from "../../../src/format/map/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../../src/format/map/geometry.ts";
import type { Point } from "../../../src/format/map/shapes.ts";

const GRID: Grid = { orientation: "orthogonal", tileWidth: 16, tileHeight: 16 };
const tile = (column: number, row: number, columns = 1, rows = 1) => (
  { x: column * 16, y: row * 16, width: columns * 16, height: rows * 16 }
);
const middle = (column: number, row: number) => cellCentre(GRID, column, row);

function walker(map: Partial<BakedMap>, player = middle(0, 0)) {
  const feet = { hitbox: { x: -5, y: -4, width: 10, height: 8 }, speed: 5 };
  const whole = { grid: GRID, bounds: tile(0, 0, 8, 8), walls: [], objects: [], player: feet, ...map };
  return Object.assign(startingSpace(whole as BakedMap), { player });
}

/** Where the path ends. On the way the feet must meet nothing. */
function follow(space: ReturnType<typeof walker>, goal: Point) {
  let at = space.player;
  for (const next of findPath(space, goal) ?? []) {
    const { to } = tryStep(space, at, { x: next.x - at.x, y: next.y - at.y });
    assert.ok(Math.hypot(to.x - next.x, to.y - next.y) < 1e-6, `Stuck before ${next.x}, ${next.y}.`);
    at = next;
  }
  return at;
}

Deno.test("in any maze a path can be walked, and it arrives exactly when the cells connect", async () => {
  const cell = fc.tuple(fc.nat(7), fc.nat(7));
  await fc.assert(
    fc.property(fc.array(cell, { maxLength: 30, size: "max" }), cell, fc.boolean(), (cells, goal, onGrid) => {
      const blocked = cells.filter(([column, row]) => column + row > 0);
      const reached = new Set(["0,0"]);
      for (const key of reached) {
        const [x, y] = key.split(",").map(Number);
        for (const next of [[x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]]) {
          if (next.every((n) => n >= 0 && n < 8) && !blocked.map(String).includes(`${next}`)) reached.add(`${next}`);
        }
      }
      const walls = blocked.map(([column, row]) => tile(column, row));
      const end = follow(walker({ walls, movement: onGrid ? "grid" : undefined }), middle(...goal));
      assert.equal(JSON.stringify(end) === JSON.stringify(middle(...goal)), reached.has(`${goal}`));
    }),
    { seed: 1, numRuns: 60 },
  );
});

Deno.test("a gap of one tile is found wherever it lies", () => {
  for (let shift = 0; shift < 16; shift += 1.5) {
    const walls = [{ x: 0, y: 50, width: 40 + shift, height: 20 }, { x: 56 + shift, y: 50, width: 99, height: 20 }];
    assert.deepEqual(follow(walker({ walls }), middle(0, 7)), middle(0, 7));
  }
});

Deno.test("open ground is crossed in a straight line, and a solid entity is walked around or up to", () => {
  assert.deepEqual(findPath(walker({}), { x: 101, y: 57 }), [{ x: 101, y: 57 }]);
  const box = tile(0, 0);
  const objects = [{ id: 1, layer: 0, x: 48, y: 0, box, shapes: [box], solid: true }];
  assert.deepEqual(follow(walker({ objects }), middle(6, 0)), middle(6, 0));
  assert.deepEqual(follow(walker({ objects }), { x: 50, y: 8 }), { x: 42, y: 8 });
  assert.equal(findPath(walker({}), middle(0, 0)), undefined);
});

Deno.test("a path keeps to navigation shapes", () => {
  const navigation = [tile(0, 0, 1, 8), tile(1, 7, 6, 1), tile(7, 0, 1, 8)];
  for (const movement of [undefined, "grid"] as const) {
    const path = findPath(walker({ navigation, movement }), middle(7, 0))!;
    assert.deepEqual(path.at(-1), middle(7, 0));
    assert.ok(path.some(({ y }) => y >= 112) && path.every(({ x, y }) => x <= 16 || x >= 112 || y >= 112));
  }
});

Deno.test("a search on a vast map ends, and leads towards a goal that it cannot reach", () => {
  const space = walker({ bounds: tile(0, 0, 1e5, 1e5), walls: [tile(9, 0, 1, 1e5)] });
  assert.equal(follow(space, middle(12, 0)).x, 136);
});

Deno.test("a point near the middle of a cell is in that cell, in every orientation", async () => {
  const grid = fc.record({
    orientation: fc.constantFrom(...["orthogonal", "isometric", "staggered", "hexagonal"] as const),
    staggerX: fc.boolean(),
    staggerEven: fc.boolean(),
  }).map(({ orientation, ...stagger }): Grid => ({
    orientation,
    tileWidth: 32,
    tileHeight: 20,
    ...orientation === "isometric" ? { originX: 64 } : orientation !== "orthogonal" && stagger,
    ...orientation === "hexagonal" && { side: 8 },
  }));
  const [line, share] = [fc.integer({ min: -9, max: 9 }), fc.integer({ min: -99, max: 99 }).map((n) => n / 200)];
  await fc.assert(
    fc.property(grid, line, line, share, share, (grid, column, row, along, across) => {
      const { x, y } = cellCentre(grid, column, row);
      // Anywhere in the diamond that every kind of cell holds.
      const point = { x: x + (along + across) * 16, y: y + (along - across) * 10 };
      assert.equal(`${cellAtPoint(grid, point)}`, `${column},${row}`);
    }),
    { seed: 1, numRuns: 500 },
  );
});
