import assert from "node:assert/strict";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { collapse } from "../../src/headless/graph/collapse.ts";
import type { Box } from "../../src/headless/graph/outline.ts";
import { shownBy } from "../../src/headless/graph/words.ts";
import { labelsIn } from "../../src/build/script/listing.ts";
import { storykiln } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { prepareGame } from "../support/site.ts";

const SCRIPT = `main:
  choice:
    "Fish & chips, 1 < 2?"
    "Gamble":
      if (== (random 1 500) 321):
        run (concat no where)
      "Even."
    "Fly" if false:
      jump sky
sky:
  "Three <b>short</b> words."
`;

Deno.test("playtest reports a fault that play replays, and a walkthrough that fails", async () => {
  using game = tempFolder({ "scripts/main.narrat": SCRIPT, "walkthroughs/fly.yaml": "steps:\n  - pick: Fly\n" });
  const { code, stdout, stderr } = await storykiln(["playtest", game.path, "--json"]);
  const { faults: [fault, failure], coverage, complete } = JSON.parse(stdout);
  assert.deepEqual([code, stderr, coverage, complete], [1, "", 7 / 9, true]);
  assert.deepEqual([failure.code, failure.file, failure.line], ["walkthrough", "walkthroughs/fly.yaml", 2]);
  const [message, answers] = ['Unknown label "nowhere".', [0, { dice: 321 }]];
  assert.deepEqual(fault, { code: "run-time", file: "scripts/main.narrat", line: 6, message, answers });
  writeFiles(game.path, { "answers.json": JSON.stringify(fault.answers) });
  const replayed = await storykiln(["play", game.path, "--answers", join(game.path, "answers.json")]);
  assert.equal(replayed.code, 1);
  assert.match(replayed.stderr, /main\.narrat:6:9: error: Unknown label "nowhere"/);
});

Deno.test("graph prints well-formed SVG that marks what was not reached, and counts words", async () => {
  using game = tempFolder({ "scripts/main.narrat": SCRIPT });
  const { code, stdout, stderr } = await storykiln(["graph", game.path]);
  const { text } = parseXml(stdout);
  assert.deepEqual([code, stderr], [0, "       7  main\n       3  sky\n10 words in 2 labels.\n"]);
  for (const part of ["Fish & chips, 1 < 2?", "sky3 wordsnot reached", "Even.ending", "Fly"]) {
    assert.ok(text.includes(part), part);
  }
});

Deno.test("the graph of a large story is folded into groups that keep its counts", () => {
  const box = (index: number): Box => ({ kind: "label", title: `l${index}`, words: 2, lines: 3, missed: index % 2 });
  const boxes = new Map(Array.from({ length: 6000 }, (_, index) => [`label l${index}`, box(index)]));
  const folded = collapse({ boxes, arrows: [...boxes.keys()].map((to) => ({ from: "label l0", to })) });
  assert.deepEqual([folded.boxes.size, folded.arrows.length], [60, 59]);
  assert.deepEqual(folded.boxes.get("group 1"), {
    kind: "group",
    title: "l100 +99",
    words: 200,
    lines: 300,
    missed: 50,
  });
});

Deno.test("check warns of a walkthrough that cannot be read", async () => {
  using game = tempFolder({ "scripts/main.narrat": 'main:\n  "Hi."\n', "walkthroughs/a.yaml": "steps:\n  - pik: 0\n" });
  const { code, stdout } = await storykiln(["check", game.path, "--json"]);
  const [{ severity, line, message }] = JSON.parse(stdout);
  assert.deepEqual([code, severity, line, message], [0, "warning", 2, 'Unknown key "pik". Did you mean "pick"?']);
});

Deno.test("graph leads a label's jump to itself back into it, and marks an item that no one gets", async () => {
  using game = tempFolder({
    "scripts/main.narrat": 'main:\n  "Hi."\nloop:\n  add_item bell 1\n  jump loop\nring:\n  "Ding."\n',
    "config/items.yaml": "items: { bell: { name: Bell, onUse: { action: run, label: ring } } }",
  });
  const { stdout } = await storykiln(["graph", game.path]);
  assert.ok(parseXml(stdout).text.includes("bellitemnot reached"));
  const [left, top, across] = /<title>loop<.title><path d="M(\S+) (\S+?)h([\d.]+)/.exec(stdout)!.slice(1).map(Number);
  const loops = [...stdout.matchAll(/d="M(\S+) ([\d.]+)Q[^"]*L\1 /g)].filter(([, x]) =>
    Math.abs(+x - left - across) < 1
  );
  assert.deepEqual(loops.map(([, , y]) => +y > top), [true]);
});

Deno.test("the words of a line that is a key of strings/ are those of its text", async () => {
  using game = tempFolder({
    "scripts/main.narrat": 'main:\n  "hello"\n',
    "strings/strings_en.yaml": "hello: Good day.",
  });
  const story = await (await prepareGame(game.path)).loadStory();
  assert.equal(shownBy(labelsIn(story.resources)[0].lines[0], story), "Good day.");
});

Deno.test("playtest says which errors players meet and how, and takes no broken jump for an ending", async () => {
  using game = tempFolder({
    "config/items.yaml": "items: [",
    "scripts/main.narrat": `main:
  choice:
    "Where to?"
    "Harbour":
      add_item rope 1
      "You sail away."
    "Tower":
      add_item rope 1
      jump towr
    "Moon" if (> (random 1 2) 5):
      jump moon
`,
  });
  for (const flags of [[], ["--lenient"]]) {
    const { code, stdout } = await storykiln(["playtest", game.path, "--json", ...flags]);
    const { faults, endings } = JSON.parse(stdout);
    const picks = (answers: unknown[]) => answers.filter((answer) => typeof answer === "number");
    assert.deepEqual(faults.map(({ code, line, met, answers }) => [code, line, met, picks(answers)]), [
      ["syntax", 1, true, [0]],
      ["unknown-label", 9, true, [1]],
      ...flags.length > 0 ? [] : [["unknown-label", 11, false, []]],
    ]);
    assert.deepEqual([code, endings.map(({ text }) => text)], [1, ["You sail away."]]);
  }
});

Deno.test("playtest tells apart the endings that close with the same label", async () => {
  for (const leave of ["run", "jump"]) {
    using game = tempFolder({
      "scripts/main.narrat": `main:
  choice:
    "Fight?"
    "Yes":
      jump won
    "No":
      jump fled
    "Flip a coin":
      jump fled
won:
  "You win."
  ${leave} credits
fled:
  "You flee."
  ${leave} credits
credits:
  "Thanks for playing."
`,
    });
    const { endings } = JSON.parse((await storykiln(["playtest", game.path, "--json"])).stdout);
    assert.deepEqual(endings.map(({ label, via, answers }) => [label, via.label, answers]), [
      ["credits", "won", [0]],
      ["credits", "fled", [1]],
    ]);
  }
});

Deno.test("playtest meets the broken label of a button and of an item", async () => {
  using game = tempFolder({
    "config/items.yaml": "items: { key: { name: K, description: x, onUse: { action: run, label: lost } } }",
    "config/screens.yaml":
      'screens: { default: { background: "@empty", buttons: [{ id: b, position: { left: 0, top: 0 }, action: gone }] } }',
    "scripts/main.narrat": "main:\n  add_item key 1\n  set_button b true\n",
  });
  const { faults } = JSON.parse((await storykiln(["playtest", game.path, "--json"])).stdout);
  assert.deepEqual(faults.map(({ file, met, answers }) => [file, met, answers]).sort(), [
    ["config/items.yaml", true, [{ use: "key" }]],
    ["config/screens.yaml", true, [{ click: "b" }]],
  ]);
});

Deno.test("playtest counts every slip of an unreadable config file as met", async () => {
  using game = tempFolder({
    "config/items.yaml": "items:\n  bread:\n    name: Bread\n    description: Warning: stale\n   icon: bread.png\n",
    "scripts/main.narrat": 'main:\n  add_item bread 1\n  "Fed."\n',
  });
  for (const flags of [[], ["--lenient"]]) {
    const { faults } = JSON.parse((await storykiln(["playtest", game.path, "--json", ...flags])).stdout);
    assert.deepEqual(faults.map(({ code, line, met }) => [code, line, met]), [["syntax", 4, true], [
      "syntax",
      5,
      true,
    ]]);
  }
});
