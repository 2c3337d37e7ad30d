import assert from "node:assert/strict";
import { load, SCRIPT } from "./load.ts";

const IMPORTS = 'import { NarratPlugin, registerPlugin, useScenes } from "narrat";';
const BUTTON = 'class Credits extends NarratPlugin { startMenuButtons = [{ id: "c", text: "Credits" }] }';
const BUTTON_AT_2 = 'src/index.ts:2 warning: The title button "Credits"';

const game = (lines, more = {}) =>
  load({ "src/scripts/main.narrat": SCRIPT, "src/index.ts": [IMPORTS, ...lines].join("\n"), ...more });

/** Each finding without its column and its mend. */
const found = (lines, more = {}) =>
  game(lines, more).findings.map((text) => text.replace(/:\d+ (.*) is left out.*/, " $1"));

Deno.test("each thing that a plugin adds is reported at its line, with what to write instead", () => {
  const lines = [
    "class All extends NarratPlugin {",
    '  startMenuButtons = [{ id: "a", text: "About" },',
    '    { id: "b" }];',
    '  customMenuTabs = [{ menuId: "menu", config: { id: "map", text: "Map" } }];',
    '  get customMenuButtons() { return [{ config: { label: "Codex" } }]; }',
    "  constructor() { super(); this.customSettings = { gore: {} }; }",
    "  customStores = { counter: useCounter };",
    "  onAppMounted() { this.show(); }",
    '  show() { createApp(Clock).mount("#clock"); }',
    "}",
    "registerPlugin(new All());",
  ];
  assert.deepEqual(found(lines).sort(), [
    'src/index.ts:10 warning: The component "Clock"',
    'src/index.ts:3 warning: The title button "About"',
    'src/index.ts:4 warning: The title button "b"',
    'src/index.ts:5 warning: The menu tab "Map"',
    'src/index.ts:6 warning: The menu button "Codex"',
    'src/index.ts:7 warning: The setting "gore"',
    'src/index.ts:8 hint: The store "counter"',
  ]);
  assert.match(game(lines).findings.find((text) => text.includes("gore")), /settings\.customSettings/);
});

Deno.test("a plugin is followed through variables, lists, factories, superclasses and other modules", () => {
  for (
    const registration of [
      "let plugin; plugin = new Credits(); registerPlugin(plugin as any);",
      "[new Credits()].forEach(registerPlugin);",
      "const all = [new Credits()]; all.forEach((one) => registerPlugin(one));",
      "for (const one of [new Credits()]) registerPlugin(one);",
      "function make() { return new Credits(); } registerPlugin(make());",
      "class More extends Credits {} registerPlugin(new More()); registerPlugin(new Credits());",
      'import * as narrat from "narrat"; function start() { narrat.registerPlugin(new Credits()); } onload = start;',
    ]
  ) assert.deepEqual(found([BUTTON, registration]), [BUTTON_AT_2], registration);
  const modules = {
    "src/all.ts": 'export { default as extra } from "./extra";',
    "src/extra.ts": 'const buttons = [{ text: "Extra" }];\nexport default { startMenuButtons: [...buttons] };',
  };
  assert.deepEqual(found(['import { extra } from "./all"; registerPlugin(extra);'], modules), [
    'src/extra.ts:1 warning: The title button "Extra"',
  ]);
});

Deno.test("a plugin that is never registered is not reported", () => {
  for (
    const registration of [
      "// registerPlugin(new Credits());",
      "const unused = new Credits();",
      "const wanted = false; if (wanted) registerPlugin(new Credits());",
      'import { ON } from "./flags"; ON && registerPlugin(new Credits());',
      `let part = {}; ${"part = part.next; ".repeat(40)} part.run(); registerPlugin({});`,
      "export function never() { registerPlugin(new Credits()); }",
      "const a = b, b = a; function loop() { loop(); } class Odd extends Odd {} registerPlugin(new Odd());",
    ]
  ) assert.deepEqual(found([BUTTON, registration], { "src/flags.ts": "export const ON = false;" }), [], registration);
});

Deno.test("a plugin for debugging or for Steam alone gets hints, and one for all other builds gets warnings", () => {
  const under = (test) =>
    found([
      BUTTON,
      `let debug = true; debug = false; const useSteam = true; if (${test}) registerPlugin(new Credits());`,
    ]);
  for (const test of ["debug", "useSteam && ready", "import.meta.env.DEV", "!import.meta.env.PROD"]) {
    assert.deepEqual(under(test), [BUTTON_AT_2.replace("warning", "hint")], test);
  }
  for (const test of ["!debug", "debug || ready", "device", "import.meta.env.PROD"]) {
    assert.deepEqual(under(test), [BUTTON_AT_2], test);
  }
});

Deno.test("a hook is a warning only if a player would notice its work", () => {
  const lines = [
    "registerPlugin({",
    "  onPageLoaded() {},",
    "  onNarratSetup() { console.log(document.title); },",
    "  onGameStart: () => snow(),",
    "});",
    'function snow() { document.body.classList.add("snow"); }',
  ];
  assert.deepEqual(found(lines), [
    'src/index.ts:4 hint: The hook "onNarratSetup"',
    'src/index.ts:5 warning: The hook "onGameStart"',
  ]);
});

Deno.test("a scene is a warning only if the game goes there", () => {
  const lines = ['registerPlugin({ onGameSetup() { useScenes().addNewScene({ id: "atlas" }); } });'];
  assert.deepEqual(found(lines), ['src/index.ts:2 hint: The scene "atlas"']);
  assert.deepEqual(found(lines, { "src/scripts/main.narrat": "main:\n  change_scene atlas\n" }), [
    'src/index.ts:2 warning: The scene "atlas"',
  ]);
});

Deno.test("a plugin from a package is reported as a whole, and a theme only if it shows from the start", () => {
  const lines = [
    'import { NarratThemesPlugin } from "narrat"; import { Bitsy } from "narrat-bitsy";',
    "registerPlugin(new Bitsy());",
    "registerPlugin(new NarratThemesPlugin({ themes }));",
    'registerPlugin(new NarratThemesPlugin({ themes, defaultTheme: "dark" }));',
  ];
  assert.deepEqual(found(lines), [
    'src/index.ts:3 warning: The plugin "Bitsy" from "narrat-bitsy"',
    'src/index.ts:4 hint: The plugin "NarratThemesPlugin" from "narrat"',
    'src/index.ts:5 warning: The plugin "NarratThemesPlugin" from "narrat"',
  ]);
});
