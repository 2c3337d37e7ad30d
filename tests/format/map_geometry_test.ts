import assert from "node:assert/strict";
import * as fc from "fast-check";
import type { Grid } from "../../src/format/map/baked_map.ts";
import { FLIP_DIAGONAL, FLIP_HORIZONTAL } from "../../src/format/map/cells.ts";
import { cellOrigin, forEachCell, tileMatrix } from "../../src/format/map/geometry.ts";
import { boxesMeet, growBox, transformPoint } from "../../src/format/map/shapes.ts";

const SQUARE: Grid = { orientation: "orthogonal", tileWidth: 16, tileHeight: 12 };
const GRIDS: Grid[] = [
  SQUARE,
  { ...SQUARE, leftward: true, upward: true },
  { ...SQUARE, orientation: "isometric", originX: 40 },
  { ...SQUARE, orientation: "staggered", staggerEven: true },
  { ...SQUARE, orientation: "hexagonal", staggerX: true, side: 6 },
];

Deno.test("every cell that meets an area is visited once, on every kind of grid", async () => {
  const number = fc.integer({ min: -60, max: 60 });
  const areas = fc.record({ x: number, y: number, width: fc.nat(60), height: fc.nat(60) });
  const property = fc.property(fc.constantFrom(...GRIDS), areas, (grid, area) => {
    const visited: string[] = [];
    forEachCell(grid, area, (column, row) => visited.push(`${column},${row}`));
    assert.equal(new Set(visited).size, visited.length);
    for (let row = -25; row < 25; row++) {
      for (let column = -25; column < 25; column++) {
        const inner = growBox({ ...cellOrigin(grid, column, row), width: 16, height: 12 }, -0.1);
        if (boxesMeet(inner, area)) assert.ok(visited.includes(`${column},${row}`));
      }
    }
  });
  await fc.assert(property, { seed: 1 });
});

Deno.test("a tall tile stands on the bottom left of its cell, moved by an offset that is not flipped", () => {
  const tile = { width: 16, height: 40, offset: { x: 2, y: 3 } };
  const topLeft = (flips: number) => transformPoint(tileMatrix(SQUARE, tile, flips), { x: 0, y: 0 });
  assert.deepEqual(topLeft(0), { x: 2, y: -25 });
  assert.deepEqual(topLeft(FLIP_HORIZONTAL), { x: 18, y: -25 });
  assert.deepEqual(topLeft(FLIP_DIAGONAL | FLIP_HORIZONTAL), { x: 42, y: -1 });
});
