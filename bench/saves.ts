/** The size of a save, and what a line costs with its autosave and its checkpoint. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { loadStory } from "../src/build/link/story.ts";
import { prepare } from "../src/cli/support/playtesting.ts";
import { Game } from "../src/engine/game.ts";
import type { Story } from "../src/engine/host.ts";
import { advance, newGame } from "../src/engine/inputs.ts";
import { pick } from "../src/engine/pick.ts";
import { Checkpoints } from "../src/engine/rollback/checkpoints.ts";
import { createSave, packProfile } from "../src/engine/save/mod.ts";
import { playThrough, scripted } from "../src/headless/playthrough.ts";
import { MAX_PICTURE_LENGTH } from "../src/player/saves/picture.ts";
import { EXAMPLE, playEveryLine } from "../tests/example/support.ts";
import { compileStory } from "../tests/support/story.ts";
import { type Figure, inTurn, median } from "./support/figures.ts";

const TIMED_LINES = 500;
const ROUNDS = 9;

export default async function saves(): Promise<Figure[]> {
  const [short, long] = [await compileStory(scenes(100)), await compileStory(scenes(5000))];
  const timer = async (story: Story, linesPlayed: number) => {
    const line = await player(story);
    for (let done = 0; done < linesPlayed; done++) await line();
    return async (): Promise<number> => {
      const start = performance.now();
      for (let done = 0; done < TIMED_LINES; done++) await line();
      return (performance.now() - start) * 1000 / TIMED_LINES;
    };
  };
  const timers = [
    await timer(short, 500),
    await timer(long, 500),
    await timer(long, 20_000),
    await timer(long, 100_000),
  ];
  const [small, large, late, later] = (await inTurn(ROUNDS, ...timers)).map(median);
  const flat = (name: string, value: number, other: string, base: number): Figure => (
    { name, unit: "µs", value, beside: { name: other, value: base }, target: { ratio: 1.5 } }
  );
  return [
    { name: "The example's largest save", unit: "kB", value: await largestSave() / 1000 },
    flat("A line: in a story of 50,000", large, "of 1,000", small),
    flat("A line: after 20,000 played", late, "after 500", large),
    flat("A line: after 100,000 played", later, "after 500", large),
  ];
}

/** A ring of scenes, each of ten lines with an effect and a choice of its own. */
function scenes(count: number): string {
  const scene = (n: number): string =>
    `s${n}:\n${[1, 2, 3, 4].map((line) => `  "Line ${line} of scene ${n}, of a usual length."\n`).join("")}` +
    `  add data.scenes 1\n  choice:\n    "Way ${n}?"\n    "Left ${n}":\n      "You go left."\n  jump s${
      (n + 1) % count
    }\n`;
  return `main:\n  jump s0\n${Array.from({ length: count }, (_, n) => scene(n)).join("")}`;
}

/** Gives the function that does what the browser's player does for a line, short of drawing and storing it. */
async function player(story: Story): Promise<() => Promise<string>> {
  const game = new Game(story, { now: Date.now, effect() {} });
  await game.act(newGame, 1);
  const checkpoints = new Checkpoints(game);
  return async () => {
    await (game.state.pause?.kind === "choice" ? game.act(pick, 0) : game.act(advance));
    const save = createSave(game);
    checkpoints.note(save);
    return JSON.stringify(save) + JSON.stringify(packProfile(game.profile));
  };
}

/** In bytes, of a named save with the largest picture, at every line and step on the way to each ending. */
async function largestSave(): Promise<number> {
  const build = await prepare(EXAMPLE, {});
  const { endings } = await playEveryLine(build);
  const marks = { name: "A name for this save", run: Date.now(), picture: "x".repeat(MAX_PICTURE_LENGTH) };
  const sizes: number[] = [];
  for (const { answers } of endings) {
    const fault = await playThrough(await loadStory(build), 1, {
      ...scripted([...answers]),
      atPause(game) {
        sizes.push(Buffer.byteLength(JSON.stringify({ ...createSave(game), ...marks })));
        return Promise.resolve(game);
      },
    });
    assert.equal(fault, undefined);
  }
  assert.ok(sizes.length > 0, "No ending was found.");
  return Math.max(...sizes);
}
