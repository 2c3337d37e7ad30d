import assert from "node:assert/strict";
import * as fc from "fast-check";
import type { Answer } from "../../src/headless/answers.ts";
import { DEFAULT_BUDGET } from "../../src/headless/explore/search.ts";
import { playThrough, scripted } from "../../src/headless/playthrough.ts";
import { playtest } from "../../src/headless/report/playtest.ts";
import { drawFrom } from "../engine/save/random_story.ts";
import { compileStory, type Source } from "../support/story.ts";
import { asMain, behindPrefix, besideCounter, FAIL, FLAG_LOCK, SUM_LOCK } from "./stories.ts";

/** Also checks that each error comes again, whatever the seed. */
async function test(source: Source, steps = 20_000) {
  const story = await compileStory(source);
  const result = await playtest(() => Promise.resolve(story), { budget: { ...DEFAULT_BUDGET, steps } });
  assert.deepEqual(result.unconfirmed, []);
  for (const { code, line, message, answers } of result.faults) {
    const fault = await playThrough(story, 77, scripted(JSON.parse(JSON.stringify(answers))));
    const stops = code === "run-time" || code === "endless-loop";
    assert.deepEqual(fault && [fault.line, fault.message], stops ? [line, message] : undefined);
  }
  return { ...result, story, found: result.faults.map(({ code, line, answers }) => [code, line, answers]) };
}

Deno.test("a small story is explored whole, with its endings and the lines that no route reaches", async () => {
  const result = await test(`
    main:
      set name (text_field "Name?")
      choice:
        "Go on, %{$name}?"
        "Again":
          add data.visits 1
          "Visit %{$data.visits}."
          jump main
        "Left":
          "Sea."
        "Right":
          "Hills."
        "Up" if false:
          "Sky."
          "Stars."
  `);
  assert.deepEqual([result.complete, result.faults, result.states, result.coverage], [true, [], 3, 12 / 14]);
  assert.deepEqual(result.endings.map(({ text, answers }) => [text, answers]), [["Sea.", ["Ada", 1]], ["Hills.", [
    "Ada",
    2,
  ]]]);
  assert.deepEqual(result.unreached, [{ file: "scripts/main.narrat", line: 14, lastLine: 15, label: "main" }]);
});

for (
  const [name, body] of Object.entries({
    "a sum behind a wide prefix": behindPrefix(SUM_LOCK),
    "flags behind a wide prefix": behindPrefix(FLAG_LOCK),
    "a sum beside a counter": besideCounter(SUM_LOCK),
  })
) {
  Deno.test(`one route in thousands is found within a small budget: ${name}`, async () => {
    const { faults, complete, stoppedBy } = await test(asMain(body), 4000);
    assert.deepEqual([faults.map(({ code }) => code), complete, stoppedBy], [["run-time"], false, "steps"]);
  });
}

Deno.test("a fault that hangs on chance or on a typed text comes with the answers that force it", async () => {
  const cases: [condition: string, answers: Answer[], sampled: string[]][] = [
    ["(== (+ (random 1 6) (random 1 6)) 12)", [{ dice: 6 }, { dice: 6 }], []],
    ["(== (random 1 1000000) 4242)", [{ dice: 4242 }], ["wide random ranges"]],
    ["(== (random_float 0 1) 0.3)", [{ dice: 0.3 }], ["real random numbers"]],
    ['(== (random_from_array (new Array "a" "b" "c")) "c")', [{ dice: 2 }], []],
    ['(== (array_join (shuffle (new Array 1 2 3)) "") "312")', [{ dice: [2, 0, 1] }], []],
    ["(roll climb wits 6)", [{ dice: true }], []],
    ["(! (roll climb wits 6))", [{ dice: false }], []],
    ['(== (text_field "Word?") "xyzzy")', ["xyzzy"], ["typed texts"]],
  ];
  for (const [condition, answers, sampled] of cases) {
    const result = await test({
      "scripts/main.narrat": `main:\n  if ${condition}:\n    ${FAIL}\n  "Safe."\n`,
      "config/skills.yaml": "skills:\n  wits: { name: Wits, startingLevel: 0 }\n",
    });
    assert.deepEqual(
      [result.found, result.sampled, result.coverage],
      [[["run-time", 3, answers]], sampled, 1],
      condition,
    );
  }
});

Deno.test("dice cannot be forced to what chance never gives", async () => {
  const fault = await playThrough(await compileStory("main:\n  set x (random 1 6)\n"), 1, scripted([{ dice: 7 }]));
  assert.equal(fault?.message, 'The answer {"dice":7} does not fit: chance gives a whole number from 1 to 6.');
});

Deno.test("chance in a game's own code is pinned by a seed", async () => {
  const { found, sampled } = await test({
    "scripts/main.narrat": `main:\n  if (< (luck) 0.7):\n    ${FAIL}\n`,
    "commands.ts": "export default { luck: { params: [], run: ({ random }) => random() } };",
  });
  assert.deepEqual(found, [["run-time", 3, [{ seed: 1 }]]]);
  assert.ok(sampled.includes("random numbers in code"));
});

Deno.test("loops, a trap and a choice without options are each reported once, where they begin", async () => {
  const { found, complete } = await test(`
    main:
      choice:
        "Where?"
        "Home":
          "Home."
        "Spin":
          jump spin
        "Chatter":
          jump chatter
        "Pit":
          jump pit
        "Nothing":
          choice:
            "Well?"
            "Hidden" if false:
              "Never."
    spin:
      add data.turns 1
      jump spin
    chatter:
      "And another thing."
      jump chatter
    pit:
      choice:
        "Dark."
        "Dig":
          set data.deep true
          jump pit
        "Climb" if (! $data.deep):
          jump pit
  `);
  assert.deepEqual(found, [["empty-choice", 14, [4]], ["endless-loop", 18, [1]], ["endless-loop", 21, [2]], [
    "no-ending",
    25,
    [3],
  ]]);
  assert.ok(complete);
});

Deno.test("a loop that counts or throws dice is proven by its jumps, and a script may wait for a click for ever", async () => {
  for (const line of ["set data.n (random 1 6)", "add data.n 1"]) {
    const { faults, steps } = await test(`main:\n  ${line}\n  if (> $data.n 3):\n    "Hm."\n  jump main\n`);
    assert.deepEqual([faults.map(({ code, line }) => [code, line]), steps < 100], [[["endless-loop", 2]], true]);
  }
  const { found, sampled } = await test({
    "scripts/main.narrat": "main:\n  wait 100\n  jump main\nopen:\n  return\n",
    "config/screens.yaml": "screens:\n  default: { background: a.png, buttons: [door] }\n",
    "config/buttons.yaml":
      "buttons:\n  door: { enabled: true, scriptClickable: true, action: open, position: { left: 0, top: 0 } }\n",
  });
  assert.deepEqual([found, sampled], [[], ["clicks during a wait"]]);
});

Deno.test("a long computation is no loop, an unexplored region no trap, and an endless game no fault", async () => {
  const counting = 'main:\n  add data.n 1\n  if (< $data.n 3000):\n    jump main\n  "Done."\n';
  assert.deepEqual((await test(counting)).found, []);
  const hub = (more: string) =>
    `main:\n  choice:\n    "Hub."\n    "Rest":\n      add data.n 1\n      jump main\n${more}`;
  const far = await test(hub('    "Leave" if (> $data.n 5000):\n      "Out."\n'), 200);
  assert.deepEqual([far.found, far.complete, far.steps], [[], false, 200]);
  assert.deepEqual((await test(hub(""))).found, []);
  assert.deepEqual((await test(hub('    "Leave" if false:\n      "Out."\n'))).found, [["no-ending", 3, []]]);
});

Deno.test("buttons, sprites and items are tried, also in the middle of a dialogue", async () => {
  const { faults } = await test({
    "scripts/main.narrat": `
      main:
        add_item bell 1
        "One."
        set data.hush true
        "Two."
        set data.hush false
        set data.cat (create_sprite cat.png 0 0)
        set data.cat.onClick pet
      ring:
        if $data.hush:
          ${FAIL}
      pet:
        if $data.open:
          ${FAIL}
      open:
        set data.open true
    `,
    "config/items.yaml": "items:\n  bell: { name: Bell, tag: always, onUse: { action: run, label: ring } }\n",
    "config/screens.yaml": "screens:\n  default: { background: a.png, buttons: [door] }\n",
    "config/buttons.yaml": "buttons:\n  door: { enabled: true, action: open, position: { left: 0, top: 0 } }\n",
  });
  assert.deepEqual(faults[0].answers, [{ use: "bell", line: 2 }]);
  assert.deepEqual(faults[1].answers.map((answer) => Object.keys(answer)[0]), ["click", "sprite"]);
});

function branchingStory(numbers: number[]) {
  const draw = drawFrom(numbers);
  const name = () => `data.${"abc"[draw(3)]}`;
  const block = (depth: number, margin: string, label: number): string =>
    Array.from({ length: 1 + draw(depth === 0 ? 3 : 2) }, () => {
      const inner = (more: string) => block(depth + 1, margin + more, label);
      const kind = draw(depth < 2 ? 9 : 5);
      if (kind < 2) return `${margin}add ${name()} ${1 + draw(2)}\n`;
      if (kind === 2) return `${margin}set ${name()} $${name()}\n`;
      if (kind === 3 && label < 2) return `${margin}${draw(2) ? "run" : "jump"} part${label + 1}\n`;
      if (kind < 5) return `${margin}if (== $${name()} ${1 + draw(3)}):\n${margin}  ${FAIL}\n`;
      if (kind === 5) return `${margin}if (> $${name()} (random 0 1)):\n${inner("  ")}`;
      return `${margin}choice:\n${margin}  "%{$${name()}}?"\n${margin}  "A":\n${inner("    ")}${margin}  "B":\n${
        inner("    ")
      }`;
    }).join("");
  return ["main", "part1", "part2"].map((label, index) => `${label}:\n${block(0, "  ", index)}`).join("");
}

Deno.test("on random stories the search finds the faults that playing every route finds", async () => {
  let withFaults = 0;
  const property = fc.asyncProperty(fc.array(fc.nat(999), { minLength: 40, maxLength: 40 }), async (numbers) => {
    const { story, faults, complete } = await test(branchingStory(numbers));
    const failing = new Set<number>();
    const routes: number[][] = [[]];
    for (const route of routes) {
      fc.pre(routes.length < 400);
      let used = 0;
      let isCut = false;
      const next = () => used < route.length ? route[used++] : void (isCut = true);
      const fault = await playThrough(story, 1, {
        answer: (game) => game.running && !isCut ? next() : undefined,
        takeIf: (fits) => fits({ dice: 0 }) ? { dice: next() ?? 0 } : undefined,
      });
      if (isCut) routes.push([...route, 0], [...route, 1]);
      else if (fault) failing.add(fault.line!);
    }
    assert.ok(complete);
    assert.deepEqual(faults.map(({ line }) => line), [...failing].sort((a, b) => a - b));
    withFaults += Number(failing.size > 0);
  });
  await fc.assert(property, { seed: 8, numRuns: 40 });
  assert.ok(withFaults >= 5, `Only ${withFaults} stories had a fault.`);
});
