import assert from "node:assert/strict";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { loadGame } from "../../../src/build/source/load_game.ts";
import { type Files, tempFolder } from "../../support/files.ts";

const SCRIPT = 'main:\n  "Hello."\n';
const RANGE = { "package.json": '{ "dependencies": { "narrat": "^3.2.1" } }' };

function versionOf(files: Files, script = "src/scripts/main.narrat") {
  using folder = tempFolder({ [script]: SCRIPT, ...files });
  const { narrat } = loadGame(folder.path, new Report()).config;
  return narrat && [narrat.major, narrat.root];
}

Deno.test("a range of narrat's versions counts as its lowest", () => {
  assert.deepEqual(versionOf(RANGE), [3, "app"]);
});

Deno.test("the version in a lock file wins over the range", () => {
  const locks = {
    "package-lock.json": '{ "packages": { "node_modules/narrat": { "version": "3.10.3" } } }',
    "pnpm-lock.yaml": "packages:\n  narrat-plugin@1.0.0: {}\n  narrat@3.10.3: {}\n",
    "yarn.lock": 'narrat@^3.2.1:\n  version "3.10.3"\n',
  };
  for (const [name, text] of Object.entries(locks)) {
    assert.deepEqual(versionOf({ ...RANGE, [name]: text }), [3, "narrat"], name);
  }
});

Deno.test("without a version, the place of the config decides", () => {
  assert.deepEqual(versionOf({ "package.json": "{ broken" }), [4, "narrat"]);
  assert.deepEqual(versionOf({ "public/data/config.yaml": "gameTitle: Old" }), [3, "app"]);
});

Deno.test("a game in our own layout has no version of narrat", () => {
  assert.equal(versionOf(RANGE, "scripts/main.narrat"), undefined);
});
