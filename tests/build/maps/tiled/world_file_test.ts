import assert from "node:assert/strict";
import { join, relative } from "node:path";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { readWorld } from "../../../../src/build/maps/tiled/world_file.ts";
import { tempFolder } from "../../../support/files.ts";

function read(world: object) {
  const maps = { "in/a.tmx": "", "m_0_1.tmx": "", "m_-2_0.tmj": "", "m_0_1.png": "" };
  using folder = tempFolder({ ...maps, "a.world": JSON.stringify(world, null, 1) });
  const report = new Report();
  const found = readWorld(join(folder.path, "a.world"), report).maps;
  return {
    maps: found.map((map) => ({ ...map, file: relative(folder.path, map.file) })),
    findings: report.diagnostics.map(({ severity, line, message }) => `${severity} ${line} ${message}`),
  };
}

Deno.test("a world places the maps that it lists, and those that its patterns find", () => {
  const patterns = [{ regexp: "m_(-?\\d+)_(\\d+)", multiplierX: 100, multiplierY: 50, offsetX: 5, mapHeight: 40 }];
  assert.deepEqual(read({ maps: [{ fileName: "in\\a.tmx", x: -8, y: 16 }], patterns }), {
    maps: [
      { file: "in/a.tmx", x: -8, y: 16 },
      { file: "m_-2_0.tmj", x: -195, y: 0, width: 100, height: 40 },
      { file: "m_0_1.tmx", x: 5, y: 50, width: 100, height: 40 },
    ],
    findings: [],
  });
});

Deno.test("a world's missing map is an error, and a pattern that finds nothing a warning", () => {
  assert.deepEqual(read({ maps: [{ fileName: "gone.tmx" }], patterns: [{ regexp: "(x)(y)" }] }), {
    maps: [],
    findings: [
      `error 3 The world's map "gone.tmx" does not exist.`,
      'warning 8 The pattern "(x)(y)" matches no map beside the world.',
    ],
  });
});

Deno.test("a damaged world is refused with its cause", () => {
  assert.throws(() => read({}), /neither "maps" nor "patterns"/);
  assert.throws(() => read({ maps: ["a.tmx"] }), /"maps" must be a list of objects/);
  assert.throws(() => read({ maps: [{ fileName: "in/a.tmx", x: "left" }] }), /must be a number, but is "left"/);
  assert.throws(() => read({ patterns: [{ regexp: "m_(" }] }), /a valid regular expression, but is "m_\("/);
  assert.throws(() => read({ patterns: [{ regexp: "m_(\\d)" }] }), /two groups/);
});
