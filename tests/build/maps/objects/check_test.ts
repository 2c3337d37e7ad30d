import assert from "node:assert/strict";
import { object } from "../../../support/maps.ts";
import { findings } from "../../../support/story.ts";
import { FRAMES, game, GATE, GATE_AND_TERMINAL, HACK, QUESTS, room } from "./support.ts";

async function found(...args: Parameters<typeof game>) {
  return (await findings(game(...args))).map((line) => line.replace(/:\d+ /, " "));
}

Deno.test("a sound game has no findings, and a label that code names is reachable", async () => {
  const events = { "maps/events.ts": 'export default (_, world) => world.startConversation("chat");' };
  const marker = object(3, 3, 0, 'type="Location" name="well"');
  assert.deepEqual(await found(GATE_AND_TERMINAL, `${HACK}chat:\n  "Hi."\n`, { ...GATE, ...QUESTS, ...events }), []);
  const project = JSON.stringify({ propertyTypes: [{ id: 1, name: "Location", type: "class", members: [] }] });
  assert.deepEqual(await found([marker], "", { ...GATE, "maps/game.tiled-project": project }), []);
});

Deno.test("faults of objects name the map and the object's id", async () => {
  const objects = [
    object(1, 1, 0, 'type="gaet"'),
    object(2, 2, 0, 'type="ghost"'),
    object(3, 3, 0, 'type="door"', { map: "cav" }),
    object(4, 4, 0, 'type="door"', { map: "cave", entry: "bakc" }),
    object(5, 5, 0, "", { hackable: true, objectiveName: "othre" }),
    object(6, 1, 2, "", { "@hidden": "!data.opne", "@solid": "items.key", "@id": "open" }),
    object(7, 2, 2, "", { "@hidden": "a or b", "@solid": "completedObjectives['escape.othr']" }),
  ];
  const files = {
    ...GATE,
    ...QUESTS,
    "maps/cave.tmx": room(object(1, 1, 1, 'type="player" name="back"')),
    "config/items.yaml": "items:\n  key: { name: Key, description: A key }",
  };
  const inRoom = (id: number) => `object ${id} of the map "room"`;
  assert.deepEqual(
    (await found(objects, "  set data.open true\n", files)).map((line) => line.replace(/^\S+ /, "")).sort(),
    [
      `error bad-binding: "@hidden" in ${inRoom(7)} must be a path such as !data.open, but is "a or b".`,
      `error bad-binding: "@id" in ${inRoom(6)} names a field that cannot be bound.`,
      `error unknown-entry: Unknown entry point "bakc" of "cave" in ${inRoom(4)}. Did you mean "back"?`,
      `error unknown-label: Unknown label "othre" in ${inRoom(5)}.`,
      `error unknown-map: Unknown map "cav" in ${inRoom(3)}. Did you mean "cave"?`,
      `warning bad-binding: "items.key" in ${inRoom(6)} is always true. Did you mean "items.key.amount"?`,
      `warning unknown-objective: Unknown objective "escape.othr" in ${inRoom(7)}. Did you mean "escape.other"?`,
      `warning unknown-objective: Unknown objective "othre" in ${inRoom(5)}. Did you mean "other"?`,
      `warning unknown-type: Unknown object type "gaet" in ${inRoom(1)}. Did you mean "gate"?`,
      `warning unknown-type: Unknown object type "ghost" in ${
        inRoom(2)
      }. There is no "objects/ghost/config.ts", and no such class in the Tiled project.`,
      `warning unset-variable: The variable "data.opne" is read by ${
        inRoom(6)
      } but never set. Did you mean "data.open"?`,
    ],
  );
  assert.match((await found([objects[0]], "", GATE))[0], /^maps\/room\.tmx:7 /);
});

Deno.test("names in commands are checked against the maps", async () => {
  const script = "  enter_map room nowhere\n  hide_entity gtae\n  move_camera plaeyr\n  animate_entity gate opne\n";
  assert.deepEqual(await found([object(1, 2, 1, 'type="gate" name="gate"')], script, GATE), [
    '3 error unknown-entry: Unknown entry point "nowhere" of "room".',
    '4 error unknown-entity: Unknown entity "gtae". Did you mean "gate"?',
    '5 error unknown-place: Unknown place "plaeyr". Did you mean "player"?',
    '6 error unknown-sprite-animation: Unknown animation "opne". Did you mean "open"?',
  ]);
});

Deno.test("faults of a config name its file and line", async () => {
  const config = `spriteSheets:
  main: { fileName: frames.png, frameDimensions: { width: 16, height: 16 } }
  lost: { fileName: lost.png }
animations:
  spin: { frames: [29, 30] }
properties:
  sprite: { spriteSheet: mian }
  idleAnimations: { animations: { spni: 1 } }
onColide: main
onEnter: nowhere`;
  const files = { "objects/top/config.yaml": config, "objects/top/frames.png": FRAMES };
  assert.deepEqual((await found([], "", files)).map((line) => line.replace("objects/top/config.yaml:", "")), [
    '3 warning missing-image: There is no image "lost.png" beside "objects/top/config.yaml".',
    '5 warning unknown-frame: "spin" has the frame 30, but the sheet "main" has 0 to 29.',
    '7 warning unknown-sheet: Unknown sheet "mian". Did you mean "main"?',
    '8 warning unknown-animation: Unknown animation "spni" among the idle ones. Did you mean "spin"?',
    '9 warning unknown-event: "onColide" is no event, so it never runs. Did you mean "onCollide"?',
    '10 error unknown-label: Unknown label "nowhere" in the object type "top".',
  ]);
});

Deno.test("a module that cannot be built, fails to load or has the wrong shape is a finding", async () => {
  assert.match(
    (await found([], "", { "objects/a/config.ts": "\nexport default {" }))[0],
    /^objects\/a\/config.ts:2 error bad-module/,
  );
  assert.deepEqual(
    await found([], "", {
      "objects/a/config.js": 'throw new Error("No.");',
      "objects/b/config.js": 'export const animations = {\n  x: { frames: "1" } };',
      "maps/room.events.ts": "export const x = 1;",
      "maps/rom.events.ts": "export default () => {};",
    }),
    [
      'maps/rom.events.ts:1 warning unknown-map: No map belongs to "maps/rom.events.ts", so it never runs. Did you mean "room"?',
      'maps/room.events.ts:1 error bad-module: "maps/room.events.ts" must export a function (event, world), as its default or as module.exports.',
      'objects/a/config.js:1 error bad-module: "objects/a/config.js" failed to load: No.',
      'objects/b/config.js:2 error bad-config: "animations.x.frames" must be a list, not "1".',
    ],
  );
});

Deno.test("an unknown type is found on a named shape and beside a label too", async () => {
  const objects = [object(1, 1, 0, 'type="ghost" name="well"'), object(2, 2, 0, 'type="wraith"', { onEnter: "hi" })];
  assert.deepEqual((await found(objects, 'hi:\n  "Hi."\n')).map((line) => /Unknown .*?\./.exec(line)?.[0]), [
    'Unknown object type "ghost" in object 1 of the map "room".',
    'Unknown object type "wraith" in object 2 of the map "room".',
  ]);
});

Deno.test("the sound of a config is checked", async () => {
  const files = { "objects/a/config.yaml": "sound: PICKUPP", "objects/b/config.yaml": "sound: HIT 7" };
  assert.deepEqual(await found([], "", files), [
    'objects/a/config.yaml:1 warning unknown-sound: The sound "PICKUPP" of the object type "a" is no preset, no id of the audio config and no file in public/. Did you mean "PICKUP"?',
  ]);
});
