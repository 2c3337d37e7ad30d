import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { bakeMaps } from "../../../../src/build/maps/mod.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { boxesOf } from "../../../../src/engine/world/reactions/dialog_text.ts";
import { parseRows, unpackRow } from "../../../../src/format/map/ascii_map.ts";
import { type BakedMap, mapKey } from "../../../../src/format/map/baked_map.ts";
import { packChunk, tileOf, unpackChunk } from "../../../../src/format/map/cells.ts";
import { SOUND_PRESETS } from "../../../../src/format/sound_cue.ts";
import { synthesise } from "../../../../src/player/features/map_sounds/synth.ts";
import { tempFolder, writeFiles } from "../../../support/files.ts";
import { GOLD, png, SHEET, tileLayer, tileset, tmx } from "../../../support/maps.ts";

async function bake(root: string) {
  const report = new Report();
  const maps = await bakeMaps(root, report, { cache: join(root, ".cache") });
  assert.deepEqual(report.diagnostics, []);
  return { map: maps.resources.get(mapKey("m")) as BakedMap, isFresh: maps.fresh.includes("m") };
}

Deno.test("rows of any symbols come back from any spacing", async () => {
  const symbol = fc.constantFrom("a", ".", "#", "7", "é", "猫", "🐈", "👍🏽", "🇫🇷", "👨‍👩‍👧", "\\");
  const cell = fc.tuple(symbol, fc.constantFrom("", "", " ", "\t", "\u00a0"), fc.constantFrom("NFC", "NFD"));
  const row = fc.tuple(fc.array(cell, { minLength: 1 }), fc.constantFrom("\n", "\r\n", "\n \t\n"));
  await fc.assert(
    fc.property(fc.array(row), (rows) => {
      const text = rows.map(([cells, end]) =>
        cells.map(([one, gap, form]) => gap + one.normalize(form)).join("") + end
      );
      assert.deepEqual(parseRows(text.join("")), rows.map(([cells]) => cells.map(([one]) => one)));
    }),
    { seed: 5 },
  );
});

Deno.test("a packed row gives back its cells, but for the empty ones at its end", async () => {
  await fc.assert(
    fc.property(fc.array(fc.nat(2), { maxLength: 40 }), (row) => {
      assert.deepEqual(unpackRow(packChunk(row)), row.slice(0, row.findLastIndex(Boolean) + 1));
    }),
    { seed: 5 },
  );
});

Deno.test("marks in pairs become tags, and what only looks like one stays", () => {
  assert.deepEqual(boxesOf(["~wavy~ <1>red<1>|100% \\| \\<b", 7], ["#000", "#f00"]), [
    "<fx ~ >wavy <fx  #f00>red",
    "100% | &lt;b",
    "7",
  ]);
  assert.deepEqual(boxesOf('<a href="a_b" id="c">%{a_b} %{c}</a>'), ['<a href="a_b" id="c">%{a_b} %{c}</a>']);
});

Deno.test("a preset and a seed always give one sound, which is heard and does not clip", () => {
  for (const preset of SOUND_PRESETS) {
    const samples = synthesise(preset, 1);
    assert.deepEqual(samples, synthesise(preset, 1));
    assert.notDeepEqual(samples, synthesise(preset, 2));
    const peak = Math.max(...samples.map(Math.abs));
    assert.ok(peak > 0.1 && peak <= 1, `${preset} peaks at ${peak}`);
  }
});

Deno.test("a sketch with a tileset is automapped, and baked again when its rules change", async () => {
  const rule = (output: string) =>
    tmx(
      tileLayer("#", 'name="input_map"') + tileLayer(output, 'name="output_top"'),
      '<tileset firstgid="1" source="sheet.tsx"/>',
    );
  using folder = tempFolder({
    "maps/m.map.yaml":
      'tileset: sheet.tsx\nrules: art.txt\ntemplates: { ".": { tile: 0, solid: false }, X: { tile: 1 } }\nmap: .X.X',
    "maps/sheet.tsx": tileset().replace(' firstgid="1"', ""),
    "maps/sheet.png": SHEET,
    "maps/art.txt": "rule.tmx",
    "maps/rule.tmx": rule("$"),
  });
  const { map } = await bake(folder.path);
  const rows = map.layers.flatMap((layer) =>
    layer.kind === "tiles"
      ? [[layer.name, ...[...unpackChunk(layer.chunks["0,0"].split(",").map(Number)).slice(0, 4)].map(tileOf)]]
      : []
  );
  assert.deepEqual(rows, [["map", 0, 1, 0, 1], ["top", -1, 2, -1, 2]]);
  assert.deepEqual([map.grid.tileWidth, map.ascii!.rows, map.objects], [16, [[0, 1, 0, 1]], []]);
  assert.equal((await bake(folder.path)).isFresh, false);
  writeFiles(folder.path, { "maps/rule.tmx": rule("~") });
  assert.equal((await bake(folder.path)).isFresh, true);
});

Deno.test("a module is baked again when what it imports or an image changes", async () => {
  using folder = tempFolder({
    "maps/m.map.ts": 'import map from "./rows.ts"; export default { map, templates: { c: { sprite: "cat.png" } } };',
    "maps/rows.ts": 'export default ".c";',
    "public/cat.png": await png(4, 4, () => GOLD),
  });
  assert.deepEqual((await bake(folder.path)).map.ascii!.pictures["cat.png"].matrix, [2, 0, 0, 2, 0, 0]);
  assert.equal((await bake(folder.path)).isFresh, false);
  writeFiles(folder.path, { "maps/rows.ts": 'export default "..ccc";' });
  assert.deepEqual((await bake(folder.path)).map.ascii!.rows, [[0, -1, 1, -2]]);
  writeFiles(folder.path, { "public/cat.png": await png(8, 8, () => GOLD) });
  assert.deepEqual((await bake(folder.path)).map.ascii!.pictures["cat.png"].matrix, [1, 0, 0, 1, 0, 0]);
});
