import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hasShared, SHARED } from "../support/files.ts";
import { prepareGame } from "../support/site.ts";
import { transcriptOf } from "../support/story.ts";

const ROOT = join(SHARED, "conformance", "script");

function foldersIn(path: string) {
  return existsSync(join(ROOT, path)) ? readdirSync(join(ROOT, path)).sort().map((name) => join(path, name)) : [];
}

const runs = [
  ...[...foldersIn("cases"), ...foldersIn("cases-narrat3")].map((game) => ({ game, run: game })),
  ...foldersIn("games").flatMap((game) => foldersIn(join(game, "walkthroughs")).map((run) => ({ game, run }))),
];

Deno.test("the shared script cases are found", { ignore: !hasShared }, () => {
  assert.ok(runs.length >= 85, `only ${runs.length} cases`);
});

for (const { game, run } of runs) {
  Deno.test(`${run} gives narrat's transcript, straight and through a save at every pause`, async () => {
    const { report, loadStory } = await prepareGame(join(ROOT, game));
    assert.deepEqual(report.diagnostics.filter(({ severity }) => severity === "error"), []);
    const answers = JSON.parse(readFileSync(join(ROOT, run, "answers.json"), "utf8"));
    const lines = readFileSync(join(ROOT, run, "expected.jsonl"), "utf8").trim().split("\n");
    const expected = { transcript: lines.map((line) => JSON.parse(line)), fault: undefined };
    assert.deepEqual(await transcriptOf(await loadStory(), answers), expected);
    assert.deepEqual(await transcriptOf(await loadStory(), answers, { reloading: true }), expected);
  });
}
