import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bakeMaps } from "../../src/build/maps/mod.ts";
import { Report } from "../../src/build/source/diagnostics.ts";
import type { BakedMap } from "../../src/format/map/baked_map.ts";
import { storykiln } from "../support/cli.ts";
import { PROJECT, tempFolder } from "../support/files.ts";
import { object, objectLayer, SHEET, tileLayer, tmx } from "../support/maps.ts";

function gameWithHook(...body: string[]) {
  return tempFolder({
    "_config.ts": [
      'import host from "#host";',
      `import storykiln, { allLayers } from "${pathToFileURL(join(PROJECT, "plugins/mod.ts"))}";`,
      "export default host().use(storykiln({ maps: { afterImport(map, { name, report }) {",
      ...body,
      "} } }));",
    ].join("\n"),
    "scripts/main.narrat": 'main:\n  enter_map yard\nhello:\n  "Hello."\n',
    "answers.json": '[{"press": "RIGHT"}, {"press": "RIGHT"}]',
    "maps/sheet.png": SHEET,
    "maps/yard.tmx": tmx(
      tileLayer(".#.") + objectLayer(object(1, 0, 0, 'type="player"'), object(2, 2, 0, 'name="cat"')),
    ),
  });
}

Deno.test("afterImport in _config.ts changes the map that is played, and not its file", async () => {
  using game = gameWithHook(
    "const [ground, { objects }] = allLayers(map);",
    "ground.cells[1] = 1;",
    'objects[1].properties.set("onCollide", { type: "string", value: "hello" });',
    'report.warn(objects[1].at, "house-rule", `A cat in ${name}.`);',
  );
  const before = readFileSync(join(game.path, "maps/yard.tmx"), "utf8");
  const { stdout, stderr } = await storykiln([
    "play",
    game.path,
    "--json",
    "--answers",
    join(game.path, "answers.json"),
  ]);
  assert.match(stdout, /"say": ?"Hello\."/);
  assert.match(stderr, /yard\.tmx:\d+:\d+: warning: A cat in yard\./);
  assert.equal(readFileSync(join(game.path, "maps/yard.tmx"), "utf8"), before);
});

Deno.test("a hook that throws, or leaves a broken map, is a diagnostic", async () => {
  for (
    const [body, expected] of [
      ['throw new Error("Boom.");', /_config\.ts:4:\d+: error: afterImport failed on the map "yard": Boom\./],
      ["map.layers[0].cells[0] = 99;", /yard\.tmx:1:1: error: .*the gid 99 in the layer "ground" is in no tileset/],
    ] as const
  ) {
    using game = gameWithHook(body);
    const { code, stderr } = await storykiln(["check", game.path]);
    assert.equal(code, 1);
    assert.match(stderr, expected);
  }
});

Deno.test("a world gives each map those that touch it, and a map's class gives it properties", async () => {
  const room = tmx(tileLayer(".. .."), undefined, 'orientation="orthogonal" class="Room"');
  const places = [["a", 0, 0], ["b", 32, 16], ["far", 500, 0]].map(([name, x, y]) => ({
    fileName: `${name}.tmx`,
    x,
    y,
  }));
  const members = [{ name: "warm", type: "bool", value: true }];
  using game = tempFolder({
    ...Object.fromEntries(places.map(({ fileName }) => [`maps/${fileName}`, room])),
    "maps/sheet.png": SHEET,
    "maps/all.world": JSON.stringify({ maps: places }),
    "game.tiled-project": JSON.stringify({ propertyTypes: [{ id: 1, name: "Room", type: "class", members }] }),
  });
  const report = new Report();
  const { resources } = await bakeMaps(game.path, report);
  const [a, b, far] = [...resources.values()] as BakedMap[];
  assert.deepEqual(report.diagnostics, []);
  assert.deepEqual(a.neighbours, [{
    name: "b",
    origin: { x: 32, y: 16 },
    bounds: { x: 32, y: 16, width: 32, height: 32 },
  }]);
  assert.deepEqual([b.neighbours![0].origin, far.neighbours, a.properties], [{ x: -32, y: -16 }, undefined, {
    warm: true,
  }]);
});
