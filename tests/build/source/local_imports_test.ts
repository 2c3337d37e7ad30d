import assert from "node:assert/strict";
import { join } from "node:path";
import { bundleAuthorCode, moduleUrl } from "../../../src/build/source/code/bundle.ts";
import { Report, startOf } from "../../../src/build/source/diagnostics.ts";
import { tempFolder, writeFiles } from "../../support/files.ts";
import { renderGame } from "../../support/site.ts";

Deno.test("a game's code is built whatever configures the project around it", async () => {
  using project = tempFolder({ "package.json": "{", "tsconfig.json": "{" });
  writeFiles(join(project.path, "game"), {
    "scripts/main.narrat": "main:\n  text_mode mine\n  wave\n  enter_map yard\n",
    "commands.ts": 'export { default } from "./lib/wave.js";',
    "lib/wave.ts": 'import "storykiln/commands";\nexport default { wave: { run() {} } };',
    "maps/yard.map.ts": 'import { createGame } from "odyc";\nimport map from "../lib";\ncreateGame({ map });',
    "lib/index.js": 'module.exports = "..";',
    "text_modes/mine.tsx": "export default () => <p>Hi</p>;",
  });
  assert.deepEqual((await renderGame(join(project.path, "game"))).diagnostics, []);
});

Deno.test("a game's code imports packages, and files without their extension", async () => {
  using game = tempFolder({
    "a.ts": 'import one from "one";\nimport two from "./two";\nexport default one + two;',
    "two.json": "2",
    "node_modules/one/package.json": '{ "main": "start.js" }',
    "node_modules/one/start.js": "module.exports = 1;",
  });
  const file = join(game.path, "a.ts");
  const code = await bundleAuthorCode(game.path, { entryPoints: [file] }, new Report(), {
    code: "",
    at: startOf(file),
  });
  assert.equal((await import(moduleUrl(code!))).default, 3);
});

Deno.test("a package keeps its files for browsers, and a closing slash names a folder", async () => {
  using game = tempFolder({
    "scripts/main.narrat": "main:\n  wave\n",
    "commands.ts": 'import "one";\nexport { default } from "./lib/";',
    "lib.js": "export default {};",
    "lib/index.js": "export default { wave: { run() {} } };",
    "node_modules/one/package.json": '{ "browser": { "./node.js": false, "./io.js": "./web.js" } }',
    "node_modules/one/index.js": 'require("./node.js");\nrequire("./io.js");',
    "node_modules/one/io.js": 'require("fs");',
    "node_modules/one/web.js": "",
    "node_modules/one/node.js": 'require("fs");',
  });
  assert.deepEqual((await renderGame(game.path)).diagnostics, []);
});
