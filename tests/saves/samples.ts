/** Sample saves, which every release must open. docs/architecture.md tells how they are made. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { Game } from "../../src/engine/game.ts";
import type { Story } from "../../src/engine/host.ts";
import { loadSave } from "../../src/engine/save/load.ts";
import { unpackProfile } from "../../src/engine/save/read.ts";
import type { Packed, Save } from "../../src/format/save.ts";
import type { Answer } from "../../src/headless/answers.ts";
import { answersFrom, playThrough } from "../../src/headless/playthrough.ts";
import type { TranscriptLine } from "../../src/headless/transcript.ts";
import { PROJECT } from "../support/files.ts";
import { prepareGame } from "../support/site.ts";

export const SAMPLES = join(PROJECT, "tests/fixtures/saves");

export interface Sample {
  save: Save;
  profile: Packed;
  /** The answers that were left, and what they led to. */
  answers: Answer[];
  transcript: TranscriptLine[];
}

export async function sampleStory(name: string) {
  return await (await prepareGame(join(SAMPLES, "games", name))).loadStory();
}

/** Loads a sample, and plays it to its end. */
export async function playOn(story: Story, { save, profile, answers }: Omit<Sample, "transcript">) {
  const transcript: TranscriptLine[] = [];
  let loaded: Game | undefined;
  const fault = await playThrough(story, 1, {
    answer: answersFrom([...answers]),
    record: (line) => loaded && transcript.push(line),
    async atPause({ host }) {
      if (loaded) return loaded;
      loaded = new Game(story, host, unpackProfile(profile));
      await loaded.act(loadSave, save);
      return loaded;
    },
  });
  assert.equal(fault, undefined);
  return JSON.parse(JSON.stringify(transcript)) as TranscriptLine[];
}
