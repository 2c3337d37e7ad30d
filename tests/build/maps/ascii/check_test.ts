import assert from "node:assert/strict";
import type { Files } from "../../../support/files.ts";
import { findings } from "../../../support/story.ts";
import { gameWith, yaml } from "./games.ts";

const inMap = async (files: Parameters<typeof findings>[0]) =>
  (await findings(files)).map((line) => line.replace(/^maps\/m\.map\.\w+:/, ""));

Deno.test("check names each fault of a YAML map, with its line and a suggestion", async () => {
  const map = `player: { position: [5, 0], onTurn: tik }
screenWidht: 4
templates:
  x:
    solyd: false
    onCollide: meet_kat
    sprite: 12
    sound: PICKUPP
  y: { sprite: cat.png, visible: maybe }
  z: { tile: 1, sprite: "0z" }
  ab: {}
map: |
  ..x
  .X.
`;
  assert.deepEqual(await inMap(yaml(map, "", "  run meet_cat\nmeet_cat:\n  jump tick\ntick:\n  log 1\n")), [
    "1:21 error bad-position: The player's position [5, 0] lies outside the map. It goes from [0, 0] to [2, 1].",
    '1:37 error unknown-label: Unknown label "tik" in the player of the map "m". Did you mean "tick"?',
    '2:1 warning unknown-key: Unknown key "screenWidht" in m. Did you mean "screenWidth"?',
    '4:3 warning unknown-sound: The sound "PICKUPP" of the template "x" of the map "m" is no preset, no id of the audio config and no file in public/. Did you mean "PICKUP"?',
    '5:5 warning unknown-key: Unknown key "solyd" in m.templates.x. Did you mean "solid"?',
    '6:16 error unknown-label: Unknown label "meet_kat" in the template "x" of the map "m". Did you mean "meet_cat"?',
    "7:13 warning unknown-color: The palette has no colour 12. It goes from 0 to 9. Rows of pixels need quotes, or `|`.",
    '9:16 warning missing-image: The image "cat.png" is neither beside the map nor in public/.',
    '9:34 error invalid-config: m.templates.y.visible must be true or false, but is "maybe".',
    '10:14 error no-tileset: A tile needs a tileset. Name one with the key "tileset".',
    `10:25 warning unknown-color: The sprite uses "z", and the palette has only 10 colours. Write "." for a clear pixel, or an image's name with its extension.`,
    `11:3 error bad-symbol: A template's symbol is one character and no space, but here it is "ab".`,
    '14:4 warning unknown-template: "X" has no template, so its cells are empty. Did you mean "x"?',
  ]);
});

Deno.test("check names the faults of a map module, and each option that has no effect", async () => {
  const map = `export default {
  filter: { name: "crt" },
  templates: {
    x: { onColide() {} },
    f: () => ({ onEnter: "nowhere" }),
    g: () => { throw new Error("oops"); },
  },
  map: ".xfg",
};`;
  assert.deepEqual(await inMap(gameWith({ "maps/m.map.ts": map })), [
    `2:3 warning ignored-option: "filter" has no effect. A CSS filter in the theme can change the look of the map's canvas.`,
    '4:10 warning unknown-key: Unknown key "onColide" in m.templates.x. Did you mean "onCollide"?',
    '5:5 error unknown-label: Unknown label "nowhere" in the template "f" of the map "m".',
    '6:5 error bad-module: The template "g" failed at [3,0]: oops',
  ]);
});

Deno.test("a file that holds no map, or too large a one, is refused with its cause", async () => {
  const module = (text: string) => gameWith({ "maps/m.map.js": text });
  const cases = [
    yaml(""),
    yaml("templates: {}"),
    yaml(`map: ${".".repeat(1025)}`),
    yaml("rules: rules.txt\nmap: ."),
    module("export const a = ;"),
    module("const a = 1;"),
    module('import { game } from "storykiln/world"; game.openDialog("a");'),
    gameWith({ "maps/m.map.yaml": "map: .", "maps/m.map.yml": "map: ." }),
  ];
  const found = [];
  for (const files of cases) found.push(...await inMap(files));
  assert.deepEqual(found, [
    '1:1 error bad-map: The file must have the keys "map" and "templates".',
    '1:1 error bad-map: The map has no cells. Draw its rows under "map: |".',
    "1:6 error too-large: The map spans 1025 x 1 cells. The limits are 1024 a side and 262144 in all.",
    '1:8 error no-tileset: A tile needs a tileset. Name one with the key "tileset".',
    '1:18 error bad-module: Unexpected ";".',
    "1:1 error bad-module: The module gives no map. Export an object with `map` and `templates` as default, or call createGame.",
    "1:1 error bad-module: The map's module failed: game.openDialog can only be used in a handler.",
    '1:1 error duplicate-map: The map "m" is also in "m.map.yaml".',
  ]);
});

Deno.test("check names a template's unknown type, in YAML and in a module", async () => {
  const bell = { "objects/bell/config.js": "module.exports = {};" };
  const text = '{ templates: { t: { type: "bel" } }, map: ".t" }';
  for (const map of [{ "maps/m.map.yaml": text }, { "maps/m.map.js": `export default ${text};` }] as Files[]) {
    assert.match(
      (await inMap(gameWith({ ...bell, ...map }))).join(),
      /^1:\d+ warning unknown-type: .*"bel".*"bell"\?$/,
    );
  }
});

Deno.test("a map whose name lacks .map is pointed out, and a helper module is not", async () => {
  const files = { ...yaml("map: .."), "maps/cave.yaml": "templates: {}\nmap: ..", "maps/art.js": "export default 1;" };
  assert.deepEqual(await findings(files), [
    'maps/cave.yaml:1:1 warning misnamed-map: "maps/cave.yaml" is not read as a map. Rename it to "maps/cave.map.yaml".',
  ]);
});

Deno.test("a module may import the API from odyc, or use its names without an import", async () => {
  const game = 'createGame({ templates: { x: { sound: createSound("HIT") } }, map: ".x" });';
  for (const start of ["", 'import { createGame, createSound } from "odyc";', "const game = "]) {
    assert.deepEqual(await inMap(gameWith({ "maps/m.map.js": start + game })), []);
  }
});
