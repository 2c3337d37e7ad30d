/** How soon the playtest finds a fault that one route in thousands has, beside blind random play. */
import type { Story } from "../src/engine/host.ts";
import { DEFAULT_BUDGET } from "../src/headless/explore/search.ts";
import { playThrough } from "../src/headless/playthrough.ts";
import { playtest } from "../src/headless/report/playtest.ts";
import { asMain, behindPrefix, besideCounter, FLAG_LOCK, SUM_LOCK } from "../tests/headless/stories.ts";
import { compileStory } from "../tests/support/story.ts";
import { type Figure, inTurn, median } from "./support/figures.ts";

const ROUNDS = 3;

const WORKLOADS: [name: string, body: string, routes: number][] = [
  ["One of 6,561 sums", SUM_LOCK, 3 ** 8],
  ["One of 4,096 sets of flags", FLAG_LOCK, 2 ** 12],
  ["The sums, behind 15 other choices", behindPrefix(SUM_LOCK), 3 ** 8],
  ["The sums, beside an endless counter", besideCounter(SUM_LOCK), 3 ** 8],
];
const BLIND_PLAYS = 300;

export default async function playtestFigures(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, body, routes] of WORKLOADS) {
    const story = await compileStory(asMain(body));
    const [value, blind] = (await inTurn(ROUNDS, () => guided(story), () => blindly(story, routes))).map(median);
    figures.push({ name, unit: "ms", value, beside: { name: "random play", value: blind }, target: { ratio: 0.5 } });
  }
  return figures;
}

/** Until the fault is found and replayed. */
async function guided(story: Story): Promise<number> {
  const start = performance.now();
  const { faults } = await playtest(() => Promise.resolve(story), {
    budget: DEFAULT_BUDGET,
    onProgress: ({ incidents }) => incidents.size > 0,
  });
  if (faults.length !== 1) throw new Error("The playtest did not find the fault.");
  return performance.now() - start;
}

/** On average it takes as many plays as there are routes. Timing a sample of them keeps luck out of the figure. */
async function blindly(story: Story, routes: number): Promise<number> {
  const start = performance.now();
  for (let play = 0; play < BLIND_PLAYS; play++) {
    await playThrough(story, play, {
      answer: ({ state: { pause } }) =>
        pause?.kind === "choice" ? Math.floor(Math.random() * pause.options.length) : undefined,
    });
  }
  return (performance.now() - start) * routes / BLIND_PLAYS;
}
