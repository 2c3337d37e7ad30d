import assert from "node:assert/strict";
import { join } from "node:path";
import { Report } from "../../src/build/source/diagnostics.ts";
import { readWalkthrough } from "../../src/headless/walkthrough/read.ts";
import { runWalkthrough } from "../../src/headless/walkthrough/run.ts";
import { tempFolder } from "../support/files.ts";
import { compileStory } from "../support/story.ts";

const story = await compileStory(`
  main:
    set name (text_field "Who?")
    choice:
      "Shut, %{$name}."
      "Knock <b>hard</b>":
        set luck (random 1 100)
        "It opens."
        jump inside
      "Knock softly":
        "Nothing."
  inside:
    "Warm."
`);

async function walk(...steps: string[]) {
  using folder = tempFolder({ "a.yaml": `steps:\n${steps.map((step) => `  - ${step}\n`).join("")}` });
  const report = new Report();
  const walkthrough = readWalkthrough(join(folder.path, "a.yaml"), report);
  if (!walkthrough) return report.diagnostics.map(({ line, message }) => `${line}: ${message}`).join("\n");
  const failure = await runWalkthrough(story, walkthrough);
  return failure && `${failure.at.line}: ${failure.message}`;
}

Deno.test("a walkthrough whose expectations hold passes", async () => {
  const start = ["type: Ada", "{ said: 'Shut, Ada', offered: [Knock hard, Knock softly], ended: false }"];
  const end =
    "{ said: [opens, Warm], notSaid: Shut, variables: { luck: 42, data.name: Ada, other: null }, ended: inside }";
  assert.equal(await walk(...start, "pick: hard", "dice: 42", end), undefined);
});

Deno.test("a walkthrough fails at its first wrong step, and says what it found", async () => {
  const cases = {
    "pick: Knock": 'More than one open option matches "Knock". They are ["Knock hard","Knock softly"].',
    "said: Open": 'Expected a line with "Open". The last lines were ["Shut, Ada."].',
    "notSaid: Shut": 'Expected no line with "Shut", and there was one.',
    "variables: { name: Bo }": 'Expected name to be "Bo", and found "Ada".',
    "ended: true": "Expected the story to be over, and it goes on.",
    "map: yard": 'Expected the map to be "yard", and found nothing.',
    "{ pick: 1, ended: inside }": 'Expected the story to end in "inside", and it ended in "main".',
    "type: Bo": 'The answer "Bo" does not fit: the game waits for the number of an option.',
    "ended:": '"ended" has no value.',
    "wait: '5'": '"wait" must be a number, not "5".',
    "said: 5": '"said" must be text or a list, not 5.',
    "siad: Shut": 'Unknown key "siad". Did you mean "said"?',
    "{ pick: 0, type: x }": "A step gives one answer, and this has pick and type.",
    "press: NORTH": '"press" must be UP, DOWN, LEFT, RIGHT or ACTION, as in: RIGHT*3 UP ACTION.',
  };
  for (const [step, message] of Object.entries(cases)) assert.equal(await walk("type: Ada", step), `3: ${message}`);
});

Deno.test("an accent is the same whether it is saved in its letter or after it", async () => {
  for (const [typed, written] of [["Zo\u00eb", "Zoe\u0308"], ["Zoe\u0308", "Zo\u00eb"]]) {
    assert.equal(await walk(`type: ${typed}`, `{ said: ${written}, variables: { name: ${written} } }`), undefined);
    assert.match((await walk(`type: ${typed}`, `notSaid: ${written}`))!, /Expected no line/);
  }
});
