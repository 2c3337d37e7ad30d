/** The main browser tests once more, in Firefox. With `TEST_BROWSER=firefox` the other suites already run them there. */
import assert from "node:assert/strict";
import { choice } from "../../support/browser.ts";
import { findFirefox, firefoxHasWebGl } from "../../support/firefox/launch.ts";
import { addFile } from "./support.ts";

const SHADERS = "a shader draws";
/** By file, how the name of each test begins. */
const MAIN_TESTS = {
  "player/dialogue_test.ts": ["choices follow their templates"],
  "player/saves_test.ts": ["Continue resumes"],
  "player/rollback_test.ts": ["Back, the key, the wheel"],
  "player/audio_test.ts": ["music fades"],
  "stage/transitions_test.ts": ["without WebGL", SHADERS],
  "stage/pictures_test.ts": ["characters come"],
  "stage/text_modes_test.ts": ["a story runs through every text mode"],
  "world/walking_test.ts": ["keys walk the player"],
  "world/drawing_test.ts": ["lights part the darkness"],
  "translation_test.ts": ["a first visit follows the browser"],
};

const isSkipped = choice.isFirefox || !findFirefox();
choice.isFirefox = true;

// The files register with a stand-in, from which the main tests are picked.
const { test } = Deno;
for (const [path, beginnings] of Object.entries(MAIN_TESTS)) {
  const found = new Map<string, () => Promise<void>>();
  Deno.test = Object.assign((name, ...rest) => void found.set(name, rest.at(-1)), test);
  await addFile(path);
  for (const beginning of beginnings) {
    const [name, run] = [...found].find(([name]) => name.startsWith(beginning)) ??
      [beginning, () => assert.fail(`${path} has no such test.`)];
    const ignore = isSkipped || beginning === SHADERS && !firefoxHasWebGl();
    test(`in Firefox, ${name}`, { ignore }, run);
  }
}
Deno.test = test;
