import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { relocate, relocateTypes } from "../../tools/pack/relocate.js";
import { PROJECT, tempFolder } from "../support/files.ts";

const read = (path: string) => readFileSync(join(PROJECT, path), "utf8");
const [manifest, deno, lume] = ["package.json", "deno.json", "deno.lume.json"].map((path) => JSON.parse(read(path)));

const sources = ["src", "plugins"].flatMap((folder) =>
  readdirSync(join(PROJECT, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => /\.tsx?$/.test(path)).map((path) => join(folder, path))
);

Deno.test("package.json depends on exactly the packages that the code imports", () => {
  const imports = /(?:^(?:import|export|\})[^"\n]* from |^import |\bimport\()"((?:@[\w-]+\/)?[\w-]+)[/"]/gm;
  const used = new Set(sources.flatMap((path) => [...read(path).matchAll(imports)].map(([, name]) => name)));
  assert.deepEqual(Object.keys(manifest.dependencies), [...used].sort());
});

Deno.test("npm, Deno, Lume and the CI use the same version of each package", () => {
  for (const [name, version] of Object.entries(manifest.dependencies)) {
    assert.equal(deno.imports[name], `npm:${name}@${version}`);
    if (name in lume.imports) assert.equal(lume.imports[name], deno.imports[name]);
  }
  assert.ok(read(".ci/run").includes(`deno@${manifest.optionalDependencies.deno} `));
});

Deno.test("what the package exports has the same name in the checkout", () => {
  for (const [path, file] of Object.entries<string>(manifest.exports).filter(([, file]) => file.endsWith(".js"))) {
    const source = file.replace("dist/", "").replace(/js$/, "ts");
    for (const { imports } of [deno, lume]) assert.equal(imports[path.replace(".", "storykiln")], source);
  }
});

Deno.test("the command of a packed clone, which has no dependencies, says where to run it", () => {
  using clone = tempFolder({
    "package.json": read("package.json"),
    "bin/storykiln.js": read("bin/storykiln.js"),
    "dist/src/cli/main.js": 'import "cac";',
  });
  const { status, stderr } = spawnSync("node", ["bin/storykiln.js", "serve"], { cwd: clone.path, encoding: "utf8" });
  assert.match(stderr, /^storykiln: This copy lacks its dependencies\. Run the command in your game's folder/);
  assert.equal(status, 2);
});

Deno.test("no code asks Deno to run a source file, which it refuses in the package", () => {
  assert.deepEqual(sources.filter((path) => /\b(import|Worker)\(\s*new URL\(/.test(read(path))), []);
});

Deno.test("compiled code finds files from its source, and runs other compiled code", () => {
  const code = 'f(import.meta.url, { "import.meta.url": 1 }, import.meta.resolve("./b.ts"), import.meta.resolve("c"));';
  assert.equal(
    relocate(code, "src/a.tsx"),
    'f(new URL("../../src/a.tsx", import.meta.url).href, { "import.meta.url": 1 }, ' +
      'import.meta.resolve("./b.js"), import.meta.resolve("c"));',
  );
  const types = 'export * from "./a.ts"; declare module "../b.tsx" { const c: "./c.ts" }';
  assert.equal(relocateTypes(types), 'export * from "./a.js"; declare module "../b.js" { const c: "./c.ts" }');
});
