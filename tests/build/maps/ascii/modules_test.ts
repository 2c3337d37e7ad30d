import assert from "node:assert/strict";
import { advance } from "../../../../src/engine/inputs.ts";
import { press } from "../../../../src/engine/world/mod.ts";
import { compileStory, play, startGame, transcriptOf } from "../../../support/story.ts";
import { gameWith, presses } from "./games.ts";

const module = (text: string, labels = "") => gameWith({ "maps/m.map.ts": text }, labels);
const IMPORT = 'import { createGame, createSound } from "storykiln/world";\n';

Deno.test("an Odyc game runs with only its import changed", async () => {
  const { said } = await play(
    module(`${IMPORT}const game = createGame({
  title: "Not a line of the story",
  player: { position: [0, 0], onTurn(player) { player.sprite = 3; } },
  templates: {
    k: { solid: false, onEnter(target) { target.remove(); game.sendMessageToCells({ symbol: "d" }, "open"); } },
    d: { onMessage(target, message) { target.solid = false; target.dialog = message + target.symbol + target.position; } },
    f: ([x, y]) => ({ dialog: "at " + x + y, onCollide() {
      const { player, width, height, turn } = game;
      game.end([player.position, player.direction, player.sprite, width, height, turn, game.getCellAt(1, 0).symbol].join(" "));
    } }),
  },
  map: \`.kdf\`,
});`),
    presses("rrr"),
  );
  assert.deepEqual(said, ["opend2,0", "at 30", "2,0 1,0 3 4 1 2"]);
});

Deno.test("module.exports works, handlers get the world, and queries find and change cells", async () => {
  const map = `module.exports = {
  templates: {
    a: { sprite: 1 }, b: { solid: false, dialog: "b" },
    s: { onCollide(target, event, world) {
      const count = (query) => world.getCells(query).length;
      const before = [count({ symbol: ["a", "b"] }), count({ sprite: 1, x: 1 }), count({ solid: false }), count({ y: 1, isOnScreen: true })];
      world.setCells({ symbol: "a", x: 0 }, "b");
      world.updateCells({ symbol: "b" }, { dialog: "new" });
      world.clearCells({ x: 1, y: 1 });
      world.updateCellAt(2, 1, { visible: false });
      world.setCellAt(2, 0, "a");
      world.clearCellAt(1, 0);
      world.openDialog([...before, count({}), count({ visible: false }), event.name].join(" "));
    } },
  },
  map: ".s.\\naab",
};`;
  assert.deepEqual((await play(gameWith({ "maps/m.map.js": map }), presses("rd"))).said, [
    "3 1 1 3 3 1 collide",
    "new",
  ]);
});

Deno.test("a cell that moves replaces what is there, and the end is that of the cell the player is on after the turn", async () => {
  const map = `export default {
  templates: {
    w: { dialog: "wall" },
    e: { end: "caught", onTurn(target) { target.moveTo(target.position[0] - 1, 0); } },
  },
  map: "...we",
};`;
  assert.deepEqual((await play(module(map), presses("rr"))).said, ["caught"]);
});

Deno.test("a player on whom a solid cell has moved stays there after a load", async () => {
  const map = `export default {
  player: { onInput(input, world) { if (input === "ACTION") world.openDialog("at " + world.player.position); } },
  templates: { e: { onTurn(target) { target.moveTo(0, 0); } } },
  map: "..e",
};`;
  assert.deepEqual((await play(module(map), presses("ua"))).said, ["at 0,0"]);
});

Deno.test("a handler that awaits texts and questions ends before the turn goes on", async () => {
  const story = await compileStory(module(
    `export default {
  player: { onTurn: "turn" },
  templates: { x: { async onCollide(target, event, world) {
    await world.openMessage("one", "two");
    await world.openDialog("picked " + await world.prompt("a", "b"));
    await world.openMenu({ Nothing: null, More: { Deep: () => world.openDialog("deep") } });
  } } },
  map: ".x",
};`,
    "turn",
  ));
  const { transcript } = await transcriptOf(story, [...presses("r"), 1, 1, 0]);
  assert.deepEqual(
    transcript.flatMap((line) => "say" in line ? line.say : "choices" in line ? `${line.choices}` : []),
    [
      ...["one", "two", "a,b", "picked 1", "Nothing,More", "Deep", "deep", "turn"],
    ],
  );
});

Deno.test("loadMap takes a larger text or another map's name, and both are saved", async () => {
  const files = module(`export default {
  templates: {
    x: { onCollide(target, event, world) { world.loadMap("....\\n...y", [1, 1]); } },
    y: { dialog: "why", onCollide(target, event, world) { world.loadMap("other", [1, 0]); } },
  },
  map: ".x",
};`);
  files["maps/other.map.yml"] = "templates: { z: { dialog: zed } }\nmap: ..z";
  assert.deepEqual((await play(files, presses("rrrr"))).said, ["why", "zed"]);
});

Deno.test("the sound comes before the dialog, and a handler that throws is reported while the turn goes on", async () => {
  const { game, effects } = await startGame(module(`${IMPORT}createGame({
  volume: 0.25,
  templates: { x: { sound: createSound("HIT", 7), dialog: "ouch", end: "over", onCollide() { throw new Error("oops"); } } },
  map: ".x",
});`));
  await game.act(press, "RIGHT");
  await game.act(advance);
  assert.deepEqual(
    effects.flatMap((one): unknown => one.type === "line" ? one.entry.text : one.type === "trigger" ? [] : one),
    [
      { type: "cue", cue: ["HIT", 7], volume: 0.5 },
      "ouch",
      { type: "log", values: ["maps/m.map.ts: onCollide failed: oops"], error: new Error("oops") },
      "over",
    ],
  );
});

Deno.test("a template's type gives its cells an object module, and a door leads to another map", async () => {
  const files = gameWith({
    "maps/m.map.yaml": `templates:
  o: { type: bell }
  d: { type: levelChange, solid: false, properties: { mapName: other, playerEntryPoint: gate } }
map: ".o\\nd."`,
    "maps/other.map.yaml": "entries: { gate: [1, 0] }\ntemplates: { z: { dialog: zed } }\nmap: ..z",
    "objects/bell/config.js":
      'module.exports = { events: { onCollide(self, event, world) { world.openDialog("ding " + self.symbol); } } };',
  });
  assert.deepEqual((await play(files, presses("rdr"))).said, ["ding o", "zed"]);
});

Deno.test("a template's properties bind to the game's state", async () => {
  const map =
    'templates: { d: { dialog: shut, properties: { "@hidden": data.open } }, s: { onCollide: open } }\nmap: ".d\\ns."';
  const files = gameWith({ "maps/m.map.yaml": map }, "", 'open:\n  set data.open true\n  "opened"\n');
  assert.deepEqual((await play(files, presses("rdr"))).said, ["shut", "opened"]);
});

Deno.test("a question that is saved can still be answered, and the turn then goes on", async () => {
  const map =
    'export default { player: { onTurn: "turn" }, templates: { x: { onCollide: (t, e, world) => world.prompt("a") } }, map: ".x" };';
  const { said, menus } = await play(module(map, "turn"), [...presses("r"), 0]);
  assert.deepEqual([menus, said], [[["a"]], ["turn"]]);
});

Deno.test("a template's type can be a class", async () => {
  const files = gameWith({
    "maps/m.map.yaml": 'templates: { b: { type: "Bell::Bell" } }\nmap: .b',
    "objects/Bell.js": 'export class Bell { create() { this.dialog = "ding " + this.position; } }',
  });
  assert.deepEqual((await play(files, presses("r"))).said, ["ding 1,0"]);
});
