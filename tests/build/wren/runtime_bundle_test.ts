import assert from "node:assert/strict";
import { wrenRuntime } from "./runtime_bundle.ts";

Deno.test("Wren's runtime bundles with its whole core and random, and evaluates no text", async () => {
  const code = await wrenRuntime();
  assert.match(code, /Not enough elements to sample/);
  assert.doesNotMatch(code, /\beval\(|\bFunction\(/);
});
