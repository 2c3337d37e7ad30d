import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Report } from "../../src/content/diagnostics.ts";
import { readMap } from "../../src/tiled/read_map.ts";
import { storykiln } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";
import { gidsOf, layer, TILESET, tmx } from "../tiled/fixtures.ts";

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
