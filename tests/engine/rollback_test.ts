import assert from "node:assert/strict";
import * as fc from "fast-check";
import { advance, newGame, submitText } from "../../src/engine/inputs.ts";
import { pick } from "../../src/engine/pick.ts";
import { Checkpoints } from "../../src/engine/rollback/checkpoints.ts";
import { rollBack, rollForward } from "../../src/engine/rollback/roll_back.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { readSave } from "../../src/engine/save/read.ts";
import { passTime, press } from "../../src/engine/world/mod.ts";
import { GARDEN, yaml } from "../build/maps/ascii/games.ts";
import { type Source, startGame } from "../support/story.ts";

async function start(source: Source) {
  const { game } = await startGame(source);
  const losses: number[] = [];
  const checkpoints = new Checkpoints(game, (lostTime) => losses.push(lostTime));
  checkpoints.note();
  const act: typeof game.act = (action, ...args) =>
    game.act(action, ...args).then(() => checkpoints.note(undefined, true));
  const buttons = { u: "UP", d: "DOWN", l: "LEFT", r: "RIGHT" };
  return {
    game,
    checkpoints,
    losses,
    act,
    back: () => act(rollBack, checkpoints),
    forward: () => act(rollForward, checkpoints),
    line: () => game.state.log.at(-1)?.text,
    async move(letters: string) {
      for (const letter of letters) await act(press, buttons[letter]);
    },
    /** All that a step must restore, without the keys that are undefined. */
    whole: () => JSON.parse(JSON.stringify([readSave(createSave(game)), game.state.log, game.profile])),
  };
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

Deno.test("a move that starts a dialog is undone by one step back, which restores the map", async () => {
  const { game, act, back, line } = await start(GARDEN);
  await act(advance);
  await act(press, "RIGHT");
  const beside = game.state.world!.player!.x;
  await act(press, "RIGHT");
  await act(advance);
  await act(advance);
  assert.equal(game.state.world!.player, undefined);
  await back();
  assert.deepEqual([line(), game.state.world!.player!.map], ["Mrrp.", "garden"]);
  await back();
  await back();
  assert.deepEqual([game.running, game.state.world!.player!.x], [false, beside]);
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

const CRATES = `player: { sprite: 0, position: [1, 1] }
templates:
  X: { sprite: 2 }
  o: { sprite: 3, onCollide: push }
  s: { sprite: 4, onCollide: sign }
map: |
  XXXXXXX
  X.o...X
  Xs....X
  XXXXXXX
`;

const CELLAR = {
  "maps/m.map.yaml": CRATES,
  "scripts/main.narrat": `main:
  "Down you go."
  enter_map m
push crate:
  var column (get_entity $crate column)
  if (&& (== (get_entity player column) (- $column 1)) (< $column 5)):
    move_entity $crate (+ $column 1) 1 0
    add global.pushes 1
sign:
  set data.die (random 1 1000)
  choice:
    "Read it?"
    "Yes":
      set data.name (text_field "Name?")
      "It says %{$data.die}."
    "No":
      add global.refusals 1
`,
};

Deno.test("the same answer keeps the way forward, and another answer or text gives it up", async () => {
  const { act, back, forward, checkpoints, losses, whole } = await start(`
    main:
      choice:
        "Which?"
        "One":
          "Fine."
        "Two":
          "Fine."
      set data.name (text_field "Name?")
      set global.die (random 1 1000)
      "Done."
  `);
  const answers = [() => act(pick, 0), () => act(advance), () => act(submitText, "Ada")];
  for (const answer of answers) await answer();
  const left = whole();
  for (const _ of answers) await back();
  for (const answer of answers.slice(0, 2)) await answer();
  await forward();
  assert.deepEqual([whole(), checkpoints.next, losses], [left, undefined, []]);
  await back();
  await act(submitText, "Bo");
  assert.deepEqual([checkpoints.next, losses.length], [undefined, 1]);
  for (const _ of answers) await back();
  await act(pick, 1);
  assert.deepEqual([checkpoints.next, losses.length], [undefined, 2]);
});

Deno.test("one step forward undoes a jump back over 60 lines, with the whole log and the way back", async () => {
  const { act, back, forward, line, checkpoints, whole } = await start(
    'main:\n  add global.n 1\n  "%{$global.n}"\n  jump main',
  );
  for (let step = 0; step < 61; step++) await act(advance);
  const left = whole();
  await act(rollBack, checkpoints, checkpoints.list[1]);
  assert.equal(line(), "2");
  await forward();
  assert.deepEqual(whole(), left);
  await back();
  assert.equal(line(), "61");
});

Deno.test("another answer gives up the way forward at once, also if a wait or a barrier follows it", async () => {
  for (const between of ["wait 500", "rollback_barrier"]) {
    const { act, back, checkpoints } = await start(
      `main:\n  choice:\n    "Which?"\n    "One":\n      "a"\n    "Two":\n      ${between}\n      "b"`,
    );
    await act(pick, 0);
    await back();
    assert.ok(checkpoints.next);
    await act(pick, 1);
    assert.equal(checkpoints.next, undefined);
  }
});

Deno.test("on a grid a push is a step, and a wall or the passing of time is none", async () => {
  const { game, act, back, forward, move, checkpoints, whole } = await start(CELLAR);
  await act(advance);
  const entered = whole();
  await move("r");
  await move("ul");
  await game.act(passTime, 1000).then(() => checkpoints.note());
  const pushed = whole();
  assert.equal(game.profile.globalSaveData.pushes, 1);
  await back();
  assert.deepEqual(whole(), entered);
  await move("u");
  await forward();
  assert.deepEqual(whole(), pushed);

  await move("rr");
  for (const _ of "rrr") await back();
  await move("rr");
  assert.ok(checkpoints.next, "The same moves keep the way forward.");
  await move("d");
  assert.equal(checkpoints.next, undefined);
});

Deno.test("from a free walk a step back keeps the present, until the player walks again", async () => {
  const { game, act, back, forward, move, line, checkpoints, losses, whole } = await start({
    ...CELLAR,
    "maps/m.map.yaml": `movement: free\n${CRATES}`,
  });
  await act(advance);
  await move("rr");
  const walked = whole();
  await back();
  assert.deepEqual([line(), game.state.world], ["Down you go.", undefined]);
  await act(advance);
  await forward();
  assert.deepEqual([whole(), losses], [walked, []]);
  await back();
  await act(advance);
  await move("r");
  assert.deepEqual([checkpoints.next, losses.length], [undefined, 1]);
});

Deno.test("a long walk leaves the lines before it within reach, and a large state keeps fewer moves", async () => {
  const kept = async (values: number) => {
    const { game, act, move, checkpoints } = await start(CELLAR);
    game.state.data.large = Array(values).fill(0);
    await act(advance);
    await move("r" + "rl".repeat(values ? 10 : 150));
    const count = (kind: string) => checkpoints.list.filter(({ stop }) => stop === kind).length;
    return [count("line"), count("move")];
  };
  assert.deepEqual([await kept(0), await kept(60_000)], [[1, 200], [1, 10]]);
});

Deno.test("with rollback off, a move is no step", async () => {
  const { move, checkpoints } = await start({
    ...yaml(CRATES, "push sign"),
    "config/common.yaml": "saves: { rollback: false }",
  });
  await move("r");
  assert.deepEqual(checkpoints.list, []);
});

Deno.test("after any play, any run of steps back and as many forward gives the same state", async () => {
  for (const movement of ["grid", "free"]) {
    const { game, act, back, forward, move, checkpoints, whole } = await start({
      ...CELLAR,
      "maps/m.map.yaml": `movement: ${movement}\n${CRATES}`,
    });
    const inputs = fc.array(fc.constantFrom(..."udlrrd0011<>"), { minLength: 5, maxLength: 40 });
    const jumps = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 8 });
    let undone = 0;
    await fc.assert(
      fc.asyncProperty(fc.integer(), inputs, jumps, async (seed, inputs, jumps) => {
        await act(newGame, seed);
        for (const input of inputs) {
          const kind = game.state.pause?.kind;
          if (input === "<" || input === ">") await (input === "<" ? back() : forward());
          else if (kind === "choice") await act(pick, Number(input === "1"));
          else if (kind) await (kind === "text" ? act(submitText, input) : act(advance));
          else if (/\D/.test(input)) await move(input);
        }
        const left = [];
        for (const jump of jumps) {
          if (!checkpoints.previous) break;
          left.push(whole());
          const { list, previous } = checkpoints;
          await act(rollBack, checkpoints, list[Math.max(0, list.indexOf(previous) + 1 - jump)]);
        }
        undone += left.length;
        for (const state of left.reverse()) assert.deepEqual(await forward().then(whole), state);
      }),
      { seed: 15, numRuns: 150 },
    );
    assert.ok(undone > 150, `Only ${undone} steps were undone.`);
  }
});
