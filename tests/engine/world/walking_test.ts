import assert from "node:assert/strict";
import { Game } from "../../../src/engine/game.ts";
import { advance, newGame, retry } from "../../../src/engine/inputs.ts";
import { type Button, currentMap, press, walk } from "../../../src/engine/world/mod.ts";
import { object, objectLayer, properties, SHEET, tileLayer, tileset, tmx } from "../../support/maps.ts";
import { compileStory, findings, play, reload, startGame } from "../../support/story.ts";

const ROOM = "####### #.....# #.....# #.....# #######";
const START = object(1, 1, 1, 'type="player" name="player_entry1"');
const LABELS = `
bump:
  "Bump."
mat:
  "Mat."
chat:
  "Chat."
`;

function room(objects: string[], { script = `main:\n  enter_map room${LABELS}`, ground = ROOM } = {}) {
  const map = tmx(tileLayer(ground) + objectLayer(START, ...objects));
  return { "scripts/main.narrat": script, "maps/sheet.png": SHEET, "maps/room.tmx": map };
}

const presses = (buttons: string) => buttons.split(" ").map((button) => ({ press: button as Button }));

function placeOf({ state }: Game) {
  const { x, y } = state.world!.player!;
  return [+x.toFixed(3), +y.toFixed(3)];
}

async function hold(game: Game, x: number, y: number, steps: number) {
  for (let step = 0; step < steps; step++) await game.act(walk, { x, y });
}

Deno.test("a press walks one tile, and a wall stops the player flush", async () => {
  const { game } = await startGame(room([]));
  await game.act(press, "RIGHT");
  assert.deepEqual(placeOf(game), [40, 24]);
  await game.act(press, "UP");
  assert.deepEqual(game.state.world!.player, { map: "room", x: 40, y: 20, facing: "up", touching: [] });
});

Deno.test("the player walks five tiles a second in any direction, and slides along walls", async () => {
  const { game } = await startGame(room([]));
  await hold(game, 3, 4, 15);
  assert.deepEqual(placeOf(game), [36, 40]);
  await hold(game, 1, 1, 120);
  assert.deepEqual(placeOf(game), [91, 60]);
  await hold(game, 0, 0, 1);
  assert.deepEqual(placeOf(game), [91, 60]);
});

Deno.test("the edge of the map is a wall", async () => {
  const { game } = await startGame(room([], { ground: "... ... ..." }));
  await hold(game, -1, -1, 60);
  assert.deepEqual(placeOf(game), [5, 4]);
});

Deno.test("leaning on a solid object is one touch, also across a save, and the script holds the player", async () => {
  let { game } = await startGame(room([object(2, 3, 1, "", { onCollide: "bump" })]));
  await hold(game, 1, 0, 30);
  await hold(game, -1, 0, 5);
  assert.deepEqual(placeOf(game), [43, 24]);
  game = await reload(game);
  await game.act(advance);
  await hold(game, 1, 0, 30);
  assert.deepEqual(game.state.log.map(({ text }) => text), ["Bump."]);
  await game.act(walk, { x: 1, y: 0 }, true);
  assert.deepEqual(game.state.log.map(({ text }) => text), ["Bump.", "Bump."]);
});

Deno.test("an area runs its label on each entry, and not while the player stays in it", async () => {
  const mat = object(2, 2, 1, "", { onEnter: "mat" });
  assert.deepEqual((await play(room([mat]), presses("RIGHT UP RIGHT LEFT"))).said, ["Mat.", "Mat."]);
});

Deno.test("thin areas are not jumped over, and run in the order they are crossed", async () => {
  const line = (id: number, x: number, label: string) =>
    object(id, 0, 1, "", { onEnter: label }).replace('x="0"', `x="${x}"`).replace('width="16"', 'width="1"');
  const { said } = await play(room([line(2, 33, "chat"), line(3, 30, "mat")]), presses("RIGHT"));
  assert.deepEqual(said, ["Mat.", "Chat."]);
});

Deno.test("ACTION speaks to the neighbour that the player faces, and to nobody further away", async () => {
  const talkers = [
    object(2, 3, 1, 'gid="3"', { conversation: "chat" }),
    object(3, 2, 2, 'gid="3"', { conversation: "mat" }),
  ];
  assert.deepEqual((await play(room([talkers[0]]), presses("ACTION"))).said, []);
  assert.deepEqual((await play(room(talkers), presses("RIGHT ACTION DOWN ACTION"))).said, ["Chat.", "Mat."]);
});

Deno.test("a door leads to a named entry point, where the way back does not fire at once", async () => {
  const script = 'main:\n  enter_map room\nout:\n  "Out."\n  enter_map yard gate\nhome:\n  "Home."\n  leave_map';
  const gate = [object(1, 2, 0, 'type="player" name="gate"'), object(2, 2, 0, "", { onEnter: "home" })];
  const files = {
    ...room([object(2, 2, 1, "", { onEnter: "out" })], { script }),
    "maps/yard.tmx": tmx(tileLayer("....") + objectLayer(object(3, 0, 0, 'type="player"'), ...gate)),
  };
  assert.deepEqual((await play(files, presses("RIGHT UP LEFT"))).said, ["Out."]);
  assert.deepEqual((await play(files, presses("RIGHT UP LEFT RIGHT"))).said, ["Out.", "Home."]);
});

Deno.test("an unknown entry point from a variable is a fault that lists the known ones", async () => {
  const { game } = await startGame(room([], { script: "main:\n  var way attic\n  enter_map room $way" }));
  assert.equal(game.fault?.message, 'The map "room" has no entry point "attic". It has "player_entry1".');
});

Deno.test("a label that no script has is found at the object that names it", async () => {
  const [finding] = (await findings(room([object(2, 3, 1, "", { onCollide: "bumb" })]))).filter((one) =>
    /error/.test(one)
  );
  assert.match(finding, /^maps\/room\.tmx:7:1 error unknown-label: .*"bumb".*Did you mean "bump"\?/);
});

Deno.test("saved changes move and hide objects, and those of objects that are gone are passed over", async () => {
  const crates = [2, 3, 4].map((id) => object(id, id, 1, "", { solid: true }));
  const { game: before } = await startGame(room(crates));
  const live = currentMap(before)!;
  live.entity(2)!.hide();
  live.entity(3)!.x = 80;
  live.entity(4)!.x = 32;
  const game = await reload(before, await compileStory(room(crates.slice(0, 2))));
  assert.deepEqual(game.state.world!.maps.room.entities, { 2: { hidden: true }, 3: { x: 80 }, 4: { x: 32 } });
  await hold(game, 1, 0, 60);
  assert.deepEqual(placeOf(game), [75, 24]);
});

Deno.test("a save inside a new wall steps out of it, and one far outside returns to the entry point", async () => {
  const { game } = await startGame(room([]));
  await game.act(press, "RIGHT");
  const edited = await reload(
    game,
    await compileStory(room([], { ground: "####### #.###.# #.###.# #.###.# #######" })),
  );
  assert.deepEqual(placeOf(edited), [24, 24]);
  game.state.world!.player!.x = 4000;
  assert.deepEqual(placeOf(await reload(game)), [24, 24]);
});

Deno.test("a save on a map that is gone goes on at the recovery label, with its variables", async () => {
  const { game } = await startGame(room([], { script: "main:\n  set data.coins 3\n  enter_map room" }));
  const edited = await reload(game, await compileStory('main:\n  "You have %{$data.coins}."'));
  assert.deepEqual([edited.state.log.at(-1)?.text, edited.state.world?.player], ["You have 3.", undefined]);
});

Deno.test("a touch runs its start, its dialog and its event in that order, and leaving follows", async () => {
  const lines = ["start", "enter", "leave", "knock", "bump"].map((name) => `${name}:\n  "${name}"`).join("\n");
  const objects = [
    object(2, 2, 1, "", { onEnterStart: "start", dialog: "Squelch.", onEnter: "enter", onLeave: "leave" }),
    object(3, 4, 1, "", { onCollideStart: "knock", dialog: "Ouch.", onCollide: "bump" }),
  ];
  const { said } = await play(
    room(objects, { script: `main:\n  enter_map room\n${lines}` }),
    presses("RIGHT RIGHT RIGHT"),
  );
  assert.deepEqual(said, ["start", "Squelch.", "enter", "leave", "knock", "Ouch.", "bump"]);
});

function twoFields(settings = "") {
  const field = (ground: string, ...objects: string[]) =>
    tmx(tileLayer(ground) + objectLayer(START, ...objects), settings + tileset());
  const maps = ["room", "east"].map((name, at) => ({
    fileName: `${name}.tmx`,
    x: at * 48,
    y: 0,
    width: 48,
    height: 48,
  }));
  return {
    ...room([]),
    "maps/room.tmx": field("... ... ..."),
    "maps/east.tmx": field("#.. ... ..."),
    "maps/land.world": JSON.stringify({ type: "world", maps }),
  };
}

for (const [kind, settings] of [["free", ""], ["grid", properties({ movement: "grid" })]]) {
  Deno.test(`on a ${kind} map the player walks into a neighbour and back, unless a wall is there`, async () => {
    const { game } = await startGame(twoFields(settings));
    const after = async (buttons: string) => {
      for (const button of presses(buttons)) await game.act(press, button.press);
      return [game.state.world!.player!.map, ...placeOf(game).map((pixels) => pixels >> 4), game.fault];
    };
    assert.deepEqual(await after("RIGHT RIGHT"), ["east", 0, 1, undefined]);
    assert.deepEqual(await after("LEFT"), ["room", 2, 1, undefined]);
    assert.deepEqual(await after("UP RIGHT RIGHT"), ["room", 2, 0, undefined]);
  });
}

Deno.test("a neighbour that fails to load leaves the player where they are until it is retried", async () => {
  const story = await compileStory(twoFields());
  let isOffline = true;
  const load = (key: string) =>
    isOffline && key === "map:east" ? Promise.reject(new Error("Offline.")) : story.load(key);
  const game = new Game({ ...story, load }, { now: () => 0, effect() {} });
  await game.act(newGame, 1);
  await hold(game, 1, 0, 30);
  assert.deepEqual([game.fault?.kind, game.state.world!.player!.map], ["load", "room"]);
  isOffline = false;
  await game.act(retry);
  assert.deepEqual([game.fault, game.state.world!.player!.map, placeOf(game)], [undefined, "east", [5, 24]]);
});
