import assert from "node:assert/strict";
import { advance } from "../../../src/engine/inputs.ts";
import { openedMap } from "../../../src/engine/world/live_map.ts";
import { enterMap } from "../../../src/engine/world/presence.ts";
import { object } from "../../support/maps.ts";
import { ascii, entry, gameOf, open, placeOf, played, saveOf, tiled, unsigned, walk } from "./support.ts";

const ROOM = "######## #......# #.$..~.# #......# ########";
const crate = (column: number, row: number) => object(2, column, row, 'name="crate"');

/** Puts columns to the left of a picture, and rows above it. */
function padded(picture: string, columns: number, rows: number, fill = "_") {
  const lines = picture.split(" ").map((line) => fill.repeat(columns) + line);
  return [...Array(rows).fill(fill.repeat(lines[0].length)), ...lines].join(" ");
}

const room = (columns = 0, rows = 0, fill = "_", attributes?: string) =>
  tiled(padded(ROOM, columns, rows, fill), [entry(1 + columns, 1 + rows), crate(6 + columns, 3 + rows)], attributes);

async function after(
  before: string,
  edited: string,
  letters = "rr",
  change = (save: ReturnType<typeof saveOf>) => save,
) {
  const { place, doubts } = await open(
    change(saveOf(await played(gameOf({ a: before }), letters))),
    gameOf({ a: edited }),
  );
  return [place, ...doubts].join(", ");
}

Deno.test("the player moves with a room that a resize has shifted, in either direction", async () => {
  assert.equal(await after(room(), room(6, 2)), "a 9,3");
  assert.equal(await after(room(), room(20, 0, ".")), "a 23,1");
  assert.equal(await after(room(6, 2, "."), room()), "a 3,1");
  assert.equal(await after(tiled(ROOM), tiled(padded(ROOM, 3, 3)), "uuulllllr"), "a 5,4");
});

Deno.test("rows on the far side, a dragged object and a repainted floor move nobody", async () => {
  assert.equal(await after(room(), tiled(`${ROOM} ........ ........`, [entry(1, 1), crate(6, 3)])), "a 3,1");
  assert.equal(await after(room(), tiled(ROOM, [entry(2, 3), crate(7, 5)])), "a 3,1");
  assert.equal(await after(room(), tiled(ROOM.replaceAll(".", "F"), [entry(1, 1), crate(6, 3)])), "a 3,1");
  const lawn = (width: number, start = 1) => tiled(Array(5).fill(".".repeat(width)).join(" "), [entry(start, 1)]);
  assert.equal(await after(lawn(5), lawn(9)), "a 3,1");
  assert.equal(await after(lawn(5), lawn(5, 2)), "a 3,1");
  assert.equal(await after(lawn(5), lawn(9, 5)), "a 7,1");
});

Deno.test("the player keeps their cell when the tiles change size, and on an isometric map", async () => {
  assert.equal(
    await after(room(), room().replace('tilewidth="16" tileheight="16">', 'tilewidth="24" tileheight="24">')),
    "a 3,1",
  );
  const meadow = (columns: number, rows: number) =>
    tiled(
      padded(ROOM.replaceAll("#", "~"), columns, rows, "."),
      [entry(1 + columns, 1 + rows)],
      'orientation="isometric"',
    );
  const game = await played(gameOf({ a: meadow(0, 0) }));
  assert.equal(placeOf(game), "a 1,1");
  const { place, doubts } = await open(saveOf(game), gameOf({ a: meadow(2, 5) }));
  assert.deepEqual([place, doubts], ["a 3,6", []]);
});

Deno.test("entities that were moved or made go with the room, also on a map that the player has left", async () => {
  const other = ascii("XXX X.X XXX");
  const before = await played(gameOf({ a: room(), other }));
  const live = openedMap(before)!;
  live.entity(2)!.x -= 32;
  const { id } = live.add({ x: 16, y: 48, layer: 1, box: { x: 0, y: 0, width: 16, height: 16 }, shapes: [] });
  await before.act(enterMap, "other");
  const { game, doubts } = await open(saveOf(before), gameOf({ b: room(3, 2), other }));
  await game.act(enterMap, "b");
  assert.deepEqual([doubts, ...[2, id].map((id) => openedMap(game)!.entity(id)!.position)], [[], [7, 5], [4, 5]]);
});

Deno.test("a step that waits for a line ends in the cell that it was heading for", async () => {
  const mat = (by: number) =>
    tiled(padded(ROOM, by, by), [entry(1 + by, 1 + by), object(2, 2 + by, 1 + by, "", { onLeave: "wipe" })]);
  const script = 'wipe:\n  "You wipe your feet."\n';
  const { game, place } = await open(
    saveOf(await played(gameOf({ a: mat(0) }, script), "rr")),
    gameOf({ a: mat(4) }, script),
  );
  await game.act(advance);
  assert.deepEqual([place, placeOf(game)], ["a 6,5", "a 7,5"]);
});

Deno.test("an unsure shift, and a player who is put back at the entry point, are guesses", async () => {
  const lawn = (width: number) => tiled(Array(5).fill(".".repeat(width)).join(" "));
  assert.match(await after(lawn(9), lawn(13), ""), /guess a$/);
  const long = (floor: string) => tiled(`${"#".repeat(14)} #.$${floor}# #.~${floor}# ${"#".repeat(14)}`, [entry(1, 1)]);
  assert.equal(await after(long(".........."), long("##########"), "r".repeat(10)), "a 1,1, guess a");
  assert.equal(await after(long(".........."), long("#......$.."), "r".repeat(8)), "a 1,1, guess a");
});

Deno.test("a player whose row of an ASCII map was deleted is told", async () => {
  assert.equal(
    await after(ascii("XXXXX X...X Xk.kX X.X.X XXXXX"), ascii("XXXXX Xk.kX X.X.X XXXXX"), "r"),
    "a 2,1, guess a",
  );
});

Deno.test("a save without a signature is never left outside the room in silence", async () => {
  assert.equal(await after(room(), room(8, 0, "."), "rr", unsigned), "a 11,1, guess a");
  assert.equal(await after(room(), room(8, 6), "rr", unsigned), "a 11,7, guess a");
  assert.equal(await after(room(9, 0, "."), room(20, 0, "."), "rr", unsigned), "a 21,1, guess a");
  const open = (by: number) => tiled(padded(".... ..$.", by, 0), [entry(by, 0)]);
  assert.match(await after(open(0), open(5), "rr", unsigned), /guess a$/);
  assert.equal(await after(room(), room(), "rr", unsigned), "a 3,1");
  assert.equal(await after(room(8, 6), room(8, 6), "rr", unsigned), "a 11,7");
});

/** A square map of varied cells, which starts with a key beside the player. */
function wilderness(side: number, symbols: string) {
  let seed = 1;
  const pick = () => symbols[(seed = seed * 48271 % 2147483647) % symbols.length];
  const rows = Array.from({ length: side }, () => Array.from({ length: side }, pick).join(""));
  return rows.with(1, `..${symbols[1]}.${rows[1].slice(4)}`).join(" ");
}

Deno.test("an ASCII map that is too large for a save to keep its drawing is followed by its landmarks", async () => {
  const rows = wilderness(110, ".kX");
  const before = await played(gameOf({ a: ascii(rows) }), "rr");
  assert.equal(before.state.world!.maps.a.drawing, undefined);
  const { game, place, doubts } = await open(saveOf(before), gameOf({ b: ascii(padded(rows, 2, 3, ".")) }));
  assert.deepEqual([place, doubts], ["b 4,4", []]);
  assert.equal((await walk(game, "lr")).state.data.gold, 50);
  assert.equal(placeOf(game), "b 4,4");
});

Deno.test("a save is no larger for a larger Tiled map, or for more maps", async () => {
  const sizeOf = async (side: number, others: number) => {
    const map = tiled(wilderness(side, ".$~F"), [entry(1, 1)]);
    const maps = Object.fromEntries(Array.from({ length: others }, (_, index) => [`m${index}`, room()]));
    return JSON.stringify(saveOf(await played(gameOf({ a: map, ...maps })))).length;
  };
  assert.ok(await sizeOf(200, 12) - await sizeOf(10, 0) < 50);
});
