import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { EVERY_COMMAND, stageGame } from "../../engine/stage/games.ts";
import { HELLO } from "../../support/site.ts";
import { addedBytes, siteOf } from "../world/every_part.ts";

const STAGE_BUDGET = 15_000;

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

Deno.test("the stage with every feature adds at most 15 kB of gzipped code, on demand included", async () => {
  // Without poses, the game gets no portraits, which are not the stage's. The fetching ahead counts.
  const game = { ...stageGame([...EVERY_COMMAND, ...EVERY_TEXT]), "config/characters.yaml": "characters: { ada: {} }" };
  const added = await addedBytes(game, true);
  assert.ok(added <= STAGE_BUDGET, `The stage adds ${added} bytes.`);
});

Deno.test("a game that does not use the stage gets none of its commands, drawing or style", async () => {
  const marksIn = async (files: Parameters<typeof siteOf>[0]) => {
    const code = [...await siteOf(files)].filter(([path]) => /\.(js|css)$/.test(path))
      .map(([, content]) => Buffer.from(content).toString()).join();
    return [/far-left/, /shutter/, /webgl/, /\.stage\b[^;{}()]*\{[\w-]+:/].map((mark) => mark.test(code));
  };
  assert.deepEqual(await marksIn(stageGame(EVERY_COMMAND)), [true, true, true, true]);
  assert.deepEqual(await marksIn(HELLO), [false, false, false, false]);
});
