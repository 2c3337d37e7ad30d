import assert from "node:assert/strict";
import * as fc from "fast-check";
import { chunkKey, indexInChunk, packChunk, unpackChunk } from "../../src/format/map/cells.ts";

Deno.test("a chunk of one tile packs to two numbers, and empty cells at its end to none", () => {
  assert.deepEqual(packChunk(new Uint32Array(256).fill(16)), [16, -255]);
  assert.deepEqual(packChunk(new Uint32Array(256).fill(32, 3, 4)), [0, -2, 32]);
});

Deno.test("any chunk unpacks to what was packed", async () => {
  const cells = fc.array(fc.constantFrom(0, 0, 0, 16, 16, 47), { minLength: 256, maxLength: 256 });
  await fc.assert(fc.property(cells, (chunk) => assert.deepEqual([...unpackChunk(packChunk(chunk))], chunk)), {
    seed: 1,
  });
});

Deno.test("cells left of and above the origin have chunks of their own", () => {
  assert.deepEqual([chunkKey(-1, -17), indexInChunk(-1, -17)], ["-1,-2", 255]);
});
