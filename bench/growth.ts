/** Ten times the story may cost ten times the time and memory, and no more. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "../tests/support/files.ts";
import { type Figure, inTurn, medianOf } from "./support/figures.ts";
import { generate, timeStorykiln } from "./support/processes.ts";

export default async function growth(): Promise<Figure[]> {
  using scratch = tempFolder();
  const builds = [500_000, 50_000].map((lines) => {
    const [game, dest] = [join(scratch.path, `${lines}`), join(scratch.path, "site")];
    generate("make-story-bench.mjs", game, lines);
    return () => {
      rmSync(dest, { recursive: true, force: true });
      return Promise.resolve(timeStorykiln("build", game, "--dest", dest));
    };
  });
  const [large, small] = await inTurn(3, ...builds);
  return ([["Cold build", "ms", "ms"], ["Peak memory", "megabytes", "MB"]] as const).map(([name, field, unit]) => ({
    name: `${name}: 500,000 lines`,
    unit,
    value: medianOf(large, field)!,
    beside: { name: "50,000 lines", value: medianOf(small, field) },
    target: { ratio: 10 },
  }));
}
