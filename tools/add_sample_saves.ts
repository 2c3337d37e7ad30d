/** Adds the sample saves of today's format: one for each pause of each game in tests/fixtures/saves/games. */
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { visit } from "../bench/support/visit.ts";
import { createSave, packProfile } from "../src/engine/save/mod.ts";
import { SAVE_VERSION } from "../src/format/save.ts";
import type { Answer } from "../src/headless/answers.ts";
import { answersFrom, playThrough } from "../src/headless/playthrough.ts";
import type { TranscriptLine } from "../src/headless/transcript.ts";
import { playOn, type Sample, SAMPLES, sampleStory } from "../tests/saves/samples.ts";
import { launchChromium } from "../tests/support/chromium.ts";
import { writeFiles } from "../tests/support/files.ts";
import { buildGame } from "../tests/support/site.ts";

async function samplesOf(name: string): Promise<Sample[]> {
  const story = await sampleStory(name);
  const answers: Answer[] = JSON.parse(readFileSync(join(SAMPLES, "games", name, "answers.json"), "utf8"));
  const moments: Omit<Sample, "transcript">[] = [];
  let end: TranscriptLine | undefined;
  const fault = await playThrough(story, 1, {
    answer: answersFrom(answers),
    record: (line) => end = line,
    atPause(game) {
      moments.push(JSON.parse(JSON.stringify({ save: createSave(game), profile: packProfile(game.profile), answers })));
      return Promise.resolve(game);
    },
  });
  assert.equal(fault, undefined);
  const samples: Sample[] = [];
  for (const moment of moments) {
    const transcript = await playOn(story, moment);
    assert.deepEqual(transcript.at(-1), end, `A save of "${name}" ends otherwise than the game that made it.`);
    samples.push({ ...moment, transcript });
  }
  return samples;
}

/** What the player stores for the game `story` at its choice: the autosave, a manual save and the profile. */
async function storedKeys(): Promise<Record<string, string>> {
  await using browser = await launchChromium();
  await using site = await visit(browser, await buildGame(join(SAMPLES, "games/story")), { reducedMotion: "reduce" });
  const { page, url } = site;
  await page.goto(url);
  await page.getByRole("button", { name: "New game" }).click();
  await page.getByRole("textbox").fill("Robin");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Yes" }).waitFor();
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await page.getByRole("button", { name: "Save here" }).first().click();
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.endsWith(":slot-1")));
  return await page.evaluate(() => ({ ...localStorage }));
}

const storage = `storage-v${SAVE_VERSION}.json`;
if (!existsSync(join(SAMPLES, storage))) {
  writeFiles(SAMPLES, { [storage]: `${JSON.stringify(await storedKeys(), null, 2)}\n` });
}

for (const name of readdirSync(join(SAMPLES, "games"))) {
  const path = `v${SAVE_VERSION}/${name}.json`;
  // A sample that is committed stands for the saves in players' browsers, and is never made again.
  if (existsSync(join(SAMPLES, path))) continue;
  const samples = await samplesOf(name);
  writeFiles(SAMPLES, { [path]: `[\n${samples.map((sample) => JSON.stringify(sample)).join(",\n")}\n]\n` });
  console.log(`${path}: ${samples.length} saves`);
}
