import assert from "node:assert/strict";
import * as fc from "fast-check";
import { prepare } from "../../src/cli/support/playtesting.ts";
import { advance } from "../../src/engine/inputs.ts";
import { Checkpoints } from "../../src/engine/rollback/checkpoints.ts";
import { rollBack } from "../../src/engine/rollback/roll_back.ts";
import { compact } from "../../src/engine/save/encoding/compact.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { readSave } from "../../src/engine/save/read.ts";
import { unpack } from "../../src/engine/save/encoding/unpack.ts";
import { changeSetting } from "../../src/engine/settings.ts";
import type { Compact } from "../../src/format/save.ts";
import { SAVE_WORDS } from "../../src/format/save_words.ts";
import { keyOfText } from "../../src/player/reading/read_lines.ts";
import { inFrench, script } from "../build/translate/support.ts";
import { EXAMPLE, saveSizes } from "../example/support.ts";
import { compileStory, reload, startGame } from "../support/story.ts";

const roundTrip = (value: unknown) => unpack(JSON.parse(JSON.stringify(compact(value))));

/** A game whose items, quests and script grow with `scale`. */
function bigGame(scale: number, lines = "") {
  const list = (count: number, entry: (n: number) => string) =>
    Array.from({ length: count * scale }, (_, n) => entry(n)).join("");
  return {
    "config/items.yaml": `items:\n${list(100, (n) => `  i${n}: { name: Item ${n} }\n`)}`,
    "config/quests.yaml": `quests:\n${list(10, (n) => `  q${n}: { objectives: { a: {}, b: { hidden: true } } }\n`)}`,
    "scripts/main.narrat": `main:\n${lines}  "First line."\n  jump part0\n` +
      list(
        10,
        (n) =>
          `part${n}:\n  add_item i${n} 1\n  start_quest q${n}\n  "Part ${n}."\n  jump part${(n + 1) % (10 * scale)}\n`,
      ),
  };
}

Deno.test("no save on the example's walkthroughs is over 10 kB without its picture, in either language", async () => {
  const sizes = await saveSizes(await prepare(EXAMPLE, {}));
  assert.ok(sizes.length > 400, `Only ${sizes.length} pauses were measured.`);
  assert.ok(Math.max(...sizes) <= 10_000, `The largest has ${Math.max(...sizes)} bytes.`);
});

Deno.test("a save at the first line of a game ten times as large is at most a quarter larger", async () => {
  const sizeAt = async (scale: number) => JSON.stringify(createSave((await startGame(bigGame(scale))).game)).length;
  const [small, large] = [await sizeAt(1), await sizeAt(10)];
  assert.ok(large <= small * 1.25, `${large} bytes against ${small}`);
});

Deno.test("untouched items and quests come back in their order, in a load and in a rollback", async () => {
  const { game } = await startGame(
    bigGame(1, "  add_item i7 2\n  set quests.q3.objectives.a.extraData.x 1\n  set items.i9.worn true\n"),
  );
  const tables = ({ state: { items, quests } }: typeof game) => JSON.stringify([items, quests]);
  const [before, { items, quests }] = [tables(game), readSave(createSave(game))];
  assert.deepEqual([Object.keys(items), Object.keys(quests)], [["i7", "i9"], ["q3"]]);
  assert.equal(tables(await reload(game)), before);
  const checkpoints = new Checkpoints(game);
  checkpoints.note();
  await game.act(advance);
  assert.notEqual(tables(game), before);
  await game.act(rollBack, checkpoints);
  assert.equal(tables(game), before);
});

Deno.test("a variable that holds an untouched quest, a part of one or a whole table still does after a load", async () => {
  const lines = [
    "q $quests.q1",
    "goal $quests.q2.objectives.b",
    "all $items",
    "quests.q3.extraData $quests.q4.extraData",
    "quests.q5.extraData.next $quests.q6",
  ];
  const { game } = await startGame(bigGame(1, lines.map((line) => `  set ${line}\n`).join("")));
  const { data, items, quests } = (await reload(game)).state;
  assert.equal(data.q, quests.q1);
  assert.equal(data.goal, quests.q2.objectives.b);
  assert.equal(data.all, items);
  assert.equal(quests.q3.extraData, quests.q4.extraData);
  assert.equal(quests.q5.extraData.next, quests.q6);
  assert.deepEqual([items, quests], [game.state.items, game.state.quests]);
});

Deno.test("any value comes back from its compact form, with shared parts and at any depth", async () => {
  const values = fc.anything({
    withNullPrototype: false,
    stringUnit: "binary",
    key: fc.oneof(fc.string(), fc.constantFrom("__proto__", ...SAVE_WORDS)),
  });
  await fc.assert(fc.property(values, (value) => assert.deepEqual(roundTrip([value, value]), [value, value])), {
    seed: 1,
    numRuns: 500,
  });
  const odd = [-0, NaN, -Infinity, 1e21, 1e-7, "", "\ud83d", "\ude00", undefined, null];
  assert.deepEqual(roundTrip(odd), odd);
  const end: { chain?: object } = {};
  let chain = end;
  for (let length = 1; length < 100_000; length++) chain = { chain };
  end.chain = chain;
  const copy = roundTrip(chain) as typeof end;
  let length = 1;
  for (let link = copy.chain as typeof end; link !== copy; link = link.chain!) length++;
  assert.equal(length, 100_000);
});

Deno.test("a compact state that was cut short or added to is refused", async () => {
  const save = createSave((await startGame(bigGame(1))).game);
  const [layout, strings] = save.state as Compact;
  const damaged = [[layout.slice(0, -9), strings], [layout, strings.slice(1)], [`${layout}!`, strings], [layout], [
    "[zzzzzz",
    "",
  ], ["@1", ""]];
  for (const state of damaged) assert.throws(() => readSave({ ...save, state: state as Compact }), { kind: "damaged" });
});

Deno.test("a save holds a translated line once, and a switch after a load finds its original in any chunk", async () => {
  const filler = `  log "${"x".repeat(50_000)}"\n`;
  const text = (first: string) =>
    `main:\n  jump one\none:\n  "${first}"\n  "Two."\n${filler}  jump two\ntwo:\n  "Three."\n`;
  const words = { "One.": "Un.", "Two.": "Deux.", "Three.": "Trois." };
  const { game } = await startGame(await inFrench(script(text("One.")), words));
  await game.act(changeSetting, "language", "fr");
  await game.act(advance);
  await game.act(advance);
  assert.doesNotMatch(JSON.stringify(createSave(game)), /One\.|Two\./);
  const inEnglish = async (story = game.story) => {
    const loaded = await reload(game, story);
    await loaded.act(changeSetting, "language", "en");
    return loaded.state.log.map(({ text }) => text);
  };
  assert.deepEqual(await inEnglish(), ["One.", "Two.", "Three."]);
  assert.deepEqual(await inEnglish(await compileStory(await inFrench(script(text("First.")), words))), [
    "Un.",
    "Two.",
    "Three.",
  ]);
});

Deno.test("a line that was read under version 1, whose wordings held their text, still counts as read", async () => {
  const { game } = await startGame(await inFrench(script('default n 1\nmain:\n  "Day %{$n}."\n'), {}));
  const [entry] = game.state.log;
  const line = ["main", game.program.label("main").lines[0][0], 0] as [string, string, number];
  const wording = { language: "en", fields: { text: [{ text: "Day %{$n}.", line, values: { n: "1" } }] } };
  assert.equal(keyOfText(game, entry), keyOfText(game, { ...entry, wording }));
});
