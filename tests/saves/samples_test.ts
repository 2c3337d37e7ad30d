import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { Game } from "../../src/engine/game.ts";
import { loadSave } from "../../src/engine/save/load.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { readSave, unpackProfile } from "../../src/engine/save/read.ts";
import { restoreUntouched } from "../../src/engine/save/encoding/untouched.ts";
import { SAVE_VERSION } from "../../src/format/save.ts";
import { playOn, type Sample, SAMPLES, sampleStory } from "./samples.ts";

for (let version = 1; version <= SAVE_VERSION; version++) {
  Deno.test(`every sample save of version ${version} opens whole, and plays on to its recorded end`, async () => {
    const files = readdirSync(join(SAMPLES, `v${version}`));
    assert.ok(files.length >= 4);
    for (const file of files) {
      const story = await sampleStory(parse(file).name);
      const samples: Sample[] = JSON.parse(readFileSync(join(SAMPLES, `v${version}`, file), "utf8"));
      for (const [index, sample] of samples.entries()) {
        const game = new Game(story, { now: () => 0, effect() {} }, unpackProfile(sample.profile));
        await game.act(loadSave, sample.save);
        const [again, saved] = [createSave(game), sample.save].map(readSave);
        for (const state of [again, saved]) restoreUntouched(state, story.config);
        // A load gives the maps of a version 1 save the signatures that it lacks.
        for (const map of version === 1 ? Object.values(again.world?.maps ?? {}) : []) {
          delete map.signature;
          delete map.surroundings;
        }
        assert.deepEqual(again, { ...again, ...saved });
        assert.deepEqual(await playOn(story, sample), sample.transcript, `${file}, save ${index}`);
      }
    }
  });
}
