/** What the tests and the benchmarks measure of the example game. */
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { budgetOf, explore } from "../../src/cli/support/playtesting.ts";
import type { Playtest } from "../../src/headless/report/playtest.ts";
import type { GameBuild } from "../../src/build/pages/game_build.ts";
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
