import assert from "node:assert/strict";
import { runTrials } from "./trials.ts";

/** `bench/save_updates.ts` runs 10,000 of each. */
const TRIALS = 200;

for (const version of [2, 1] as const) {
  Deno.test(`after 1 to 10 random edits, a save of version ${version} resumes where the truth says`, async () => {
    const trials = await runTrials(TRIALS, version);
    const faulty = trials.find(({ faults }) => faults.length > 0);
    assert.equal(faulty, undefined, `${faulty?.faults}. ${faulty?.story}`);
    const surviving = trials.filter(({ survives }) => survives);
    assert.ok(surviving.length > TRIALS / 2 && surviving.length < TRIALS);
    // Version 1 cannot tell a reworded option from a new one, so it goes back more often.
    const share = version === 2 ? 0.98 : 0.95;
    assert.ok(surviving.filter(({ isRight }) => isRight).length >= share * surviving.length);
  });
}
