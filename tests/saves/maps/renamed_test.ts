import assert from "node:assert/strict";
import { pack } from "../../../src/engine/save/encoding/pack.ts";
import { readSave } from "../../../src/engine/save/read.ts";
import { enterMap } from "../../../src/engine/world/presence.ts";
import { object } from "../../support/maps.ts";
import { findings } from "../../support/story.ts";
import { ascii, entry, gameOf, open, placeOf, played, saveOf, tiled, unsigned, walk } from "./support.ts";

const HALL = ascii("XXXXXXX X.k...X X...k.X XXXXXXX");
const POND = ascii("~~~~~ ~...~ ~.~.~ ~...~ ~~~~~", '"~": { dialog: Wet. }');
const key = (column: number, row: number) => object(7, column, row, 'name="key"', { onCollide: "take" });
const YARD = tiled("####### #....$# #.~...# #...~~# #######", [entry(1, 1), key(2, 1)]);

/** The player has taken the key beside them, and stands where it was. */
const withKey = async (maps: Record<string, string>, script = "") => saveOf(await played(gameOf(maps, script), "rr"));

for (const [kind, map] of Object.entries({ "an ASCII": HALL, "a Tiled": YARD })) {
  Deno.test(`${kind} map that was renamed is found, with only the index and itself fetched`, async () => {
    const { game, place, doubts, fetched } = await open(
      await withKey({ a: map, pond: POND }),
      gameOf({ pond: POND, b: map }),
    );
    assert.deepEqual([place, doubts, fetched], ["b 2,1", [], ["maps", "map:b"]]);
    assert.equal((await walk(game, "lrr")).state.data.gold, 50);
  });

  Deno.test(`${kind} map that the player has left keeps its state under a new name`, async () => {
    const before = await played(gameOf({ a: map, pond: POND }), "rr");
    await before.act(enterMap, "pond");
    const { game, doubts } = await open(saveOf(before), gameOf({ b: map, pond: POND }));
    await game.act(enterMap, "b");
    await walk(game, "rr");
    assert.deepEqual([doubts, placeOf(game), game.state.data.gold], [[], "b 3,1", 50]);
  });
}

Deno.test("a save whose maps are all there fetches only the player's", async () => {
  const files = gameOf({ a: YARD, pond: POND });
  const game = await played(files, "rr");
  await game.act(enterMap, "pond");
  assert.deepEqual((await open(saveOf(game), files)).fetched, ["map:pond"]);
});

Deno.test("a map is found after it was renamed and edited at once", async () => {
  const hall = await open(
    await withKey({ a: HALL }),
    gameOf({ b: ascii("XXXXXXXX X......X X.k....X X...k..X XXXXXXXX") }),
  );
  assert.deepEqual([hall.place, hall.game.state.data.gold], ["b 2,2", 50]);
  const wider = tiled("__####### __#....$# __#.~...# __#...~.# __#######", [entry(3, 1), key(4, 1)]);
  const yard = await open(await withKey({ a: YARD, pond: POND }), gameOf({ b: wider, pond: POND }));
  assert.deepEqual([yard.place, yard.doubts], ["b 4,1", []]);
});

Deno.test("two maps that have swapped their names are told apart", async () => {
  const before = await played(gameOf({ a: YARD, b: POND }));
  await before.act(enterMap, "b");
  await before.act(enterMap, "a");
  const { game, place, doubts } = await open(saveOf(await walk(before, "rr")), gameOf({ b: YARD, a: POND }));
  assert.deepEqual([place, doubts, game.state.world!.maps.b.entities[7]], ["b 2,1", [], null]);
});

Deno.test("among twins the one with a new name is sure, several are a guess, and an old one is no candidate", async () => {
  const save = await withKey({ a: YARD, twin: YARD });
  const outcome = async (maps: Record<string, string>) => {
    const { game, doubts } = await open(save, gameOf(maps));
    return [doubts, game.state.data.gold];
  };
  assert.deepEqual((await open(save, gameOf({ twin: YARD, z: YARD }))).place, "z 2,1");
  assert.deepEqual(await outcome({ twin: YARD, z: YARD }), [[], 50]);
  assert.deepEqual(await outcome({ y: YARD, z: YARD }), [["guess a"], 50]);
  assert.deepEqual(await outcome({ twin: YARD }), [["restart a"], 0]);
});

Deno.test("with more twins than a signature lists, a deleted one is not replaced in silence", async () => {
  const twins = Object.fromEntries([..."bcdef"].map((name) => [name, YARD]));
  assert.deepEqual((await open(await withKey({ a: YARD, ...twins }), gameOf(twins))).doubts, ["guess a"]);
});

Deno.test("renamedMaps decides without the index, and its new names must exist", async () => {
  const files = gameOf({ y: YARD, z: YARD }, "", "{ renamedMaps: { a: z } }");
  const { place, doubts, fetched } = await open(await withKey({ a: YARD }), files);
  assert.deepEqual([place, doubts, fetched], ["z 2,1", [], ["map:z"]]);
  const [finding] = await findings(gameOf({ yard: YARD }, "", "{ renamedMaps: { a: yrad } }"));
  assert.match(finding, /^config\/common.yaml:1:28 warning unknown-map: Unknown map "yrad". Did you mean "yard"\?/);
});

Deno.test("a lost map is a doubt before anything is loaded, also while a script runs on it", async () => {
  const script = 'camp:\n  "You have %{$gold}."\ntalk_on:\n  "One."\n  hide_entity player\n';
  const before = await played(gameOf({ a: YARD }, script), "rr");
  const resting = saveOf(before);
  await before.act((game) => game.jump("talk_on"));
  for (const save of [resting, saveOf(before)]) {
    assert.deepEqual((await open(save, gameOf({ pond: POND }, script))).doubts, ["restart a"]);
    assert.deepEqual((await open(save, { "scripts/main.narrat": 'main:\n  "Hi."\ntalk_on:\n  "One."' })).doubts, [
      "restart a",
    ]);
    const { game, doubts, place } = await open(save, gameOf({ pond: POND }, script, "{ recoveryLabel: camp }"));
    assert.deepEqual([doubts, place, game.state.log.at(-1)?.text], [["recovery a"], undefined, "You have 50."]);
  }
});

Deno.test("a player in a doorway follows its renamed map, and stays if it is gone", async () => {
  const doorTo = (map: string) =>
    tiled("..$.", [entry(0, 0), object(2, 1, 0, 'type="door"', { map, onEnterStart: "creak" })]);
  const script = 'creak:\n  "Creak."\n';
  const before = await played(gameOf({ a: YARD, porch: doorTo("a") }, script), "rr");
  await before.act(enterMap, "porch");
  const state = readSave(saveOf(before));
  state.world!.queue.push(["warp", "a", "cellar"]);
  const save = { ...saveOf(before), state: pack(state) };
  const renamed = await open(save, gameOf({ b: YARD, porch: doorTo("b") }, script));
  assert.deepEqual([renamed.place, renamed.doubts, renamed.game.fault], ["b 1,1", ["guess a"], undefined]);
  const gone = await open(save, gameOf({ porch: doorTo("porch") }, script));
  assert.deepEqual([gone.place, gone.doubts, gone.game.fault], ["porch 0,0", ["guess a"], undefined]);
});

Deno.test("a save without signatures finds an ASCII map by its drawing, and guesses a Tiled one by its ids", async () => {
  const hall = await open(unsigned(await withKey({ a: HALL })), gameOf({ pond: POND, b: HALL }));
  assert.deepEqual([hall.place, hall.doubts], ["b 2,1", []]);
  const save = unsigned(await withKey({ a: YARD }));
  const yard = await open(save, gameOf({ field: tiled("... ...", [entry(0, 0)]), pond: POND, b: YARD }));
  assert.deepEqual([yard.place, yard.doubts], ["b 2,1", ["guess a"]]);
  assert.equal((await open(save, gameOf({ z: YARD, y: YARD }))).place, "z 2,1");
  assert.deepEqual((await open(save, gameOf({ pond: POND }))).doubts, ["restart a"]);
});

Deno.test("a damaged signature is passed over", async () => {
  const game = await played(gameOf({ a: YARD }), "rr");
  for (const signature of ["[1", '[1,"a","b",[0,0,0,0,0],[],[]]', '[1,"a","b",[1,1,0,1,1],[null],[]]']) {
    game.state.world!.maps.a.signature = signature;
    const { place, doubts } = await open(saveOf(game), gameOf({ a: YARD }));
    assert.deepEqual([place, doubts], ["a 2,1", []]);
  }
});
