/** How long `check --since` takes on a long story. */
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "../tests/support/files.ts";
import { type Figure, inTurn, medianOf } from "./support/figures.ts";
import { generate, timeStorykiln } from "./support/processes.ts";

const NEXT_SPEAKER: Record<string, string> = { ada: "bo", bo: "cy", cy: "di", di: "ada", player: "ada" };

const UPDATES: Record<string, (script: string, file: string) => string> = {
  "a small update": (script, file) =>
    file === "chapter_010.narrat" ? script.replace(/^ {2}"(.*)"$/m, '  add data.score 9\n  "Well. $1"') : script,
  "every speaker renamed": (script) =>
    script.replace(/(?<=^ *(?:talk|think) )\w+/gm, (speaker) => NEXT_SPEAKER[speaker]),
};

export default async function update(): Promise<Figure[]> {
  using scratch = tempFolder();
  const old = join(scratch.path, "old");
  generate("make-story-bench.mjs", old, 50_000);
  const checks = Object.values(UPDATES).map((edit, index) => {
    const game = join(scratch.path, String(index));
    cpSync(old, game, { recursive: true });
    for (const name of readdirSync(join(game, "src/scripts"))) {
      const file = join(game, "src/scripts", name);
      writeFileSync(file, edit(readFileSync(file, "utf8"), name));
    }
    return () => Promise.resolve(timeStorykiln("check", game, "--since", old));
  });
  const [plain, ...runs] = await inTurn(3, () => Promise.resolve(timeStorykiln("check", old)), ...checks);
  return Object.keys(UPDATES).map((name, index) => ({
    name: `50,000 lines: ${name}`,
    unit: "ms",
    value: medianOf(runs[index], "ms")!,
    beside: { name: "`check` alone", value: medianOf(plain, "ms") },
    target: { value: 10_000 },
  }));
}
