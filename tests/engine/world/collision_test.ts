import assert from "node:assert/strict";
import * as fc from "fast-check";
import { overlaps, shapeBounds, slide, sweep } from "../../../src/engine/world/geometry/collision.ts";
import { placedBox, startingSpace } from "../../../src/engine/world/entities/space.ts";
import { SpatialIndex } from "../../../src/engine/world/geometry/spatial_index.ts";
import { Walls } from "../../../src/engine/world/geometry/walls.ts";
import type { BakedMap } from "../../../src/format/map/baked_map.ts";
import { type Box, boxesMeet, cornersOf, moveShape, type Point, type Shape } from "../../../src/format/map/shapes.ts";

const RUNS = { seed: 1, numRuns: 400 };
const coordinate = fc.integer({ min: -600, max: 600 }).map((value) => value / 10);
const length = fc.integer({ min: 1, max: 300 }).map((value) => value / 10);
const point = fc.record({ x: coordinate, y: coordinate });
const box = fc.record({ x: coordinate, y: coordinate, width: length, height: length });
const shape: fc.Arbitrary<Shape> = fc.oneof(
  box,
  fc.record({ points: fc.array(point, { minLength: 2, maxLength: 3 }) }),
);
const FEET: Box = { x: 0, y: 0, width: 10, height: 8 };

function endOf(start: Box, move: Point, shapes: Shape[]): Box {
  return slide(start, move, shapes.map((shape) => ({ shape }))).legs.reduce<Box>(moveShape, start);
}

Deno.test("a box stops exactly at a wall, however fast it is and however thin the wall", () => {
  assert.deepEqual(endOf(FEET, { x: 4096, y: 0 }, [{ x: 42, y: -5, width: 0, height: 20 }]), { ...FEET, x: 32 });
});

Deno.test("a box slides along a wall, and over the joint of two", () => {
  const walls = [{ x: 10, y: -20, width: 5, height: 30 }, { x: 10, y: 10, width: 5, height: 30 }];
  assert.deepEqual(endOf(FEET, { x: 4, y: 16 }, walls), { ...FEET, y: 16 });
});

Deno.test("a slope turns a move aside", () => {
  const { x, y } = endOf(FEET, { x: 10, y: 0 }, [{ points: [{ x: -40, y: 58 }, { x: 60, y: -42 }] }]);
  assert.deepEqual([x.toFixed(6), y.toFixed(6)], ["5.000000", "-5.000000"]);
});

Deno.test("a box passes through a gap of exactly its own width", () => {
  const posts = [{ x: -9, y: 10, width: 9, height: 9 }, { x: 10, y: 10, width: 9, height: 9 }];
  assert.equal(endOf(FEET, { x: 0, y: 40 }, posts).y, 40);
});

Deno.test("overlap is symmetric, and the same for a box and its polygon", async () => {
  await fc.assert(
    fc.property(box, box, (a, b) => {
      assert.equal(overlaps(a, b), overlaps(b, a));
      assert.equal(overlaps(a, b), overlaps(a, { points: cornersOf(b) }));
    }),
    RUNS,
  );
});

Deno.test("a sweep finds every shape that lies on the way", async () => {
  await fc.assert(
    fc.property(box, point, shape, (start, move, wall) => {
      fc.pre(!overlaps(start, wall));
      const free = sweep(start, move, wall)?.time ?? 1;
      const at = (time: number) => moveShape(start, { x: move.x * time, y: move.y * time });
      for (let part = 0; part <= 50; part++) assert.ok(!overlaps(at(free * part / 50), wall));
    }),
    RUNS,
  );
});

Deno.test("no walk ever ends inside a shape", async () => {
  await fc.assert(
    fc.property(fc.array(shape, { maxLength: 12, size: "max" }), fc.array(point, { minLength: 20 }), (all, moves) => {
      const shapes = all.filter((wall) => !overlaps(FEET, wall));
      let feet = FEET;
      for (const move of moves) {
        feet = endOf(feet, move, shapes);
        assert.ok(shapes.every((wall) => !overlaps(feet, wall)));
      }
    }),
    { ...RUNS, numRuns: 150 },
  );
});

Deno.test("nothing leaves a pen of thin lines at any speed", async () => {
  const posts = [{ x: 0, y: -40 }, { x: 50, y: 3 }, { x: 7, y: 45 }, { x: -33, y: 0 }];
  const pen = posts.map((from, index) => ({ points: [from, posts[(index + 1) % posts.length]] }));
  await fc.assert(
    fc.property(fc.array(point, { minLength: 20 }), fc.constantFrom(0.01, 1, 1000), (moves, speed) => {
      let feet = FEET;
      for (const { x, y } of moves) {
        feet = endOf(feet, { x: x * speed, y: y * speed }, pen);
        assert.ok(overlaps(feet, { points: posts }));
      }
    }),
    { ...RUNS, numRuns: 100 },
  );
});

Deno.test("the broad phase finds what a search of everything finds, as items move and go", async () => {
  const change = fc.tuple(fc.nat(12), fc.option(box), box);
  await fc.assert(
    fc.property(fc.array(change, { size: "medium" }), fc.constantFrom(0.2, 7, 64), (changes, bucket) => {
      const [index, all] = [new SpatialIndex<number>(bucket), new Map<number, Box>()];
      for (const [item, place, area] of changes) {
        if (place) [index, all].forEach((holder) => holder.set(item, place));
        else [index, all].forEach((holder) => holder.delete(item));
        assert.deepEqual(index.near(area), [...all.keys()].filter((item) => boxesMeet(all.get(item)!, area)));
      }
    }),
    { ...RUNS, numRuns: 50 },
  );
});

Deno.test("entities are found exactly where they are, after steps of any length", async () => {
  const step = fc.oneof(point, point.map(({ x, y }) => ({ x: x / 20, y: y / 20 })));
  await fc.assert(
    fc.property(
      fc.array(box, { minLength: 1 }),
      fc.array(fc.tuple(fc.nat(), step, box), { size: "medium" }),
      (boxes, moves) => {
        const objects = boxes.map(({ x, y, ...size }, id) => ({
          id,
          layer: 0,
          x,
          y,
          box: { x: 0, y: 0, ...size },
          shapes: [],
        }));
        const grid = { orientation: "orthogonal", tileWidth: 8, tileHeight: 8 };
        const space = startingSpace({ grid, objects, walls: [] } as unknown as BakedMap);
        for (const [pick, { x, y }, area] of moves) {
          const moved = space.entities[pick % boxes.length];
          moved.x += x;
          moved.y += y;
          const { x: left, y: top, width, height } = placedBox(moved);
          const corners = [{ x: left, y: top }, { x: left + width, y: top + height }];
          for (const asked of [area, ...corners.map((corner) => ({ ...corner, width: 0, height: 0 }))]) {
            const expected = space.entities.filter((entity) => boxesMeet(placedBox(entity), asked));
            assert.deepEqual(space.entitiesNear(asked).map(({ id }) => id), expected.map(({ id }) => id));
          }
        }
      },
    ),
    { ...RUNS, numRuns: 100 },
  );
});

Deno.test("walls come in the map's order, whichever regions were indexed before", async () => {
  await fc.assert(
    fc.property(
      fc.array(shape, { size: "medium" }),
      fc.array(box),
      fc.constantFrom(0.01, 0.5),
      (shapes, areas, size) => {
        const walls = new Walls({
          walls: shapes,
          grid: { orientation: "orthogonal", tileWidth: size, tileHeight: size },
        });
        for (const area of areas) {
          assert.deepEqual(walls.around(area).near(area), shapes.filter((wall) => boxesMeet(shapeBounds(wall), area)));
        }
      },
    ),
    { ...RUNS, numRuns: 20 },
  );
});
