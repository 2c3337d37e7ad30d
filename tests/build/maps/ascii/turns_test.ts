import assert from "node:assert/strict";
import { join } from "node:path";
import { placePlayer } from "../../../../src/engine/world/movement/turns.ts";
import { openedMap, press } from "../../../../src/engine/world/mod.ts";
import { cellAtPoint } from "../../../../src/format/map/geometry.ts";
import { storykiln } from "../../../support/cli.ts";
import { tempFolder } from "../../../support/files.ts";
import { object, objectLayer, properties, SHEET, tileLayer, tileset, tmx } from "../../../support/maps.ts";
import { compileStory, play, reload, startGame } from "../../../support/story.ts";
import { gameWith, GARDEN, presses, yaml } from "./games.ts";

async function playInTerminal(files: Parameters<typeof tempFolder>[0], letters: string) {
  using folder = tempFolder({ ...files, "answers.json": JSON.stringify(presses(letters)) });
  const { code, stdout } = await storykiln([
    "play",
    folder.path,
    "--json",
    "--answers",
    join(folder.path, "answers.json"),
  ]);
  assert.equal(code, 0);
  return stdout.trim().split("\n").map((line) => JSON.parse(line));
}

Deno.test("the garden plays in the terminal", async () => {
  assert.deepEqual(await playInTerminal(GARDEN, "urr"), [
    { say: "You reach the garden.", who: null },
    { say: "A cat.", who: null },
    { say: "Mrrp.", who: "cat" },
    { end: true, data: {} },
  ]);
});

const EVENTS = yaml(
  `player: { position: [0, 0], onTurn: player_turn }
templates:
  a: { solid: false, onLeave: leave }
  b: { solid: false, dialog: "one|two", onEnterStart: enter_start, onEnter: enter, onCollide: never }
  c: { dialog: [three], onCollideStart: collide_start, onCollide: collide, onEnter: never, end: [bye, now] }
  t: { onTurn: turn }
map: abct`,
  "leave enter_start enter collide_start collide turn player_turn never",
);

Deno.test("a move runs its events in Odyc's order, a move off the map costs a turn, and ACTION costs none", async () => {
  const lines = await playInTerminal(EVENTS, "uarrl");
  const expected = [
    ...["turn", "player_turn"],
    ...["leave", "enter_start", "one", "two", "enter", "turn", "player_turn"],
    ...["collide_start", "three", "collide", "turn", "player_turn", "bye", "now"],
  ];
  assert.deepEqual(lines, [...expected.map((say) => ({ say, who: null })), { end: true, data: {} }]);
  assert.deepEqual((await play(EVENTS, presses("uarr"))).said, expected);
});

Deno.test("onInput hears every input, after the first event of a move", async () => {
  const map = "player: { onInput: input }\ntemplates: { x: { onCollideStart: start, dialog: ouch } }\nmap: .x";
  const { said } = await play(yaml(map, "start", 'input key:\n  "%{$key}"\n'), presses("aur"));
  assert.deepEqual(said, ["ACTION", "UP", "start", "RIGHT", "ouch"]);
});

Deno.test("cells hear when they leave and enter the screen, which turns by pages or follows a camera box", async () => {
  const map = `screenWidth: 3
templates:
  a: { onScreenEnter: a_in, onScreenLeave: a_out }
  b: { onScreenEnter: b_in, onScreenLeave: b_out }
map: |
  ......
  a....b
`;
  const said = async (text: string, keys: string) =>
    (await play(yaml(text, "a_in a_out b_in b_out"), presses(keys))).said;
  assert.deepEqual(await said(map, "rr"), ["a_in"]);
  assert.deepEqual(await said(map, "rrrl"), ["a_in", "a_out", "b_in", "b_out", "a_in"]);
  assert.deepEqual(await said(`${map}cameraWidth: 1`, "rrr"), ["a_in", "a_out"]);
});

Deno.test("a label changes cells and sends messages", async () => {
  const map = `templates:
  s: { onCollide: switch }
  1: { onMessage: heard }
  g: { dialog: gold, solid: false }
map: |
  .s
  1.
`;
  const script = `switch:
  send_message 1 open
  update_cells 1 solid false
  set_cell 1 1 g
  clear_cells s
  set data.seen (new Array (get_cell 1 1) (get_cell 1 0) (count_cells s) (get_turn))
heard id message:
  "%{$message}"
`;
  const { said, data, fault } = await play(yaml(map, "", script), presses("urdr"));
  assert.equal(fault, undefined);
  assert.deepEqual([said, data], [["open", "gold"], { seen: ["g", "", 0, 1] }]);
});

Deno.test("any character is a symbol, however it is spelt, and white space is ignored", async () => {
  const map = `templates:
  "👨‍👩‍👧": { dialog: family, solid: false }
  "e\u0301": { dialog: accent, solid: false }
  "❤": { dialog: heart, solid: false }
  0: { dialog: zero }
map: "\\n . 👨‍👩‍👧\\t\u00e9 ❤\ufe0f ? 0\\n\\n"`;
  assert.deepEqual((await play(yaml(map), presses("rrrrr"))).said, ["family", "accent", "heart", "zero"]);
});

Deno.test("a saved change outlives an edit elsewhere, and never reaches another symbol", async () => {
  const version = (templates: string, map: string) =>
    yaml(`templates: { ${templates} k: { onCollide: take } }\nmap: "${map}"`, "", "take:\n  clear_cells k\n");
  const { game } = await startGame(version("", ".k"));
  await game.act(press, "RIGHT");
  const columnAfter = async (templates: string, map: string) => {
    const loaded = await reload(game, await compileStory(version(templates, map)));
    await loaded.act(press, "RIGHT");
    return Math.floor(loaded.state.world!.player!.x / 8);
  };
  assert.equal(await columnAfter("w: {},", ".kww\\nwwww"), 1);
  assert.equal(await columnAfter("w: {},", ".w"), 0);
});

Deno.test("an ASCII map can have free movement and entry points", async () => {
  const map = `movement: free
entries: { far: [2, 0] }
templates: { x: { dialog: ouch, onCollideStart: start, onCollide: collide } }
map: ...x`;
  const files = yaml(map, "start collide");
  files["scripts/main.narrat"] = String(files["scripts/main.narrat"]).replace("enter_map m", "enter_map m far");
  assert.deepEqual((await play(files, presses("r"))).said, ["start", "ouch", "collide"]);
});

Deno.test("on a Tiled grid map walls block cells, an area is entered once, and ACTION uses what is near", async () => {
  const area = '<object id="2" x="16" y="0" width="32" height="16">';
  const objects = objectLayer(
    object(1, 0, 0, 'type="player"'),
    `${area}${properties({ onEnter: "enter", onLeave: "leave" })}</object>`,
    object(3, 4, 0, 'gid="3"', { dialog: "A chest.", conversation: "open" }),
  );
  const map = tmx(properties({ movement: "grid" }) + tileLayer("..... #####") + objects);
  const { said } = await play(
    gameWith({ "maps/m.tmx": map, "maps/sheet.png": SHEET }, "enter leave open"),
    presses("drrrra"),
  );
  assert.deepEqual(said, ["enter", "leave", "A chest.", "open"]);
});

Deno.test("grid movement reaches every side and stops at walls in all four orientations", async () => {
  const stagger = 'staggeraxis="y" staggerindex="odd"';
  const kinds = ['"orthogonal"', '"isometric"', `"staggered" ${stagger}`, `"hexagonal" hexsidelength="8" ${stagger}`];
  for (const kind of kinds) {
    const walk = async (walls: string, keys: string[]) => {
      const layers = tileLayer("..... ..... ..... ..... .....") + tileLayer(walls, 'name="collision"');
      const map = tmx(properties({ movement: "grid" }) + layers, tileset(), `orientation=${kind}`);
      const { game } = await startGame(gameWith({ "maps/m.tmx": map, "maps/sheet.png": SHEET }));
      const live = openedMap(game)!;
      placePlayer(live, [2, 2]);
      const cells = [];
      for (const key of keys) {
        await game.act(press, key as "UP");
        cells.push(`${cellAtPoint(live.map.grid, live.player)}`);
      }
      return cells;
    };
    const round = await walk("_____ _____ _____ _____ _____", ["UP", "RIGHT", "DOWN", "LEFT"]);
    assert.deepEqual(
      round,
      kind.includes("staggered") ? ["2,1", "3,2", "2,3", "2,2"] : ["2,1", "3,1", "3,2", "2,2"],
      kind,
    );
    assert.deepEqual(await walk("_____ __.__ _____ _____ _____", ["UP"]), ["2,2"], kind);
    const [last, beyond] = (await walk("_____ _____ _____ _____ _____", Array(6).fill("UP"))).slice(-2);
    assert.deepEqual([last.split(",")[1], beyond], ["0", last], kind);
  }
});

Deno.test("a label can play a preset and end the game, which cuts the turn short", async () => {
  const map = "player: { onTurn: turn }\ntemplates: { x: { onCollide: win } }\nmap: .x";
  const { game, effects } = await startGame(yaml(map, "turn", "win:\n  play_preset JUMP 3\n  end_game\n"));
  await game.act(press, "RIGHT");
  assert.deepEqual([effects, game.running], [[{ type: "cue", cue: ["JUMP", 3], volume: 1 }], false]);
  assert.equal(game.state.world!.player, undefined);
});
