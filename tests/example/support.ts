/** What the tests and the benchmarks measure of the example game. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { budgetOf, explore } from "../../src/cli/support/playtesting.ts";
import type { Playtest } from "../../src/headless/report/playtest.ts";
import type { GameBuild } from "../../src/build/pages/game_build.ts";
import { loadStory } from "../../src/build/link/story.ts";
import { inLocale } from "../../src/cli/support/in_locale.ts";
import type { Game } from "../../src/engine/game.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import type { Answer } from "../../src/headless/answers.ts";
import { playThrough, scripted } from "../../src/headless/playthrough.ts";
import { readWalkthrough, walkthroughFiles } from "../../src/headless/walkthrough/read.ts";
import { runWalkthrough } from "../../src/headless/walkthrough/run.ts";
import { PROJECT } from "../support/files.ts";

export const EXAMPLE = join(PROJECT, "content");

const ART = /\.(png|jpe?g|gif|webp|avif|svg|mp3|m4a|aac|og[ga]|opus|wav|flac|mp4|webm|woff2?|[ot]tf)$/i;

export const isArt = (path: string): boolean => ART.test(path);

/** From the game folder. */
export function exampleFiles(): string[] {
  const paths = readdirSync(EXAMPLE, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => statSync(join(EXAMPLE, path)).isFile()).map((path) => path.replaceAll("\\", "/"));
}

export function artBytes(): number {
  return exampleFiles().filter(isArt).reduce((sum, path) => sum + statSync(join(EXAMPLE, path)).size, 0);
}

/** A playtest with the default number of steps and no limit of time, which stops once every line has run. */
export function playEveryLine(build: GameBuild): Promise<Playtest> {
  return explore(build, budgetOf({ seconds: Infinity }), ({ graph: { coverage } }) => {
    const { reached, total } = coverage.summary();
    return reached === total;
  });
}

/** The answers of each walkthrough. They name no text, so they fit every language. */
async function walkthroughAnswers(build: GameBuild): Promise<Answer[][]> {
  const lists: Answer[][] = [];
  for (const file of walkthroughFiles(EXAMPLE)) {
    const { seed, steps } = readWalkthrough(file, build.report)!;
    // Only a failure lists the answers, so a last step expects what cannot be.
    const last = { at: { file, line: 0, column: 0 }, map: "no such map" };
    const failure = await runWalkthrough(await loadStory(build), { seed, steps: [...steps, last] });
    assert.equal(failure?.at, last.at, failure?.message);
    lists.push(failure!.answers);
  }
  return lists;
}

/**
 * The bytes of a named save without its picture, at every pause of the walkthroughs and of `more`, in English and in
 * French.
 */
export async function saveSizes(build: GameBuild, more: Answer[][] = []): Promise<number[]> {
  const marks = { name: "A name for this save", run: 2 ** 32 };
  const sizes: number[] = [];
  const atPause = (game: Game): Promise<Game> => {
    sizes.push(Buffer.byteLength(JSON.stringify({ ...createSave(game), ...marks })));
    return Promise.resolve(game);
  };
  for (const answers of [...await walkthroughAnswers(build), ...more]) {
    for (const language of ["en", "fr"]) {
      const [story, left] = [inLocale(await loadStory(build), language), [...answers]];
      assert.equal(await playThrough(story, 1, { ...scripted(left), atPause }), undefined);
      assert.deepEqual(left, []);
    }
  }
  return sizes;
}
