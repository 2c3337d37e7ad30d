/** The gzipped bytes of the stage and of Wren, which tests guard and benchmarks report. */
import { join } from "node:path";
import { build, stop } from "esbuild";
import { addedBytes, KINDS_OF_WORLD } from "../browser/world/every_part.ts";
import { EVERY_COMMAND, stageGame } from "../engine/stage/games.ts";
import { PROJECT } from "./files.ts";

export const STAGE_BUDGET = 15_000;
export const WREN_RUNTIME_BUDGET = 8000;
export const WREN_GAME_BUDGET = 10_000;

const EVERY_TEXT = [
  "text_mode nvl",
  "new_page",
  'talk ada idle "<wave>Hello</wave> <color gold>there</color>."',
  'append_text " Again."',
  "text_mode bubble",
  "bubble_at ada",
  "text_box hide",
  "flip_face ada",
  "continue_icon done",
];

/** Without poses, the game gets no portraits, which are not the stage's. The fetching ahead counts. */
export function stageBytes(): Promise<number> {
  const game = { ...stageGame([...EVERY_COMMAND, ...EVERY_TEXT]), "config/characters.yaml": "characters: { ada: {} }" };
  return addedBytes(game, true);
}

const { "objects/Bee.js": _, ...MAPS } = KINDS_OF_WORLD.classes;

export const WREN_GAME = { ...MAPS, "objects/Bee.wren": "class Bee is Entity {\nupdate(level) { x = x + 1 }\n}" };

/** Beyond the same game in JavaScript. */
export async function wrenGameBytes(): Promise<number> {
  return await addedBytes(WREN_GAME, true) - await addedBytes(KINDS_OF_WORLD.classes, true);
}

/** Minified, with the whole core and `random`. */
export async function wrenRuntime(): Promise<string> {
  const entryPoints = [join(PROJECT, "src/engine/wren/mod.ts")];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: "esm", write: false });
  await stop();
  return outputFiles[0].text;
}
