import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMMAND_GROUPS } from "../../../src/engine/commands/mod.ts";
import { bundle } from "../../../src/build/link/bundler.ts";
import { type Files, PROJECT } from "../../support/files.ts";
import { HELLO, siteOf } from "../../support/site.ts";

/** A class name or an API that only one feature mentions. */
const MARKS = [
  "viewport-layer",
  "hud-stat",
  "AudioContext",
  "player-input-field",
  "skill-check",
  "dialog-picture",
  "card-title",
  "fetchPriority",
  "floating-tooltip-title",
];

async function built(files: Files, extension: RegExp): Promise<string> {
  const site = [...await siteOf({ ...HELLO, ...files })].filter(([path]) => extension.test(path));
  return site.map(([, content]) => Buffer.from(content).toString()).join("\n");
}

async function marksIn(files: Files): Promise<string[]> {
  const code = await built(files, /\.(js|css)$/);
  return MARKS.filter((mark) => code.includes(mark));
}

Deno.test("a game gets the code and the styles of only those features that it uses", async () => {
  assert.deepEqual(await marksIn({}), []);
  const files = {
    "scripts/main.narrat": 'main:\n  set data.name (text_field "Name?")',
    "config/common.yaml": "hudStats: {gold: {name: Gold, startingValue: 1}}",
  };
  assert.deepEqual(await marksIn(files), ["hud-stat", "player-input-field"]);
});

Deno.test("the README's game starts with one script and one style sheet", async () => {
  const [, script] = readFileSync(join(PROJECT, "README.md"), "utf8").match(/^```narrat\n([^]*?)^```/m)!;
  const site = await siteOf({ "scripts/main.narrat": script });
  const page = Buffer.from(site.get("index.html")!).toString();
  const named = [...site].filter(([path]) => /\.(js|css)$/.test(path) && page.includes(path));
  assert.equal(named.length, 2);
});

Deno.test("fonts become faces that swap in, and a missing file gets no face", async () => {
  const css = await built({
    "config/fonts.yaml": `fontSets:
      default:
        body: {name: Quill, fontFamily: "Quill, serif", files: [{file: quill.ttf, options: {weight: 700}}, gone.ttf]}`,
    "public/quill.ttf": "font",
  }, /\.css$/);
  assert.deepEqual(css.replace(/quill\.\w+\.ttf/, "quill.ttf").match(/@font-face\{.*?\}/g), [
    '@font-face{font-family:"Quill";src:url("../assets/quill.ttf");font-display:swap;font-weight:700}',
  ]);
  assert.match(css, /#narrat\{--font-body:Quill, ?serif\}/);
});

Deno.test("a player that imports a command gets none of its table", async () => {
  const tables = COMMAND_GROUPS.map(({ module, commands }) => ({
    module,
    names: Object.values(commands).flatMap(({ run }) => run?.name ?? []),
  }));
  const leaks = await Promise.all(tables.map(async ({ module, names }) => {
    const contents = `export { ${[...new Set(names)]} } from ${JSON.stringify(fileURLToPath(module))};`;
    const stdin = { contents, resolveDir: PROJECT };
    const { outputFiles } = await bundle({ stdin, format: "esm", define: { "import.meta.url": '""' } });
    return /[,{](doc|about):["'`]/.test(outputFiles![0].text) ? [basename(module)] : [];
  }));
  assert.deepEqual(leaks.flat(), []);
});

Deno.test("a game without the stage has none of its code, also in what is fetched late", async () => {
  assert.doesNotMatch(await built({}, /\.js$/), /\.stage\b/);
});

Deno.test("a staged game starts as a visual novel, unless it asks for the panel or is narrat's", async () => {
  const startsInAdv = async (files: Files) =>
    Buffer.from((await siteOf(files)).get("index.html")!).includes('"mode":"adv"');
  const script = "main:\n  bg none";
  const staged = { "scripts/main.narrat": script };
  assert.equal(await startsInAdv(staged), true);
  assert.equal(await startsInAdv({ "scripts/main.narrat": "main:\n  shake" }), false);
  assert.equal(await startsInAdv({ "src/scripts/main.narrat": script }), false);
  for (const panel of ["mode: panel", "overlayMode: false"]) {
    assert.equal(await startsInAdv({ ...staged, "config/common.yaml": `dialogPanel: {${panel}}` }), false);
  }
});
