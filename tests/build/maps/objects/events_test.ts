import assert from "node:assert/strict";
import { passTime } from "../../../../src/engine/world/mod.ts";
import { object, SHEET } from "../../../support/maps.ts";
import { play, startGame } from "../../../support/story.ts";
import { game, HACK, keys, QUESTS, RECORDER, room } from "./support.ts";

const LOADED = ["levelDidLoad", "mapDidLoad room"];

async function heard(objects: string[], presses: string, script = "", files = {}) {
  const played = await play(
    game(objects, script, { "maps/room.events.ts": RECORDER, ...QUESTS, ...files }),
    keys(presses),
  );
  assert.equal(played.fault, undefined);
  const { heard } = played.data as { heard: string[] };
  assert.deepEqual(heard.slice(0, 2), LOADED);
  return heard.slice(2);
}

Deno.test("an interaction comes before its conversation, whose end is an event too", async () => {
  const cat = object(1, 1, 1, 'gid="3" name="cat"', { conversation: "chat" });
  const script = 'chat id:\n  "Hello."\n  push $data.heard "said by %{$id}"\n';
  assert.deepEqual(await heard([cat], "ra", script), ["playerDidInteract cat", "said by 1", "conversationDidEnd chat"]);
});

Deno.test("a keyed object can be used, unless its interaction is disabled or it is hidden", async () => {
  const lever = (values: object) => [object(1, 1, 1, 'gid="3"', { key: "lever", ...values })];
  assert.deepEqual(await heard(lever({}), "a"), ["playerDidInteract lever"]);
  assert.deepEqual(await heard(lever({ interactionDisabled: "false" }), "a"), ["playerDidInteract lever"]);
  assert.deepEqual(await heard(lever({ interactionDisabled: true }), "a"), []);
  assert.deepEqual(await heard(lever({ hidden: true }), "a"), []);
});

Deno.test("trigger areas are entered and left once each, on free and grid maps", async () => {
  const areas = [
    '<object id="1" name="wide" type="transition-area" x="16" y="16" width="32" height="16"/>',
    object(2, 3, 1, 'name="next"', { type: "trigger" }),
  ];
  const expected = ["Entered wide", "Exited wide", "Entered next", "Exited next"].map((end) => `triggerAreaWas${end}`);
  assert.deepEqual(await heard(areas, "rrrr"), expected);
  const grid = room(...areas).replace("\n", '<properties><property name="movement" value="grid"/></properties>');
  assert.deepEqual(await heard([], "rrrr", "", { "maps/room.tmx": grid }), expected);
});

Deno.test("an area that one step crosses whole is both entered and left", async () => {
  const line = '<object id="1" name="line" type="trigger" x="15" y="0" width="1" height="48"/>';
  assert.deepEqual(await heard([line], "r"), ["triggerAreaWasEntered line", "triggerAreaWasExited line"]);
});

Deno.test("a hack opens, fails or completes, and closes", async () => {
  const terminal = object(1, 1, 1, 'gid="3" name="pc"', { hackable: true, objectiveName: "our_custom_objective" });
  const script = HACK.replace("\n", '\n  "Hacking."\n  if (! $data.tried):\n    set data.tried true\n    return 0\n');
  assert.deepEqual(
    await heard([terminal], "aaa", script),
    ["Failed", "Completed", "CompletedAgain"].flatMap((result) => [
      "playerDidInteract pc",
      "objectiveDidOpen pc",
      `objective${result} our_custom_objective`,
      "objectiveDidClose pc",
    ]),
  );
});

Deno.test("a quest that fails fails its open objectives", async () => {
  const script =
    "  start_quest escape\n  complete_objective escape our_custom_objective\n  complete_quest escape false\n";
  assert.deepEqual(await heard([], "", script), ["objectiveCompleted our_custom_objective", "objectiveFailed other"]);
});

Deno.test("a timer waits in a save, and fires once with its payload", async () => {
  const files = {
    "maps/events.js": `module.exports = (event, world) => {
      if (event.name === "mapDidLoad") world.scheduleTimerEvent({ note: "ding" }, 1500);
    };`,
  };
  assert.deepEqual(await heard([], "w", "", files), []);
  assert.deepEqual(await heard([], "wwww", "", files), ["timerDidTrigger ding"]);
});

Deno.test("a level is a folder: doors within it load only a map, and doors out of it unload it", async () => {
  const { data, fault } = await play({
    "scripts/main.narrat": "main:\n  enter_map ship/deck\n",
    "maps/ship/deck.tmx": room(object(1, 1, 1, 'type="door"', { map: "hold", entry: "stairs" })),
    "maps/ship/hold.tmx": room(
      object(1, 3, 1, 'type="player" name="stairs"'),
      object(2, 3, 1, 'type="door"', { map: "deck" }),
      object(3, 4, 1, 'type="levelChange"', {
        levelName: "moon",
        mapName: "default",
        playerEntryPoint: "player_entry1",
      }),
    ),
    "maps/moon/maps/default.tmx": room(),
    "maps/ship/sheet.png": SHEET,
    "maps/moon/maps/sheet.png": SHEET,
    "maps/ship/events.ts": RECORDER,
    "maps/moon/events.js": RECORDER,
  }, keys("rr"));
  assert.equal(fault, undefined);
  assert.deepEqual(data, {
    heard: [
      ...["levelDidLoad ship", "mapDidLoad ship/deck", "mapDidLoad ship/hold", "levelWillUnload ship"],
      ...["levelDidLoad moon", "mapDidLoad moon/maps/default"],
    ],
  });
});

Deno.test("a door may name its map by a file property, and maps/NAME/events.ts hears that map", async () => {
  const door = object(1, 1, 1, 'type="door"', { map: "cave.tmx" }).replace('type="string"', 'type="file"');
  const { data } = await play(
    game([door], "", { "maps/cave.tmx": room(), "maps/cave/events.ts": RECORDER }),
    keys("r"),
  );
  assert.deepEqual(data, { heard: ["mapDidLoad cave"] });
});

Deno.test("a label hears only the events that concern its own object", async () => {
  const values = { onPlayerDidInteract: "used", onObjectiveCompleted: "done" };
  const { said } = await play(
    game(
      [
        object(1, 1, 1, 'gid="3"', { ...values, objectiveName: "other" }),
        object(2, 5, 1, 'gid="3"', { ...values, objectiveName: "our_custom_objective" }),
      ],
      'used id:\n  "used %{$id}"\n  complete_objective escape other\ndone id name:\n  "%{$name} for %{$id}"\n',
      QUESTS,
    ),
    keys("a"),
  );
  assert.deepEqual(said, ["used 1", "other for 1"]);
});

Deno.test("a handler that throws, at once or later, is reported with its file, and the game goes on", async () => {
  const { game: running, effects } = await startGame(game([object(1, 1, 1, 'type="bomb"')], '  "Still here."\n', {
    "objects/bomb/config.ts": 'export const events = { onMapDidLoad() { throw new Error("Bang."); } };',
    "maps/events.ts": `export default (event, world) => {
      if (event.name === "mapDidLoad") world.wait(5).then(() => world.grantItems(["ghost"]));
    };`,
  }));
  await running.act(passTime);
  assert.deepEqual(effects.flatMap((effect) => effect.type === "log" ? effect.values : []), [
    "objects/bomb/config.ts: onMapDidLoad failed: Bang.",
    'maps/events.ts: mapDidLoad failed: Unknown item "ghost".',
  ]);
  assert.deepEqual([running.fault, running.state.log.at(-1)?.text], [undefined, "Still here."]);
});
