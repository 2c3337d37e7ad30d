import assert from "node:assert/strict";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { automapWithRules } from "../../src/build/maps/automap/mod.ts";
import { Report } from "../../src/build/source/diagnostics.ts";
import { allLayers } from "../../src/build/maps/tiled/cells.ts";
import { readMap } from "../../src/build/maps/tiled/read_map.ts";
import { encodeMap } from "../../src/build/maps/tiled/write_map.ts";
import { hasShared, SHARED, tempFolder } from "../support/files.ts";
import { contentOf } from "../build/maps/tiled/content_of.ts";

const CASES = join(SHARED, "conformance/automap");

/** Compares the result as it is written in both forms. Layers that the rules created may come in any order. */
function assertAutomapsTo(mapFile: string, expectedFile: string): Report {
  using folder = tempFolder();
  const report = new Report();
  const map = readMap(mapFile, report);
  const result = automapWithRules(map, report);
  const comparable = (file: string) => {
    const { tilesets, layers } = contentOf(readMap(file, report));
    const created = layers.splice(allLayers(map).length).sort((a, b) => a.key.localeCompare(b.key));
    return { tilesets, layers, created };
  };
  for (const name of ["result.tmx", "result.tmj"]) {
    const file = join(folder.path, name);
    writeFileSync(file, encodeMap(result, file));
    assert.deepEqual(comparable(file), comparable(expectedFile));
  }
  assert.equal(report.failed, false);
  return report;
}

for (const group of hasShared ? ["generated", "tiled"] : []) {
  for (const name of readdirSync(join(CASES, group)).sort()) {
    const folder = join(CASES, group, name);
    if (!existsSync(join(folder, "expected.tmx"))) continue;
    Deno.test(`automapping ${group}/${name} gives Tiled's result`, () => {
      const { diagnostics } = assertAutomapsTo(join(folder, "map.tmx"), join(folder, "expected.tmx"));
      if (group === "generated") assert.equal(diagnostics.length > 0, name === "layer-names-02");
    });
  }
}

Deno.test("the sewers with their nine rule maps give Tiled's result", { ignore: !hasShared }, () => {
  const folder = join(SHARED, "conformance/maps/sewer_automap");
  const report = assertAutomapsTo(join(folder, "sewers.tmx"), join(folder, "sewers.automapped.tmx"));
  assert.deepEqual(report.diagnostics, []);
});

Deno.test("Tiled's list that includes itself is an error", { ignore: !hasShared }, () => {
  const map = readMap(join(CASES, "tiled/rules-file-recursive/map.tmx"), new Report());
  assert.throws(() => automapWithRules(map, new Report()), { code: "circular-rules" });
});
