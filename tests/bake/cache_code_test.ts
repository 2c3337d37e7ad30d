import assert from "node:assert/strict";
import { CODE } from "../../src/bake/cache.ts";
import { bundle } from "../../src/site/bundler.ts";

Deno.test("the cache notices a change in any code that a bake can run", async () => {
  const { metafile } = await bundle({ entryPoints: ["src/bake/mod.ts"], packages: "external", format: "esm" });
  const folders = new Set(Object.keys(metafile!.inputs).map((path) => path.split("/")[1]));
  assert.deepEqual([...folders].sort(), CODE);
});
