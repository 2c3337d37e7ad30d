import assert from "node:assert/strict";
import * as fc from "fast-check";
import { align } from "../../../../src/engine/world/ascii/edits/align.ts";
import type { Game } from "../../../../src/engine/game.ts";
import { openedMap, press } from "../../../../src/engine/world/mod.ts";
import { cellId } from "../../../../src/format/map/ascii_map.ts";
import { compileStory, reload, startGame } from "../../../support/story.ts";
import { yaml } from "./games.ts";

const version = (rows: string, script = "take id:\n  hide_entity $id\n") =>
  yaml(`templates: { X: {}, k: { onCollide: take } }\nmap: "${rows.replaceAll(" ", "\\n")}"`, "", script);

/** The keys that are left, and the player's cell. */
function scene(game: Game): string {
  const { entities, player } = openedMap(game)!;
  const keys = entities.filter(({ symbol, hidden }) => symbol === "k" && !hidden).map(({ position }) => position);
  return `${keys.join(" ")} @${Math.floor(player.x / 8)},${Math.floor(player.y / 8)}`;
}

Deno.test("a taken key stays taken through edits of the drawing, and no other goes", async () => {
  const { game } = await startGame(version(".k.X .k.X X..k"));
  await game.act(press, "DOWN");
  await game.act(press, "RIGHT");
  assert.equal(scene(game), "1,0 3,2 @0,1");
  const edits = {
    ".... .k.X .k.X X..k": "1,1 3,3 @0,2",
    "..k.X ..k.X .X..k": "2,0 4,2 @1,1",
    ".XXXXX ..k.XX ..k.XX .X..kX XXXXXk": "2,1 4,3 5,4 @1,2",
    ".k.X ..kX X..k": "1,0 3,2 @0,1",
    ".k.X ...X X..k": "1,0 3,2 @0,1",
    ".k.X .kkX X..k": "1,0 2,1 3,2 @0,1",
  };
  for (const [rows, expected] of Object.entries(edits)) {
    const story = await compileStory(version(rows));
    const loaded = await reload(game, story);
    assert.equal(scene(loaded), expected, rows);
    assert.equal(scene(await reload(loaded, story)), expected, `${rows}, loaded twice`);
  }
});

Deno.test("a label that was saved half way still holds its cell after an edit", async () => {
  const script = 'take id:\n  "A key."\n  hide_entity $id\n';
  const { game } = await startGame(version(".k", script));
  await game.act(press, "RIGHT");
  const loaded = await reload(game, await compileStory(version(".XX .k.", script)));
  assert.match(JSON.stringify(loaded.state.stack), new RegExp(`"id":${cellId({ code: 107 }, 1, 1)}\\b`));
});

Deno.test("an edit is followed on a map that the player comes back to", async () => {
  const withHall = (rows: string) => ({
    ...version(rows, "take id:\n  hide_entity $id\n  enter_map hall\nback:\n  enter_map m\n"),
    "maps/hall.map.yaml": "templates: { d: { onCollide: back } }\nmap: .d",
  });
  const { game } = await startGame(withHall(".kk"));
  await game.act(press, "RIGHT");
  const loaded = await reload(game, await compileStory(withHall("... .kk")));
  await loaded.act(press, "RIGHT");
  assert.equal(scene(loaded), "2,1 @0,0");
});

Deno.test("a damaged drawing in a save leaves the cells where they were", async () => {
  const { game } = await startGame(version(".kk"));
  await game.act(press, "RIGHT");
  game.state.world!.maps.m.drawing = "[1";
  assert.equal(scene(await reload(game, await compileStory(version(".kk")))), "2,0 @0,0");
});

Deno.test("distinct lines are all found again among inserted ones", async () => {
  const lines = fc.uniqueArray(fc.array(fc.nat(3), { minLength: 5, maxLength: 5 }), { selector: String });
  const pairs = lines.chain((after) => fc.tuple(fc.constant(after), fc.subarray(after)));
  await fc.assert(
    fc.property(pairs, ([after, before]) => {
      assert.deepEqual(align(before, after), before.map((line) => after.indexOf(line)));
    }),
    { seed: 5 },
  );
});
