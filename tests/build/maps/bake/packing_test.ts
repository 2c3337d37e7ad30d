import assert from "node:assert/strict";
import * as fc from "fast-check";
import { mergeBoxes } from "../../../../src/build/maps/bake/bodies/merge_boxes.ts";
import { EXTRUSION, pack, PAGE_SIZE } from "../../../../src/build/maps/bake/atlas/pack.ts";
import { overlaps } from "../../../../src/engine/world/geometry/collision.ts";
import { packChunk, unpackChunk } from "../../../../src/format/map/cells.ts";
import { type Box, growBox } from "../../../../src/format/map/shapes.ts";

Deno.test("a block of cells merges into one box", () => {
  const cells = Array.from({ length: 12 }, (_, at) => ({ x: at % 4 * 8, y: (at >> 2) * 8, width: 8, height: 8 }));
  assert.deepEqual(mergeBoxes(cells), [{ x: 0, y: 0, width: 32, height: 24 }]);
});

Deno.test("merged boxes cover exactly what the boxes covered", async () => {
  const size = fc.integer({ min: 1, max: 2 });
  const boxes = fc.array(fc.record({ x: fc.nat(5), y: fc.nat(5), width: size, height: size }), { size: "medium" });
  const covered = (all: Box[]) =>
    Array.from(
      { length: 64 },
      (_, at) => all.some((box) => overlaps({ x: at % 8, y: at >> 3, width: 1, height: 1 }, box)),
    );
  await fc.assert(fc.property(boxes, (all) => assert.deepEqual(covered(mergeBoxes(all)), covered(all))), {
    seed: 1,
    numRuns: 50,
  });
});

Deno.test("packed pictures lie on their page and keep apart, and only a huge one makes a huge page", async () => {
  const side = fc.oneof(fc.integer({ min: 1, max: 64 }), fc.integer({ min: 500, max: 2500 }));
  const property = fc.property(
    fc.array(fc.record({ width: side, height: side }), { maxLength: 30, size: "max" }),
    (sizes) => {
      const { places, pages } = pack(sizes);
      const boxes = places.map((place, index) => growBox({ ...place, ...sizes[index] }, EXTRUSION));
      boxes.forEach((box, index) => {
        const page = pages[places[index].page];
        assert.ok(box.x >= 0 && box.y >= 0 && box.x + box.width <= page.width && box.y + box.height <= page.height);
        const others = boxes.filter((_, other) => other !== index && places[other].page === places[index].page);
        assert.ok(others.every((other) => !overlaps(box, other)));
        assert.ok(others.length === 0 || Math.max(page.width, page.height) <= PAGE_SIZE);
      });
    },
  );
  await fc.assert(property, { seed: 1 });
});

Deno.test("a packed chunk unpacks to its cells, and a plain one takes two numbers", async () => {
  const cells = fc.array(fc.constantFrom(0, 0, 16, 33), { minLength: 256, maxLength: 256 });
  await fc.assert(fc.property(cells, (all) => assert.deepEqual([...unpackChunk(packChunk(all))], all)), { seed: 1 });
  assert.deepEqual([packChunk(Array(256).fill(16)), packChunk(Array(256).fill(0))], [[16, -255], []]);
});
