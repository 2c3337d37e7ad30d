import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { readMap } from "../../../../src/build/maps/tiled/read_map.ts";
import { storykiln } from "../../../support/cli.ts";
import { tempFolder } from "../../../support/files.ts";
import { gidsOf, layer, properties, TILESET, tmx } from "../tiled/fixtures.ts";

const FILES = {
  "tiles.tsx": TILESET,
  "map.tmx": tmx(2, 1, layer("a", [1, 3])),
  "r.tmx": tmx(1, 1, layer("input_a", [1]) + layer("output_a", [2])),
};

Deno.test("automap writes the result in the form that the extension names", async () => {
  using folder = tempFolder({ ...FILES, "rules.txt": "\ufeffr.tmx\r\n" });
  for (const [out, start] of [["out/a.tmx", "<?xml"], ["b.tmj", "{"]]) {
    const result = await storykiln(["automap", "map.tmx", "--out", out, "--seed", "4"], { cwd: folder.path });
    assert.deepEqual(result, { code: 0, stdout: "", stderr: "" });
    assert.ok(readFileSync(join(folder.path, out), "utf8").startsWith(start));
    assert.deepEqual(gidsOf(readMap(join(folder.path, out), new Report()), "a"), [2, 3]);
  }
});

Deno.test("automap refuses a wrong call, and never writes over what it reads", async () => {
  using folder = tempFolder(FILES);
  const calls: [string[], RegExp][] = [
    [[], /with --out FILE/],
    [["--out", "a.png"], /but is "a.png"/],
    [["--out", "a.tmx"], /no rules.txt beside "map.tmx"/],
    [["--out", "map.tmx", "--rules", "r.tmx"], /Cannot write "map.tmx": it is the map or one of its rules/],
  ];
  for (const [args, message] of calls) {
    const { code, stderr } = await storykiln(["automap", "map.tmx", ...args], { cwd: folder.path });
    assert.equal(code, 2);
    assert.match(stderr, message);
  }
  assert.equal(readFileSync(join(folder.path, "map.tmx"), "utf8"), FILES["map.tmx"]);
});

Deno.test("automap shows a fault with its source line, and writes nothing", async () => {
  using folder = tempFolder({ ...FILES, "rules.txt": "r.tmx\ngone.tmx" });
  const { code, stderr } = await storykiln(["automap", "map.tmx", "--out", "a.tmx"], { cwd: folder.path });
  assert.equal(code, 1);
  assert.match(stderr, /^rules.txt:2:1: error: Cannot read ".*gone.tmx".*\n {2}2 \| gone.tmx\n {4}\| \^\n/);
  assert.equal(existsSync(join(folder.path, "a.tmx")), false);
});

Deno.test("--report lists every rule with its place and its matches, and needs no --out", async () => {
  const disabled = `<object x="48" width="8" height="8">${properties({ Disabled: true })}</object>`;
  const unlucky = `<object x="64" width="8" height="8">${properties({ Probability: 0 })}</object>`;
  using folder = tempFolder({
    ...FILES,
    "map.tmx": tmx(3, 1, layer("a", [1, 3, 1])),
    "rules.txt": "many.tmx\nastray.tmx",
    "many.tmx": tmx(
      13,
      1,
      layer("input_a", [1, 0, 9, 0, 3, 0, 1, 0, 3, 0, 1, 0, 0]) +
        layer("output_b", [2, 0, 2, 0, 0, 0, 2, 0, 2, 0, 2, 2, 0]) +
        `<objectgroup name="rule_options">${disabled}${unlucky}</objectgroup>` + properties({ NoOverlappingOutput: 1 }),
    ),
    "astray.tmx": tmx(1, 1, layer("input_A", [1]) + layer("output_b", [2])),
  });
  const stdout = `many.tmx
  rule at 0, 0 (1 x 1)   2 matches
  rule at 2, 0 (1 x 1)   NEVER MATCHED
  rule at 4, 0 (1 x 1)   NOT TRIED: it has no output cells
  rule at 6, 0 (1 x 1)   NOT TRIED: it is disabled
  rule at 8, 0 (1 x 1)   1 match, NEVER applied
  rule at 10, 0 (2 x 1)  2 matches

astray.tmx
  The map has no tile layer "A", so it reads as empty.
  rule at 0, 0 (1 x 1)  NEVER MATCHED

Rules: 7. Never applied: 5.
`;
  for (const more of [[], ["--out", "a.tmx"]]) {
    const result = await storykiln(["automap", "map.tmx", "--report", ...more], { cwd: folder.path });
    assert.deepEqual(result, { code: 0, stdout, stderr: "" });
    assert.equal(existsSync(join(folder.path, "a.tmx")), more.length > 0);
  }
});
