import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { WREN_RUNTIME_BUDGET, wrenRuntime } from "../../support/sizes.ts";

Deno.test("Wren's runtime, with its whole core and random, is at most 8 kB gzipped", async () => {
  const code = await wrenRuntime();
  assert.match(code, /Not enough elements to sample/);
  assert.doesNotMatch(code, /\beval\(|\bFunction\(/);
  const { length } = gzipSync(code);
  assert.ok(length <= WREN_RUNTIME_BUDGET, `The runtime has ${length} bytes.`);
});
