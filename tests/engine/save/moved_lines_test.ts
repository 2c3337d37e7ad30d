import assert from "node:assert/strict";
import * as fc from "fast-check";
import type { Game } from "../../../src/engine/game.ts";
import { advance } from "../../../src/engine/inputs.ts";
import { pick } from "../../../src/engine/pick.ts";
import { compileStory, reload, startGame } from "../../support/story.ts";
import { type Draw, drawFrom, editAtRandom, randomStory, sourceOf } from "./random_story.ts";

function step(game: Game, draw: Draw) {
  const { pause } = game.state;
  return pause?.kind === "choice" ? game.act(pick, draw(pause.options.length)) : game.act(advance);
}

Deno.test("after random edits a save resumes on its line with its variables, and no effect runs twice", async () => {
  let resumed = 0;
  const numbers = fc.noBias(fc.array(fc.nat(9999), { minLength: 200, maxLength: 200 }));
  const property = fc.asyncProperty(fc.noShrink(numbers), async (numbers) => {
    const draw = drawFrom(numbers);
    const labels = randomStory(draw);
    const before = sourceOf(labels);
    const { game: old } = await startGame(before);
    for (let steps = draw(12); steps > 0 && old.running; steps--) await step(old, draw);
    if (!old.running) return;
    const { text } = old.state.log.at(-1)!;
    for (let edits = 1 + draw(4); edits > 0; edits--) editAtRandom(labels, draw, `"${text}"`);
    const after = sourceOf(labels);
    const story = `At "${text}" of\n${before}\nwhich became\n${after}`;
    const game = await reload(old, await compileStory(after));
    if (text !== "…" && after.includes(`"${text}"`)) {
      resumed++;
      assert.deepEqual([game.state.log.at(-1)!.text, game.state.data], [text, old.state.data], story);
      assert.equal(game.state.pause?.kind, old.state.pause?.kind, story);
    }
    while (game.running && !game.fault) await step(game, draw);
    assert.equal(game.fault, undefined, story);
    const twice = Object.keys(game.state.data).filter((counter) => game.state.data[counter] !== 1);
    assert.equal(twice.length, 0, `${twice} ran twice. ${story}`);
  });
  await fc.assert(property, { seed: 6, numRuns: 250 });
  assert.ok(resumed > 80, `Only ${resumed} runs kept their line.`);
});
