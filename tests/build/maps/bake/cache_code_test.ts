import assert from "node:assert/strict";
import { CODE } from "../../../../src/build/maps/bake/cache.ts";
import { bundle } from "../../../../src/build/link/bundler.ts";

Deno.test("the cache notices a change in any code that a bake can run", async () => {
  const { metafile } = await bundle({ entryPoints: ["src/build/maps/mod.ts"], packages: "external", format: "esm" });
  const folders = new Set(Object.keys(metafile!.inputs).map((path) => path.match(/^src\/((?:build\/)?\w+)/)![1]));
  assert.deepEqual([...folders].sort(), CODE);
});
