import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { type Files, tempFolder } from "../support/files.ts";
import { buildGame } from "../support/site.ts";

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
  "highlighted-tooltip-keyword",
];

async function built(files: Files, extension: RegExp): Promise<string> {
  using folder = tempFolder({ "scripts/main.narrat": 'main:\n  "Hello."', ...files });
  const site = [...await buildGame(folder.path)].filter(([path]) => extension.test(path));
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
