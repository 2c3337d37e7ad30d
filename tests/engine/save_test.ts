import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Game } from "../../src/engine/game.ts";
import { advance, newGame, retry } from "../../src/engine/inputs.ts";
import { pick } from "../../src/engine/pick.ts";
import { loadSave } from "../../src/engine/save/load.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { readSave } from "../../src/engine/save/read.ts";
import { pack } from "../../src/engine/save/encoding/pack.ts";
import { unpack } from "../../src/engine/save/encoding/unpack.ts";
import { compileStory, reload, type Source, startGame } from "../support/story.ts";

const main = (...lines: string[]) => `main:\n${lines.map((line) => `  ${line}\n`).join("")}`;

/** Saves after some lines, loads into the edited story, and plays that to its end. */
async function afterEdit(before: Source, advances: number, after: Source) {
  let { game } = await startGame(before);
  for (let done = 0; done < advances; done++) await game.act(advance);
  game = await reload(game, await compileStory(after));
  const shown = [];
  while (game.state.pause?.kind === "line") {
    shown.push(game.state.log.at(-1)!.text);
    await game.act(advance);
  }
  assert.equal(game.fault, undefined);
  return { shown, data: game.state.data, game };
}

Deno.test("any value comes back from its packed JSON", async () => {
  await fc.assert(
    fc.property(fc.anything({ withNullPrototype: false }), (value) => {
      assert.deepEqual(unpack(JSON.parse(JSON.stringify(pack(value)))), value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("a chain of 100,000 objects is packed without overflowing the stack", () => {
  let chain = {};
  for (let length = 0; length < 100_000; length++) chain = { chain };
  assert.equal(pack(unpack(pack(chain))).length, 100_002);
});

Deno.test("a save stays on its line when lines are inserted and removed around it", async () => {
  const { shown, data } = await afterEdit(
    main('"a"', "add n 1", '"b"', '"c"'),
    1,
    main('"new"', '"newer"', "add n 1", "'b' // a comment", '"d"'),
  );
  assert.deepEqual([shown, data], [["b", "d"], { n: 1 }]);
});

Deno.test("among equal lines, a save finds its own by its neighbours", async () => {
  const { shown } = await afterEdit(
    main('"…"', '"one"', '"…"', '"two"'),
    2,
    main('"…"', '"zero"', '"…"', '"one"', '"…"', '"two"'),
  );
  assert.deepEqual(shown, ["…", "two"]);
});

Deno.test("a reworded line is shown anew, and no effect around it runs twice", async () => {
  const before = main('"a"', "add n 1", '"b"', "add n 10", '"c"');
  const reworded = await afterEdit(before, 1, main('"a"', "add n 1", '"B"', "add n 10", '"c"'));
  assert.deepEqual([reworded.shown, reworded.data], [["B", "c"], { n: 11 }]);
  const both = await afterEdit(before, 1, main('"a"', "add n 2", '"B"', "add n 10", '"c"'));
  assert.deepEqual([both.shown, both.data], [["B", "c"], { n: 11 }]);
});

Deno.test("a label whose call was edited is not run again", async () => {
  const pay = 'pay price:\n  add paid $price\n  "Paid."\n';
  const { shown, data } = await afterEdit(main("run pay 1", '"Bye."') + pay, 0, main("run pay 2", '"Bye."') + pay);
  assert.deepEqual([shown, data], [["Paid.", "Bye."], { paid: 1 }]);
});

Deno.test("a choice that has gained an option offers it after a load", async () => {
  const options = ["choice:", '  "Which?"', '  "A":', "    set got a"];
  const { game } = await afterEdit(
    main("add n 1", ...options),
    0,
    main("add n 1", ...options, '  "B":', "    set got b"),
  );
  await game.act(pick, 1);
  assert.deepEqual(game.state.data, { n: 1, got: "b" });
});

Deno.test("a save whose label is gone goes to the recovery label, with its variables", async () => {
  const { shown } = await afterEdit(`${main("set gold 5", "jump old")}old:\n  "x"\n`, 0, {
    "config/common.yaml": "saves: { recoveryLabel: camp }",
    "scripts/main.narrat": `${main('"start"')}camp:\n  "Gold: %{$gold}"\n`,
  });
  assert.deepEqual(shown, ["Gold: 5"]);
});

Deno.test("a save gains the items that the game has gained, and runOnReload runs first", async () => {
  const { shown } = await afterEdit(main('"a"'), 0, {
    "config/common.yaml": "saves: { runOnReload: back }",
    "config/items.yaml": "items: { key: { name: Key, description: x } }",
    "scripts/main.narrat": `${main('"a"', "add_item key 1", '"%{$items.key.amount}"')}back:\n  "Welcome back."\n`,
  });
  assert.deepEqual(shown, ["Welcome back.", "a", "1"]);
});

Deno.test("a damaged or newer save is refused by name, and leaves the running game alone", async () => {
  const { game } = await startGame(main("set n 1", '"a"'));
  const save = createSave(game);
  assert.throws(() => readSave({ ...save, version: 3 }), /newer version/);
  for (const damaged of [null, {}, { ...save, state: [] }, { ...save, places: [] }, { ...save, state: [[1]] }]) {
    assert.throws(() => readSave(damaged), /This save is damaged/);
  }
  await game.act(loadSave, { ...save, state: [] });
  assert.deepEqual([game.fault?.message, game.state.data], ["This save is damaged.", { n: 1 }]);
});

Deno.test("a retried action that fails for another reason ends the retrying, in a lenient game too", async () => {
  const story = await compileStory(main('"one"'), "lenient");
  let offline = true;
  const load = (key: string) => offline ? Promise.reject(new Error("offline")) : story.load(key);
  const logged: unknown[] = [];
  const game = new Game({ ...story, load }, {
    now: () => 0,
    effect: (effect) => effect.type === "log" && logged.push(...effect.values),
  });
  await game.act(newGame, 1, "gone");
  await game.act(retry);
  assert.equal(game.fault?.kind, "load");
  offline = false;
  await game.act(retry);
  assert.deepEqual([game.fault, logged], [undefined, ['Unknown label "gone".']]);
});

Deno.test("a long story loads chunk by chunk, ahead of need, and a failed load can be retried", async () => {
  const scenes = Array.from({ length: 40 }, (_, n) => `s${n}:\n  "${n} ${"word ".repeat(2000)}"\n  jump s${n + 1}\n`);
  const story = await compileStory(`${main("jump s0")}${scenes.join("")}s40:\n  "end"\n`);
  const loaded: string[] = [];
  let offline = false;
  const load = (key: string) => offline ? Promise.reject(new Error("offline")) : (loaded.push(key), story.load(key));
  let game = new Game({ ...story, load }, { now: () => 0, effect() {} });
  await game.act(newGame, 1);
  assert.deepEqual(loaded, ["script:0"]);
  for (let line = 0; line < 4; line++) await game.act(advance);
  assert.deepEqual(loaded, ["script:0", "script:1"], "the next chunk is asked for before its first line");
  offline = true;
  while (!game.fault) await game.act(advance);
  assert.equal(game.fault.kind, "load");
  offline = false;
  await game.act(retry);
  assert.equal(game.state.log.at(-1)!.text.slice(0, 3), "10 ");
  loaded.length = 0;
  game = await reload(game);
  assert.deepEqual(loaded, ["script:0", "labels", "script:2"], "the first chunk holds the starting values");
  await game.act(advance);
  assert.equal(game.state.log.at(-1)!.text.slice(0, 3), "11 ");
});

Deno.test("a change to the config is saved however the script or its code got at it", async () => {
  const { game } = await startGame({
    "scripts/main.narrat": 'main:\n  retitle\n  "Hi."',
    "commands.js": 'export default { retitle: { run: ({ set }) => set("con" + "fig.common.gameTitle", "New") } };',
  });
  assert.equal((await reload(await reload(game))).config.common.gameTitle, "New");
});
