/** The size of a save, and what a line costs with its autosave and its checkpoint. */
import { join } from "node:path";
import { Game } from "../src/engine/game.ts";
import type { Story } from "../src/engine/host.ts";
import { advance, elapse, newGame, submitText } from "../src/engine/inputs.ts";
import { pick } from "../src/engine/pick.ts";
import { Checkpoints } from "../src/engine/rollback/checkpoints.ts";
import { createSave, packProfile } from "../src/engine/save/mod.ts";
import type { Save } from "../src/format/save.ts";
import { MAX_PICTURE_LENGTH } from "../src/player/saves/picture.ts";
import { PROJECT } from "../tests/support/files.ts";
import { prepareGame } from "../tests/support/site.ts";
import { compileStory } from "../tests/support/story.ts";
import { type Figure, inTurn, median } from "./support/figures.ts";

/** The labels that the example's screens and map start, in the order of its story. */
const TOUR = "look_at_kiln take_cup go_outside signpost cottage_door meet_flick meet_odo pine_cones meet_flick";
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
    { name: "The example's largest save", unit: "kB", value: await largestSave() / 1000, target: { value: 10 } },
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

function answer(game: Game, option = 0): Promise<void> {
  const { pause } = game.state;
  if (pause?.kind === "choice") return game.act(pick, option % pause.options.length);
  if (pause?.kind === "text") return game.act(submitText, "Robin");
  return pause && "ms" in pause ? game.act(elapse, pause.ms) : game.act(advance);
}

async function start(story: Story): Promise<Game> {
  const game = new Game(story, { now: Date.now, effect() {} });
  await game.act(newGame, 1);
  return game;
}

/** Gives the function that does what the browser's player does for a line, short of drawing and storing it. */
async function player(story: Story): Promise<() => Promise<string>> {
  const game = await start(story);
  const checkpoints = new Checkpoints(game);
  return async () => {
    await answer(game);
    const save = createSave(game);
    checkpoints.note(save);
    return JSON.stringify(save) + JSON.stringify(packProfile(game.profile));
  };
}

async function largestSave(): Promise<number> {
  const game = await start(await (await prepareGame(join(PROJECT, "content"))).loadStory());
  const saves: Save[] = [];
  for (const label of [undefined, ...TOUR.split(" "), "feed_flick"]) {
    if (label) await game.act(() => game.jump(label));
    for (let turn = 0; game.running; turn++) {
      if (game.fault) throw new Error(game.fault.message);
      saves.push(createSave(game));
      await answer(game, turn);
    }
    if (game.state.lastJump === "lantern_night") break;
  }
  const marks = { name: "A name for this save", run: Date.now(), picture: "x".repeat(MAX_PICTURE_LENGTH) };
  return Math.max(...saves.map((save) => new TextEncoder().encode(JSON.stringify({ ...save, ...marks })).length));
}
