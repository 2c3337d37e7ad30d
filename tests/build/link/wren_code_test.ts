import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { build } from "esbuild";
import { type Files, PROJECT } from "../../support/files.ts";
import { siteOf } from "../../support/site.ts";
import { KINDS_OF_WORLD, WREN_GAME } from "../../browser/world/every_part.ts";

Deno.test("a game gets no Wren unless it uses some, and then all of its classes", async () => {
  const names = ["does not implement", "point_distance", "MSAA_"];
  const namesIn = async (files: Files) => {
    const scripts = [...await siteOf(files)].filter(([path]) => path.endsWith(".js"));
    const code = scripts.map(([, content]) => Buffer.from(content).toString()).join();
    return names.filter((name) => code.includes(name));
  };
  assert.deepEqual(await namesIn({ ...KINDS_OF_WORLD.classes, "objects/Unused.wren": "Math" }), []);
  assert.deepEqual(await namesIn(WREN_GAME), names);
});

Deno.test("the build imports the compiler and the runtime only on demand", async () => {
  const { metafile: { inputs } } = await build({
    absWorkingDir: PROJECT,
    entryPoints: ["plugins/mod.ts", "src/build/maps/objects/mod.ts"],
    outdir: join(PROJECT, "unwritten"),
    ...{ bundle: true, write: false, metafile: true, format: "esm", packages: "external", logLevel: "silent" },
  });
  const loaded = new Set(["plugins/mod.ts", "src/build/maps/objects/mod.ts"]);
  for (const file of loaded) {
    for (const { kind, path } of inputs[file]?.imports ?? []) if (kind === "import-statement") loaded.add(path);
  }
  assert.ok("src/build/wren/mod.ts" in inputs);
  assert.deepEqual([...loaded].filter((file) => file.includes("/wren/")), []);
});
