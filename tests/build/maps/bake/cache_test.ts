import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bakeMaps, type BakeOptions } from "../../../../src/build/maps/mod.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { type Files, tempFolder, writeFiles } from "../../../support/files.ts";
import { object, objectLayer, png, SHEET, tileLayer, tileset, tmx } from "../../../support/maps.ts";

const EXTERNAL = '<tileset firstgid="1" source="../sheet.tsx"/>';
const rule = (output: string) =>
  tmx(tileLayer("~", 'name="input_ground"') + tileLayer(output, 'name="output_ground"'), EXTERNAL);
const template = (name: string) => `<template><object name="${name}" width="16" height="16"/></template>`;

const GAME: Files = {
  "maps/sheet.png": SHEET,
  "maps/sheet.tsx": tileset().replace('firstgid="1"', ""),
  "maps/town/sign.tx": template("sign"),
  "maps/town/rules.txt": "water.tmx",
  "maps/town/water.tmx": rule("$"),
  "maps/town/square.tmx": tmx(tileLayer("..~") + objectLayer('<object id="1" template="sign.tx"/>'), EXTERNAL),
  "maps/wild/wood.tmx": tmx(tileLayer(".#~"), EXTERNAL),
};

/** Bakes through the cache, and holds the result against a bake without it. */
async function bake(root: string, options: BakeOptions = {}) {
  const run = async (cache: string | false) => {
    const report = new Report();
    const { fresh, ...maps } = await bakeMaps(root, report, { ...options, cache });
    return { fresh, result: { ...maps, diagnostics: report.diagnostics } };
  };
  const cached = await run(join(root, "cache"));
  assert.deepEqual(cached.result, (await run(false)).result);
  return cached.fresh;
}

const BOTH = ["town/square", "wild/wood"];

Deno.test("a map is baked again exactly when a file behind it changes, appears or goes", async () => {
  using game = tempFolder(GAME);
  const after = (files: Files) => (writeFiles(game.path, files), bake(game.path));
  assert.deepEqual(await bake(game.path), BOTH);
  assert.deepEqual(await after(GAME), []);
  assert.deepEqual(await after({ "maps/wild/wood.tmx": tmx(tileLayer("..~"), EXTERNAL) }), ["wild/wood"]);
  assert.deepEqual(await after({ "maps/town/sign.tx": template("post") }), ["town/square"]);
  assert.deepEqual(await after({ "maps/town/water.tmx": rule("#") }), ["town/square"]);
  assert.deepEqual(await after({ "maps/wild/rules.txt": "../town/water.tmx" }), ["wild/wood"]);
  assert.deepEqual(await after({ "maps/sheet.tsx": tileset("\n").replace('firstgid="1"', "") }), BOTH);
  assert.deepEqual(await after({ "maps/sheet.png": await png(64, 16, (x) => [x, 0, 0]) }), BOTH);
  assert.deepEqual(await after({ "game.tiled-project": "{}" }), BOTH);
  assert.deepEqual(await after({ "game.tiled-project": '{"propertyTypes": []}' }), BOTH);
  rmSync(join(game.path, "maps/wild/rules.txt"));
  assert.deepEqual(await bake(game.path), ["wild/wood"]);
  assert.deepEqual(await bake(game.path, { images: false }), []);
});

Deno.test("a map from the cache repeats its warnings", async () => {
  const blocked = tmx(tileLayer("#..") + objectLayer(object(1, 0, 0, 'type="player"')));
  using game = tempFolder({ "maps/sheet.png": SHEET, "maps/a.tmx": blocked });
  const cache = join(game.path, "cache");
  await bakeMaps(game.path, new Report(), { cache });
  const [normal, strict] = [new Report(), new Report("strict")];
  assert.deepEqual((await bakeMaps(game.path, normal, { cache })).fresh, []);
  assert.deepEqual(normal.diagnostics.map(({ severity, code }) => [severity, code]), [["warning", "blocked-entry"]]);
  await bakeMaps(game.path, strict, { cache });
  assert.ok(strict.failed);
});

Deno.test("a damaged or unwritable cache only costs a bake, and old entries are swept", async () => {
  using game = tempFolder({ ...GAME, "cache/maps/notes.txt": "Mine.", [`cache/maps/${"0".repeat(64)}`]: "Old." });
  const folder = join(game.path, "cache/maps");
  for (const name of readdirSync(folder)) utimesSync(join(folder, name), 1, 1);
  await bake(game.path);
  const entries = readdirSync(folder).filter((name) => name !== "notes.txt");
  assert.deepEqual([entries.length, readFileSync(join(folder, "notes.txt"), "utf8")], [2, "Mine."]);
  for (const name of entries) {
    const bytes = readFileSync(join(folder, name));
    bytes[bytes.length >> 1] ^= 1;
    writeFileSync(join(folder, name), bytes);
  }
  assert.deepEqual(await bake(game.path), BOTH);
  rmSync(join(game.path, "cache"), { recursive: true });
  writeFiles(game.path, { cache: "Not a folder." });
  assert.deepEqual(await bake(game.path), BOTH);
});

Deno.test("with a hook, a map is baked again when the hook's result changes", async () => {
  using game = tempFolder(GAME);
  let colour = "#102030";
  const options: BakeOptions = {
    afterImport(map, { name }) {
      if (name === "wild/wood") map.backgroundColor = colour;
    },
  };
  assert.deepEqual(await bake(game.path, options), BOTH);
  assert.deepEqual(await bake(game.path, options), []);
  colour = "#ffffff";
  assert.deepEqual(await bake(game.path, options), ["wild/wood"]);
});
