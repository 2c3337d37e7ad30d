import assert from "node:assert/strict";
import { join } from "node:path";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { findMapFiles } from "../../../../src/build/maps/tiled/find_map_files.ts";
import { tempFolder } from "../../../support/files.ts";
import { layer, tmx } from "./fixtures.ts";

const MAP = tmx(1, 1, layer("ground", [1]));

Deno.test("maps are found by name, without rule maps and other JSON files", () => {
  using folder = tempFolder({
    "town.tmx": MAP,
    "caves/deep.1.TMJ": "{",
    "caves/old.json": `{"layers": [], "tilesets": []}`,
    "tiles.json": `{"type": "tileset", "tiles": [{"objectgroup": {"type": "objectgroup"}}]}`,
    "notes.json": "[1]",
    "rules.txt": "[nothing]\nrules/more.txt",
    "rules/more.txt": "listed.tmx",
    "rules/listed.tmx": MAP,
    "rules/unlisted.tmx": tmx(1, 1, layer("input_a", [1]) + layer("output_a", [2])),
    ".backup/town.tmx": MAP,
  });
  const report = new Report();
  const maps = findMapFiles(folder.path, report);
  assert.deepEqual(maps.map(({ name }) => name), ["caves/deep.1", "caves/old", "town"]);
  assert.equal(maps[2].file, join(folder.path, "town.tmx"));
  assert.deepEqual(report.diagnostics, []);
  assert.deepEqual(findMapFiles(join(folder.path, "absent"), report), []);
});

Deno.test("two maps of one name are an error", () => {
  using folder = tempFolder({ "town.tmx": MAP, "town.tmj": "{}" });
  const report = new Report();
  assert.equal(findMapFiles(folder.path, report).length, 1);
  assert.deepEqual(report.diagnostics.map(({ message }) => message), [`The map "town" is also in "town.tmj".`]);
});
