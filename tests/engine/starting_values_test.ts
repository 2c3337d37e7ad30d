import assert from "node:assert/strict";
import { chunksIn } from "../../src/build/script/listing.ts";
import { Game } from "../../src/engine/game.ts";
import { advance, newGame } from "../../src/engine/inputs.ts";
import { Checkpoints } from "../../src/engine/rollback/checkpoints.ts";
import { rollBack } from "../../src/engine/rollback/roll_back.ts";
import { fitSave, loadSave } from "../../src/engine/save/load.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { pack } from "../../src/engine/save/encoding/pack.ts";
import { changeSetting } from "../../src/engine/settings.ts";
import { hasStartingValue } from "../../src/format/starting_values.ts";
import { inFrench, script } from "../build/translate/support.ts";
import { compileStory, findings, play, reload, startGame } from "../support/story.ts";

const HOST = { now: () => 0, effect() {} };
const TOWN = 'town:\n  "In town."\n  "You leave."\n';
const story = (opening: string, margin = "") =>
  `main:\n${opening.split(";").map((line) => `  ${line}\n`).join("")}  "Start."\n  jump town\n${TOWN}${margin}`;

async function inTown(opening = "set gold 10") {
  const { game } = await startGame(story(opening));
  await game.act(advance);
  return game;
}

/** The variables that a save from the town gains by an update. */
async function gained(opening: string, margin = "") {
  const loaded = await reload(await inTown(), await compileStory(story(opening, margin)));
  assert.deepEqual([loaded.fault, loaded.state.log.at(-1)?.text], [undefined, "In town."]);
  const { gold, ...others } = loaded.state.data;
  assert.equal(gold, 10);
  return others;
}

Deno.test("a new game starts with the defaults of every script, each after those that it needs", async () => {
  const files = {
    "scripts/a.narrat": 'default hero.hp (* $most 2)\ndefault title "Sir %{$hero.name}: %{$hero.hp}" // a comment\n',
    "scripts/main.narrat": 'default bag (new Array "rope")\nmain:\n  push $bag 1\n  "%{$title}"\n  run default 2\n' +
      "default x:\n  add most $x\ndefault data.most 5\ndefault most 5\ndefault hero.name 'a:b'\n" +
      "default hero (new Object)\n",
  };
  assert.deepEqual(await findings(files), []);
  const { said, data } = await play(files);
  assert.deepEqual(said, ["Sir a:b: 10"]);
  assert.deepEqual(data, { bag: ["rope", 1], hero: { hp: 10, name: "a:b" }, most: 7, title: "Sir a:b: 10" });
});

Deno.test("a later start gets fresh defaults, and not the constants of main, even after a load", async () => {
  const game = new Game(await compileStory(story("set gold 10", "default bag (new Array)\n")), HOST);
  await game.act(newGame, 1, "town");
  (game.state.data.bag as string[]).push("rope");
  await game.act(newGame, 1, "town");
  assert.deepEqual(game.state.data, { bag: [] });
  assert.deepEqual((await reload(game)).state.data, { bag: [] });
});

Deno.test("a global default is set once, by a new game or a load, and not by fitting a save", async () => {
  const updated = await compileStory(story("add global.runs 1", "default global.runs 10\n"));
  const [game, save] = [new Game(updated, HOST), createSave(await inTown())];
  await game.act((game) => void fitSave(game, save));
  assert.deepEqual([game.fault, game.profile.globalSaveData, game.state.data], [undefined, {}, {}]);
  await game.act(loadSave, save);
  assert.deepEqual(game.profile.globalSaveData, { runs: 10 });
  await game.act(newGame, 1);
  await game.act(newGame, 1);
  assert.deepEqual(game.profile.globalSaveData, { runs: 12 });
});

Deno.test("a save gets the defaults that it lacks, from its own values, and they win over main", async () => {
  const margin = "default gold 1\ndefault hp 5\ndefault debt (* $gold 2)\ndefault hero.bag (new Array)\n";
  assert.deepEqual(await gained("set hp 100", margin), { hp: 5, debt: 20, hero: { bag: [] } });
});

Deno.test("a save gets the constants that main sets before its first pause", async () => {
  const cases: [opening: string, margin: string, expected: object][] = [
    ["set gold 99;set hp 100;set bag (new Array);push $bag rope", "", { hp: 100, bag: ["rope"] }],
    ['set max 100;set data.hp $max;add hp -1;set say "%{$hp}!"', "", { max: 100, hp: 99, say: "99!" }],
    ["set hp $max", "default max 3\n", { max: 3, hp: 3 }],
    ["run setup 4;set b 2", "setup n:\n  var m (+ $n 1)\n  set a $m\n  return\n  set c 1\n", { a: 5, b: 2 }],
    ["jump setup;set b 2", 'setup:\n  set a.b.c 1\n  "Hi."\n  set d 1\n  jump town\n', { a: { b: { c: 1 } } }],
    ["if $gold:;  set a 1;else:;  set a 2;set b 2", "", { b: 2 }],
    ["set a (random 1 6);set b $a;set c 1;add c (random 1 2);set d (time_now);set e 1", "", { e: 1 }],
    ["set deck (new Array 1 2);shuffle $deck;set p (new Object);set p.luck (random 1 2)", "", { p: {} }],
    ["var a (random 1 2);set a 1;set b $global.x;set global.x 1;set c $config.common.gameTitle", "", {}],
    ['set a 1;set name (text_field "Name?");set b 1', "", { a: 1 }],
    ['set a 1;if $gold:;  "Maybe.";set b 1', "", { a: 1 }],
    ["set a 1;if $gold:;  jump town;set b 1", "", { a: 1 }],
    ["set a (run ask);set b 1", 'ask:\n  "Well?"\n', {}],
    ["run setup;set b 1", "setup:\n  if $gold:\n    return\n  set a 1\n", { b: 1 }],
    ["set a 1;jump main", "", { a: 1 }],
  ];
  for (const [opening, margin, expected] of cases) assert.deepEqual(await gained(opening, margin), expected, opening);
  const { a, b } = await gained("set a (new Array);set b $a");
  assert.ok(a && a === b);
});

Deno.test("a starting value leaves alone what a save has, even if that is undefined or of another type", async () => {
  const old = await inTown("set a undefined;set b 1;set c (new Array);set d.x 1");
  const updated = await compileStory(story("set a 1;set b.x 1;set c (new Array);set c[0] 1;set d.x 2;set d.y 2"));
  assert.deepEqual((await reload(old, updated)).state.data, { a: undefined, b: 1, c: [], d: { x: 1, y: 2 } });
});

Deno.test("a key that a game dropped stays away in a load and a rollback, until the starting values change", async () => {
  const text = (margin: string) =>
    `main:\n  set bag.rope 1\n  "A."\n  set bag (new Object)\n  "B."\n  "C."\ndefault bag.cup 1\n${margin}`;
  const { game } = await startGame(text(""));
  await game.act(advance);
  assert.deepEqual((await reload(game, await compileStory(text('other:\n  "New."\n')))).state.data, { bag: {} });
  const updated = await reload(game, await compileStory(text("default hp 1\n")));
  assert.deepEqual(updated.state.data, { bag: { cup: 1, rope: 1 }, hp: 1 });
  delete updated.state.data.hp;
  assert.equal("hp" in (await reload(updated)).state.data, false);

  const checkpoints = new Checkpoints(game);
  game.state.startDigest = undefined;
  checkpoints.note();
  await game.act(advance);
  await game.act(rollBack, checkpoints);
  assert.deepEqual([game.state.log.at(-1)?.text, game.state.data], ["B.", { bag: {} }]);
});

Deno.test("a state without a digest, as version 1 wrote it, gets the starting values", async () => {
  const game = await inTown();
  const save = { ...createSave(game), state: pack({ ...game.state, data: {}, startDigest: undefined }) };
  await game.act(loadSave, save);
  assert.deepEqual(game.state.data, { gold: 10 });
});

Deno.test("a default that fails on a save's values does not keep the save from opening", async () => {
  assert.deepEqual(await gained("log 1", "default gold (new Array)\ndefault a (array_join $gold)\ndefault b 1\n"), {
    b: 1,
  });
});

Deno.test("a default's text is translated where it is shown, and a key is looked up", async () => {
  const files = await inFrench(script('default rank "Knight"\nmain:\n  "A %{$rank}."\n'), {
    "Knight": "Chevalier",
    "A %{$rank}.": "Un %{$rank}.",
  });
  const { game } = await startGame(files);
  await game.act(changeSetting, "language", "fr");
  assert.deepEqual([game.state.log[0].text, game.state.data.rank], ["Un Chevalier.", "Knight"]);
  const keyed = {
    ...script('default rank "ranks.first"\nmain:\n  "Hi."\n'),
    "strings/strings_en.yaml": "ranks: { first: Page }",
  };
  assert.deepEqual((await play(keyed)).data, { rank: "Page" });
});

Deno.test("the build tells which variables have a starting value", async () => {
  const { resources } = await compileStory(story("set a.b 1;set c (random 1 2)", "default global.d 1\n"));
  const has = (path: string) => hasStartingValue(chunksIn(resources)[0].start, path.split("."));
  const paths = ["a", "a.b", "data.a.b", "a.c", "c", "d", "global.d", "globalSaveData.d"];
  assert.deepEqual(paths.filter(has), ["a", "a.b", "data.a.b", "global.d", "globalSaveData.d"]);
});
