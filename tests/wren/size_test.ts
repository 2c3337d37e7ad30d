import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, stop } from "esbuild";
import { PROJECT } from "../support/files.ts";

const RUNTIME_BUDGET = 8000;

Deno.test("Wren's runtime, with its whole core and random, is at most 8 kB gzipped", async () => {
  const entryPoints = [join(PROJECT, "src/engine/wren/mod.ts")];
  const { outputFiles: [bundle] } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  await stop();
  assert.match(bundle.text, /Not enough elements to sample/);
  assert.doesNotMatch(bundle.text, /\beval\(|\bFunction\(/);
  const { length } = gzipSync(bundle.contents);
  assert.ok(length <= RUNTIME_BUDGET, `The runtime has ${length} bytes.`);
});
