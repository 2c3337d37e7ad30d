import assert from "node:assert/strict";
import { advance, newGame } from "../../src/engine/inputs.ts";
import { pick } from "../../src/engine/pick.ts";
import { Checkpoints } from "../../src/engine/rollback/checkpoints.ts";
import { rollBack } from "../../src/engine/rollback/roll_back.ts";
import { press } from "../../src/engine/world/mod.ts";
import { GARDEN } from "../build/maps/ascii/games.ts";
import { type Source, startGame } from "../support/story.ts";

async function start(source: Source) {
  const { game } = await startGame(source);
  const checkpoints = new Checkpoints(game);
  checkpoints.note();
  const act: typeof game.act = (action, ...args) => game.act(action, ...args).then(() => checkpoints.note());
  return { game, checkpoints, act, back: () => act(rollBack, checkpoints), line: () => game.state.log.at(-1)?.text };
}

Deno.test("150 lines and choices are undone one by one, with global data and config, and replay alike", async () => {
  const { game, act, back, checkpoints } = await start(`
    main:
      add global.turns 1
      set config.common.gameTitle (concat "Turn " $global.turns)
      "You throw %{$die}."
      choice:
        "Again?"
        "Yes":
          set die (random 1 1000)
      jump main
  `);
  const snapshot = () =>
    structuredClone({ ...game.state, configChanges: 0, profile: game.profile, title: game.config.common.gameTitle });
  const forward = () => act(game.state.pause?.kind === "choice" ? pick : advance, 0);
  const moments = [snapshot()];
  for (let step = 0; step < 150; step++) moments.push(await forward().then(snapshot));
  for (const { log, ...rest } of moments.toReversed().slice(1)) {
    await back();
    const { log: restored, ...now } = snapshot();
    assert.deepEqual([now, restored.slice(-30)], [rest, log.slice(-30)]);
  }
  assert.equal(checkpoints.previous, undefined);
  for (const moment of moments.slice(1)) assert.deepEqual(await forward().then(snapshot), moment);
});

Deno.test("a barrier and a new game end the way back, a passing line is no stop, and achievements stay", async () => {
  const { game, act, back, line, checkpoints } = await start({
    "config/achievements.yaml": "achievements: { won: { name: Won, description: x } }",
    "scripts/main.narrat":
      'main:\n  "a"\n  rollback_barrier\n  "b"\n  narrate c 9 true\n  unlock_achievement won\n  "d"',
  });
  for (let step = 0; step < 3; step++) await act(advance);
  await back();
  assert.equal(line(), "b");
  await back();
  assert.deepEqual([line(), Object.keys(game.profile.achievements)], ["b", ["won"]]);
  await act(advance);
  await act(newGame, 1);
  assert.equal(checkpoints.previous, undefined);
});

Deno.test("steps on a map are no checkpoints, and a step back restores the map", async () => {
  const { game, act, back, line } = await start(GARDEN);
  await act(advance);
  await act(press, "RIGHT");
  await act(press, "RIGHT");
  await act(advance);
  await act(advance);
  assert.equal(game.state.world!.player, undefined);
  await back();
  assert.deepEqual([line(), game.state.world!.player!.map], ["Mrrp.", "garden"]);
  await back();
  await back();
  assert.deepEqual([line(), game.state.world], ["You reach the garden.", undefined]);
});

Deno.test("rollback is off in narrat's layout and where the config says so", async () => {
  const main = 'main:\n  "a"\n  "b"\n';
  const games: [Source, boolean][] = [
    [{ "src/scripts/main.narrat": main }, false],
    [{ "src/scripts/main.narrat": main, "src/config/common.yaml": "saves: { rollback: true }" }, true],
    [{ "scripts/main.narrat": main, "config/common.yaml": "saves: { rollback: false }" }, false],
  ];
  for (const [source, isOn] of games) {
    const { act, checkpoints } = await start(source);
    await act(advance);
    assert.equal(checkpoints.previous !== undefined, isOn);
  }
});
