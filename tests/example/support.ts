/** What the tests and the benchmarks measure of the example game. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { budgetOf, explore, storyOf } from "../../src/cli/support/playtesting.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { playThrough, scripted } from "../../src/play/playthrough.ts";
import type { Ending, Playtest } from "../../src/play/report/playtest.ts";
import { MAX_PICTURE_LENGTH } from "../../src/player/saves/picture.ts";
import type { GameBuild } from "../../src/site/game_build.ts";
import { PROJECT } from "../support/files.ts";

export const EXAMPLE = join(PROJECT, "content");
export const ART_BUDGET = 2_000_000;
export const SAVE_BUDGET = 10_000;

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

/** In bytes, of a named save with the largest picture, at every line and step on the way to each ending. */
export async function largestSave(build: GameBuild, endings: Ending[]): Promise<number> {
  const marks = { name: "A name for this save", run: Date.now(), picture: "x".repeat(MAX_PICTURE_LENGTH) };
  const sizes: number[] = [];
  for (const { answers } of endings) {
    const fault = await playThrough(await storyOf(build), 1, {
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
