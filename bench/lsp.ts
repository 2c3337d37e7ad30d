/** The language server on the long story, beside a whole run of `check`. */
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { filesIn, SCRIPT_FILE } from "../src/build/source/layout/files.ts";
import { startEditor } from "../tests/lsp/client.ts";
import { tempFolder } from "../tests/support/files.ts";
import { type Figure, median } from "./support/figures.ts";
import { generate, timeStorykiln } from "./support/processes.ts";

const ROUNDS = 7;

export default async function lsp(): Promise<Figure[]> {
  using game = tempFolder();
  generate("make-story-bench.mjs", game.path, 50_000);
  const beside = { name: "check", value: timeStorykiln("check", game.path).ms };
  const file = filesIn(game.path, SCRIPT_FILE).at(-1)!;
  const [path, text] = [relative(game.path, file), readFileSync(file, "utf8").trimEnd()];
  await using editor = await startEditor(game.path);
  const [completions, diagnostics]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    await editor.type(path, text);
    await editor.expectCodes(path, []);
    const start = performance.now();
    await editor.ask("completion", path, `${text}\n  jump nowhere|`);
    completions.push(performance.now() - start);
    await editor.expectCodes(path, ["unknown-label"]);
    diagnostics.push(performance.now() - start);
  }
  return [
    { name: "Editor, 50,000 lines: completing a label", unit: "ms", value: median(completions), beside },
    { name: "Editor, 50,000 lines: a key to its diagnostic", unit: "ms", value: median(diagnostics), beside },
  ];
}
