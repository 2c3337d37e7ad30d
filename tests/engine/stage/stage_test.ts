import assert from "node:assert/strict";
import { Game } from "../../../src/engine/game.ts";
import { advance, elapse, newGame } from "../../../src/engine/inputs.ts";
import { interrupt } from "../../../src/engine/interpreter/interrupt.ts";
import { Checkpoints } from "../../../src/engine/rollback/checkpoints.ts";
import { rollBack } from "../../../src/engine/rollback/roll_back.ts";
import { checkSave } from "../../../src/engine/save/check.ts";
import { createSave } from "../../../src/engine/save/mod.ts";
import { press } from "../../../src/engine/world/mod.ts";
import { upcoming } from "../../../src/player/features/preload/upcoming.ts";
import { GARDEN, presses } from "../../build/maps/ascii/games.ts";
import { compileStory, play, reload, startGame } from "../../support/story.ts";
import { EVERY_COMMAND, stageGame } from "./games.ts";

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

/** The stage at each line, and the length of each wait. */
async function perform(lines: string[], manner: "watched" | "skipped" | "reloaded" = "watched") {
  let now = 0;
  const effects: Record<string, unknown>[] = [];
  const story = await compileStory(stageGame(lines));
  let game = new Game(story, { now: () => now, effect: (one) => one.type === "stage" && effects.push(plain(one)) });
  const [stages, waits] = [[], []] as [ReturnType<typeof plain>[], number[]];
  await game.act(newGame, 1);
  for (let pause = game.state.pause; pause; pause = game.state.pause) {
    if (pause.kind === "timer") {
      const half = pause.ms / 2;
      waits.push(pause.ms);
      for (let part = 0; part < 2; part++) {
        if (manner !== "skipped") now += half;
        if (manner === "reloaded") game = await reload(game);
        await game.act(elapse, half);
      }
    } else {
      if (manner === "reloaded") game = await reload(game);
      stages.push(plain(game.state.stage));
      await game.act(advance);
    }
  }
  return { stages, waits, effects, fault: game.fault?.message };
}

Deno.test("every command leaves the same stage when watched, skipped, or saved in mid-transition", async () => {
  const { stages, fault } = await perform(EVERY_COMMAND);
  assert.equal(fault, undefined);
  assert.deepEqual(stages[3], {
    background: "gate.png",
    camera: { x: 60, y: 40, zoom: 2, angle: 15 },
    distortion: { strength: 0.008, scale: 8, speed: 0.5, normalMap: "water.png" },
    actors: [
      { id: "bo", image: "bo.png", x: 73, y: 100, zoom: 1, flipped: false },
      { id: "ada", image: "ada_happy.png", x: 80, y: 55, zoom: 1.5, flipped: true },
    ],
    tint: "#88f",
    saturation: 0.5,
    overlays: [{ id: "rain", image: "rain.png", columns: 4, rows: 2, frames: 8, fps: 12, loop: true, blend: "normal" }],
    shake: 3,
    busyUntil: 0,
  });
  assert.deepEqual([stages[4].actors.length, stages[4].shake, stages[4].overlays], [1, 0, []]);
  assert.deepEqual((await perform(EVERY_COMMAND, "skipped")).stages, stages);
  assert.deepEqual((await perform(EVERY_COMMAND, "reloaded")).stages, stages);
  assert.deepEqual((await play(stageGame(EVERY_COMMAND))).said, ["One.", "Two.", "Three.", "Four.", "Five."]);
});

Deno.test("rollback restores the stage of each line, also from the middle of a transition", async () => {
  const { stages } = await perform(EVERY_COMMAND);
  const { game } = await startGame(stageGame([...EVERY_COMMAND, "bg hall.png", "shake"]));
  const checkpoints = new Checkpoints(game);
  while (game.state.stage?.background !== "hall.png") {
    checkpoints.note();
    await (game.state.pause?.kind === "timer" ? game.act(elapse, Infinity) : game.act(advance));
  }
  for (const stage of stages.toReversed()) {
    await game.act(rollBack, checkpoints);
    checkpoints.note();
    assert.deepEqual(plain(game.state.stage), stage);
  }
});

Deno.test("a transition is a name, a file or an entry of the config, and may be left out", async () => {
  const { effects } = await perform([
    "bg gate.png wipe-right 800",
    "bg hall.png 300 ease-in",
    "bg gate.png iris",
    "bg hall.png iris.png",
    "show ada idle melt.frag ease",
    "hide ada shutter-down",
    "bg none cut",
  ]);
  const summary = ({ ms, easing, transition }: ReturnType<typeof plain>) =>
    [transition.kind, transition.mask ?? transition.shader ?? transition.direction, ms, easing].join(" ");
  assert.deepEqual(effects.map(summary), [
    "wipe right 800 linear",
    "fade right 300 ease-in",
    "mask iris.png 900 ease-out",
    "mask iris.png 500 linear",
    "shader melt.frag 500 ease",
    "shutter down 500 linear",
  ]);
  assert.deepEqual([effects[1].from, effects[1].to], ["gate.png", "hall.png"]);
});

Deno.test("wait_all waits for what is left of the longest command that runs alongside", async () => {
  const lines = ["meanwhile bg gate.png 2000", "meanwhile (shake 1 900)", "wait 300", "show ada idle", "wait_all"];
  for (const manner of ["watched", "reloaded"] as const) {
    assert.deepEqual((await perform([...lines, "wait_all"], manner)).waits.slice(0, 2), [300, 500]);
  }
  assert.deepEqual((await perform([...lines, "wait_all"])).waits, [300, 500, 1200]);
  assert.deepEqual((await perform(["meanwhile shake", "bg gate.png 900", "wait_all"], "skipped")).waits, [900]);
});

Deno.test("characters without a place spread out, and one who is absent stops nothing", async () => {
  const { stages } = await perform([
    "move bo left",
    "hide bo",
    "show ada idle",
    "show bo idle",
    "show ada happy",
    '"."',
  ]);
  assert.deepEqual(stages[0].actors.map(({ id, x }: { id: string; x: number }) => [id, x]), [["ada", 50], ["bo", 27]]);
});

Deno.test("a computed argument that is wrong is quoted", async () => {
  const faultOf = async (value: string, line: string) =>
    (await perform(["show ada idle cut", `set v ${value}`, line])).fault;
  assert.equal(await faultOf("-1", "bg gate.png fade $v"), "Expected a number of 0 or more, but got -1.");
  assert.equal(await faultOf("800", "bg gate.png $v"), "Expected a string, but got 800.");
  assert.equal(await faultOf("constructor", "move ada $v"), 'Unknown place "constructor".');
  assert.equal(await faultOf("jig", "gesture ada $v"), 'Expected one of hop, shake, nod, but got "jig".');
});

Deno.test("a map uncovers itself when it is entered, and when its cutscene ends", async () => {
  const script =
    'main:\n  bg gate.png wipe-right 800\n  enter_map garden\n  "In."\nmeet_cat:\n  bg hall.png\n  "Mrrp."\n';
  const files = { ...stageGame([]), ...GARDEN, "scripts/main.narrat": script };
  const { game } = await startGame(files);
  assert.deepEqual(game.state.pause, { kind: "timer", ms: 800, skippable: true });
  await game.act(elapse, 800);
  assert.equal(game.state.stage, undefined);
  await game.act(advance);
  assert.deepEqual((await play(files, presses("rr"))).said, ["In.", "A cat.", "Mrrp."]);
  await game.act(interrupt, "meet_cat");
  await game.act(press, "DOWN");
  await game.act(elapse, 500);
  assert.equal(plain(game.state).stage.background, "hall.png");
  await game.act(advance);
  assert.deepEqual([game.state.stage, game.running], [undefined, false]);
});

Deno.test("pictures, masks, sheets, normal maps and shaders are known ahead, the nearest first", async () => {
  const lines = ['"Soon."', "meanwhile bg gate.png iris", "show ada happy melt", "bg none", "jump next"];
  const { game } = await startGame(stageGame(lines, "next:\n  bg_distort pond\n  overlay rain\n"));
  assert.deepEqual(
    [...upcoming(game).pictures].join(" "),
    "@empty gate.png iris.png ada_happy.png melt.frag water.png rain.png",
  );
});

Deno.test("a save with a damaged stage is refused", async () => {
  const { game } = await startGame(stageGame(["show ada idle"]));
  checkSave(createSave(game));
  Object.assign(game.state.stage!, { actors: [null] });
  assert.throws(() => checkSave(createSave(game)), /damaged/);
});
