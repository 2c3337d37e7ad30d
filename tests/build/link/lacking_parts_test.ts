import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { listFiles } from "../../../src/build/source/layout/files.ts";
import { LACKING_PARTS } from "../../../src/format/narrat_parts.ts";
import { PROJECT, tempFolder } from "../../support/files.ts";
import { HELLO, renderGame } from "../../support/site.ts";

const PLAYER = join(PROJECT, "src/player");
const SOURCES = listFiles(PLAYER).filter((path) => /\.tsx?$/.test(path) && !path.startsWith("dev/")).map((path) => ({
  folder: dirname(path),
  code: readFileSync(join(PLAYER, path), "utf8").replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, ""),
}));

/** The words of the player's code, and those that a template such as `${kind}-icon` makes of its folder's strings. */
const PLAYER_NAMES = new Set(SOURCES.flatMap(({ folder, code }) => {
  const strings = SOURCES.filter((other) => other.folder === folder)
    .flatMap(({ code }) => [...code.matchAll(/"([\w-]+)"/g)].map(([, word]) => word));
  const made = [...code.matchAll(/([\w-]*)\$\{[^{}]*\}([\w-]*)/g)]
    .flatMap(([, before, after]) => strings.map((word) => before + word + after));
  return [...code.match(/[\w-]+/g) ?? [], ...made];
}));

async function hints(files) {
  using folder = tempFolder(files);
  const { diagnostics } = await renderGame(folder.path, "strict");
  return diagnostics.map(({ file, line, column, severity, message }) =>
    `${relative(folder.path, file)}:${line}:${column} ${severity}: ${message.split(" matches")[0]}`
  ).sort();
}

const GAME = { "src/scripts/main.narrat": HELLO["scripts/main.narrat"] };

Deno.test("the list of narrat's missing parts names none that the player has", () => {
  assert.ok(PLAYER_NAMES.has("dialog-text") && PLAYER_NAMES.has("start-button"));
  assert.deepEqual(LACKING_PARTS.flatMap(({ names }) => names).filter((name) => PLAYER_NAMES.has(name.slice(1))), []);
});

Deno.test("what the list advises to aim at is a part that the player has", () => {
  const advised = LACKING_PARTS.flatMap(({ instead = "" }) => instead.match(/[#.][\w-]+/g) ?? []);
  assert.ok(advised.length > 0);
  assert.deepEqual(advised.filter((name) => !PLAYER_NAMES.has(name.slice(1))), []);
});

Deno.test("a rule for a missing part gets one hint in each file, at its selector", async () => {
  const found = await hints({
    ...GAME,
    "src/css/main.css": [
      '@import "more.css";',
      ".dialog, /* and */",
      "  div#loading-bar:hover { color: red }",
      "#loading-bar { color: blue }",
      "@media (width > 9px) { .dialog { :is(.splash-start-button) & { color: red } } }",
    ].join("\n"),
    "src/css/more.css": "#loading-bar { color: red }",
    "index.html":
      "<title>A</title>\n<style>#loading-text { color: red }</style><style>#loading-text { top: 0 }</style>",
  });
  assert.deepEqual(found, [
    'index.html:2:8 hint: "#loading-text"',
    'src/css/main.css:3:6 hint: "#loading-bar"',
    'src/css/main.css:5:38 hint: ".splash-start-button"',
    'src/css/more.css:1:1 hint: "#loading-bar"',
  ]);
});

Deno.test("a name in a comment, a value, a longer name or :not() is not aimed at", async () => {
  const css = '/* #loading-bar {} */ a[href="#loading-bar"], #loading-bar-2, .loading-bar, a:not(#loading-bar) ' +
    '{ content: "#loading-bar {" }';
  assert.deepEqual(await hints({ ...GAME, "src/css/main.css": css }), []);
});

Deno.test("a class that the game itself uses gets no hint, nor does a game in Storykiln's layout", async () => {
  const css = ".splash-start-button, #loading-text { color: red }";
  const own = {
    "src/scripts/main.narrat": "main:\n  \"<b id='loading-text'>Wait</b>\"\n",
    "src/config/common.yaml": "menuButtons: { new-game: { text: Go, cssClass: big splash-start-button } }",
  };
  assert.deepEqual(await hints({ ...own, "src/css/main.css": css }), []);
  assert.deepEqual(await hints({ ...HELLO, "css/main.css": css }), []);
});
