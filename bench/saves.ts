/** The size of a save, and what a line costs with its autosave and its checkpoint. */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { prepare } from "../src/cli/support/playtesting.ts";
import { Game } from "../src/engine/game.ts";
import type { Story } from "../src/engine/host.ts";
import { advance, newGame } from "../src/engine/inputs.ts";
import { pick } from "../src/engine/pick.ts";
import { Checkpoints } from "../src/engine/rollback/checkpoints.ts";
import { createSave, packProfile } from "../src/engine/save/mod.ts";
import { startGame, STILL } from "../tests/browser/player/support.ts";
import { EXAMPLE, playEveryLine, saveSizes } from "../tests/example/support.ts";
import { launchChromium } from "../tests/support/chromium.ts";
import { tempFolder } from "../tests/support/files.ts";
import { compileStory } from "../tests/support/story.ts";
import { type Figure, inTurn, median, sizeFigure } from "./support/figures.ts";
import { generate, timeStorykiln } from "./support/processes.ts";
import { readSite, visit } from "./support/visit.ts";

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
    { ...sizeFigure("The example's largest save, without its picture", await largestSave()), target: { value: 10 } },
    {
      ...sizeFigure("Stored at the first line: big game, scale 10", await storedAtFirstLine(10)),
      beside: { name: "scale 1", value: await storedAtFirstLine(1) / 1000 },
      target: { ratio: 1.25 },
    },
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

/** In bytes, on the walkthroughs and on a playtest's way to each ending. */
async function largestSave(): Promise<number> {
  const build = await prepare(EXAMPLE, {});
  const { endings } = await playEveryLine(build);
  return Math.max(...await saveSizes(build, endings.map(({ answers }) => answers)));
}

/** The bytes of all that a browser stores at the first line of the big game: both storages, cookies and IndexedDB. */
async function storedAtFirstLine(scale: number): Promise<number> {
  using scratch = tempFolder();
  const [game, dest] = [join(scratch.path, "game"), join(scratch.path, "site")];
  generate("make-big-game.mjs", game, scale);
  timeStorykiln("build", game, "--dest", dest);
  await using browser = await launchChromium();
  await using site = await visit(browser, readSite(dest), STILL);
  const { page } = site;
  await page.goto(site.url);
  await startGame(page, "First line.");
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes(":auto-")));
  const { cookies, origins } = await page.context().storageState({ indexedDB: true });
  const session = await page.evaluate(() => ({ ...sessionStorage }));
  return Buffer.byteLength(JSON.stringify([cookies, origins.map((stored) => ({ ...stored, origin: "" })), session]));
}
