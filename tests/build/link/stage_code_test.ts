import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { EVERY_COMMAND, stageGame } from "../../engine/stage/games.ts";
import { HELLO, siteOf } from "../../support/site.ts";

Deno.test("a game that does not use the stage gets none of its commands, drawing or style", async () => {
  const marksIn = async (files: Parameters<typeof siteOf>[0]) => {
    const code = [...await siteOf(files)].filter(([path]) => /\.(js|css)$/.test(path))
      .map(([, content]) => Buffer.from(content).toString()).join();
    return [/far-left/, /shutter/, /webgl/, /\.stage\b[^;{}()]*\{[\w-]+:/].map((mark) => mark.test(code));
  };
  assert.deepEqual(await marksIn(stageGame(EVERY_COMMAND)), [true, true, true, true]);
  assert.deepEqual(await marksIn(HELLO), [false, false, false, false]);
});
