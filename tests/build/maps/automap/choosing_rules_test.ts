import assert from "node:assert/strict";
import { join } from "node:path";
import { automapWithRules } from "../../../../src/build/maps/automap/mod.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { findMapFiles } from "../../../../src/build/maps/tiled/find_map_files.ts";
import { readMap } from "../../../../src/build/maps/tiled/read_map.ts";
import { storykiln } from "../../../support/cli.ts";
import { type Files, tempFolder } from "../../../support/files.ts";
import { gidsOf, layer, properties, TILESET, tmx } from "../tiled/fixtures.ts";

const replace = (from: number, to: number) => tmx(1, 1, layer("input_a", [from]) + layer("output_a", [to]));
const project = (automappingRulesFile: string) => ({ "game.tiled-project": JSON.stringify({ automappingRulesFile }) });

const FILES = {
  "maps/tiles.tsx": TILESET,
  "maps/map.tmx": tmx(1, 1, layer("a", [1])),
  "maps/two.tmx": replace(1, 2),
  "maps/three.tmx": replace(1, 3),
  "all.txt": "maps/two.tmx",
};

function automapped(files: Files) {
  using folder = tempFolder({ ...FILES, ...files });
  const report = new Report();
  return gidsOf(automapWithRules(readMap(join(folder.path, "maps/map.tmx"), report), report), "a");
}

Deno.test("the project's rules, a list or one rule map, apply unless there is a rules.txt beside the map", () => {
  assert.deepEqual(automapped(project("all.txt")), [2]);
  assert.deepEqual(automapped(project("maps/three.tmx")), [3]);
  assert.deepEqual(automapped(project("")), [1]);
  assert.deepEqual(automapped({ ...project("all.txt"), "maps/rules.txt": "three.tmx" }), [3]);
  assert.deepEqual(automapped({ ...project("all.txt"), "maps/rules.txt": "" }), [1]);
});

Deno.test("a project whose rules file is missing is an error", () => {
  assert.throws(() => automapped(project("gone.txt")), {
    message: /^The project's rules file ".*gone.txt" is missing/,
  });
});

Deno.test("what the project's rules file names is not published, even an unfinished rule map", () => {
  for (const rulesFile of ["all.txt", "maps/two.tmx"]) {
    using folder = tempFolder({ ...FILES, ...project(rulesFile), "maps/two.tmx": tmx(1, 1, layer("input_a", [1])) });
    assert.deepEqual(findMapFiles(join(folder.path, "maps"), new Report()).map(({ name }) => name), ["map"]);
  }
});

Deno.test("a map opts out of the build's automapping, but not of the command", async () => {
  const marked = (values: Record<string, boolean>) => ({
    ...project("all.txt"),
    "maps/map.tmx": tmx(1, 1, properties(values) + layer("a", [1])),
  });
  assert.deepEqual(automapped(marked({ automap: false })), [1]);
  assert.deepEqual(automapped(marked({ AutoMap: false })), [1]);
  assert.deepEqual(automapped(marked({ automap: true })), [2]);

  using folder = tempFolder({ ...FILES, ...marked({ automap: false }) });
  const result = await storykiln(["automap", "maps/map.tmx", "--out", "out.tmx"], { cwd: folder.path });
  assert.deepEqual(result, { code: 0, stdout: "", stderr: "" });
  assert.deepEqual(gidsOf(readMap(join(folder.path, "out.tmx"), new Report()), "a"), [2]);
});

Deno.test("a class of the project can opt its maps out, and can make its tiles special", () => {
  const propertyTypes = [
    { name: "Done", type: "class", useAs: ["map"], members: [{ name: "automap", type: "bool", value: false }] },
    {
      name: "Eraser",
      type: "class",
      useAs: ["tile"],
      members: [{ name: "MatchType", type: "string", value: "Empty" }],
    },
  ];
  const typed = { "game.tiled-project": JSON.stringify({ automappingRulesFile: "all.txt", propertyTypes }) };
  assert.deepEqual(automapped(typed), [2]);
  assert.deepEqual(automapped({ ...typed, "maps/map.tmx": tmx(1, 1, layer("a", [1]), `class="Done"`) }), [1]);
  const tiles = TILESET.replace("</tileset>", `<tile id="1" type="Eraser"/></tileset>`);
  assert.deepEqual(automapped({ ...typed, "maps/tiles.tsx": tiles }), [0]);
});
