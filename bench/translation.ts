/** `translate` and a build on the long story, beside the same work without a translation. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isHeader } from "../src/build/translate/po/entry.ts";
import { parsePo } from "../src/build/translate/po/read.ts";
import { printPo } from "../src/build/translate/po/write.ts";
import { tempFolder } from "../tests/support/files.ts";
import { type Figure, median } from "./support/figures.ts";
import { generate, timeStorykiln } from "./support/processes.ts";

const ROUNDS = 3;

export default function translation(): Promise<Figure[]> {
  using scratch = tempFolder();
  const game = join(scratch.path, "game");
  const file = join(game, "locales/fr.po");
  generate("make-story-bench.mjs", game, 50_000);
  const time = (args: string[], prepare = (): void => {}): number =>
    median(Array.from({ length: ROUNDS }, () => (prepare(), timeStorykiln(...args).ms)));
  const build = ["build", game, "--dest", join(scratch.path, "site")];
  const beside = { name: "a build without it", value: time(build) };
  timeStorykiln("translate", "fr", game);
  const entries = parsePo({ file, text: readFileSync(file, "utf8") });
  const write = (suffix: string) => (): void => {
    const done = entries.map((entry) =>
      isHeader(entry) ? entry : { ...entry, source: entry.source + suffix, translation: `« ${entry.source} »` }
    );
    writeFileSync(file, printPo(done));
  };
  const row = (name: string, value: number): Figure => ({ name: `50,000 lines: ${name}`, unit: "ms", value, beside });
  return Promise.resolve([
    row("a build with one translation", time(build, write(""))),
    row("`translate`, nothing changed", time(["translate", "fr", game], write(""))),
    row("`translate`, every line reworded", time(["translate", "fr", game], write(" Well."))),
  ]);
}
