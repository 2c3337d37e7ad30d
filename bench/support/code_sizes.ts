/** The gzipped bytes of code that parts of the player add to the smallest game. */
import { gzipSync } from "node:zlib";
import { KINDS_OF_WORLD, WREN_GAME } from "../../tests/browser/world/every_part.ts";
import { EVERY_COMMAND, stageGame } from "../../tests/engine/stage/games.ts";
import type { Files } from "../../tests/support/files.ts";
import { HELLO, siteOf } from "../../tests/support/site.ts";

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

/** All of a game's JavaScript and CSS. */
async function codeBytesOf(game: Files): Promise<number> {
  const code = [...await siteOf(game)].filter(([path]) => /\.(js|css)$/.test(path));
  return code.reduce((sum, [, content]) => sum + gzipSync(content).length, 0);
}

export async function addedBytes(game: Files): Promise<number> {
  return await codeBytesOf(game) - await codeBytesOf(HELLO);
}

/** Without poses, the game gets no portraits, which are not the stage's. The fetching ahead counts. */
export function stageBytes(): Promise<number> {
  const game = { ...stageGame([...EVERY_COMMAND, ...EVERY_TEXT]), "config/characters.yaml": "characters: { ada: {} }" };
  return addedBytes(game);
}

/** Beyond the same game in JavaScript. */
export async function wrenGameBytes(): Promise<number> {
  return await codeBytesOf(WREN_GAME) - await codeBytesOf(KINDS_OF_WORLD.classes);
}
