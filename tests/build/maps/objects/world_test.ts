import assert from "node:assert/strict";
import { createSave } from "../../../../src/engine/save/mod.ts";
import { cameraFocus } from "../../../../src/engine/world/camera.ts";
import { worldApi } from "../../../../src/engine/world/events/world_api.ts";
import { canWalk, openedMap, passTime, press } from "../../../../src/engine/world/mod.ts";
import type { World } from "../../../../src/engine/world/api.ts";
import { object } from "../../../support/maps.ts";
import { play, reload, startGame } from "../../../support/story.ts";
import { entity, game, keys, QUESTS, room } from "./support.ts";

const ITEMS = { "config/items.yaml": "items:\n  key: { name: Key, description: A key }" };

async function start(objects: string[], script = "", files = {}) {
  const { game: running, effects } = await startGame(game(objects, script, {
    "maps/room.events.ts": "export default (event, world) => world[event.name];",
    ...QUESTS,
    ...ITEMS,
    ...files,
  }));
  const world = worldApi(running) as World;
  const run = (work: () => unknown) => running.act(() => void work());
  return { running, effects, world, run };
}

Deno.test("entities are hidden, shown, visited and destroyed by key or by filter, also later and after a load", async () => {
  const { running, world, run } = await start(
    [1, 2, 3].map((id) => object(id, id, 0, `name="${id < 3 ? "wall" : "pit"}"`)),
  );
  const hidden = (game = running) => [1, 2, 3].map((id) => entity(game, id)?.hidden);
  await run(() => world.hideEntities("wall"));
  assert.deepEqual(hidden(), [true, true, false]);
  await run(() => world.showEntities(({ guid }) => guid === 2));
  await run(() => world.destroyEntities(({ instance }) => instance.key === "pit", 500));
  const visited: number[] = [];
  world.forEachEntities("wall", ({ id }) => visited.push(id));
  assert.deepEqual([hidden(), visited], [[true, false, false], [1, 2]]);
  const loaded = await reload(running);
  await loaded.act(passTime, 500);
  assert.deepEqual(hidden(loaded), [true, false, undefined]);
});

Deno.test("the world reads and changes state, items, quests and music", async () => {
  const { running, world, run, effects } = await start([], "  complete_objective escape other\n");
  await run(() => {
    world.setState("a.b", { n: 1 });
    world.setContext('levelState["a.b"].m', 2);
    world.grantItems(["key", "key"]);
    world.playBackgroundMusic("calm");
    world.updateQuestStatus("escape", "Run", "Now.");
    world.showNotification("Hi");
  });
  const loaded = worldApi(await reload(running)) as World;
  assert.deepEqual([loaded.getState("a.b"), loaded.getState("constructor")], [{ n: 1, m: 2 }, undefined]);
  assert.deepEqual([loaded.getContext("items.key.amount"), loaded.getContext("quests.escape.state")], [2, "unlocked"]);
  assert.deepEqual(running.state.audio, { "music:0": { id: "calm", paused: false } });
  assert.equal(effects.filter((effect) => effect.type === "notify").at(-1)?.text, "Hi");
  assert.deepEqual([world.isObjectiveCompleted("other"), world.isObjectiveCompleted("other", "x")], [true, false]);
  await run(() => {
    world.removeItems(["key"]);
    world.removeObjective("escape", "other");
    world.updateQuestStatus("escape", "Run", "Done.", true);
  });
  const { items, quests } = running.state;
  assert.deepEqual([items.key.amount, world.isObjectiveCompleted("other"), quests.escape.state], [
    0,
    false,
    "completed",
  ]);
});

Deno.test("code holds the player, moves the camera, shakes, talks and warps", async () => {
  const files = { "maps/cave.tmx": room(object(1, 4, 2, 'type="player" name="back"')) };
  const { running, world, run } = await start([], "chat:\n  set data.talked true\n", files);
  await run(async () => {
    world.disablePlayerMovement();
    await world.tweenCameraToPosition({ x: 80, y: 8 }, { duration: 100 });
    world.screenShake(2);
    await world.tweenCameraToPlayer({ duration: 100 });
    world.enablePlayerMovement();
    world.startConversation("chat");
    world.warp("cave", "back");
  });
  await running.act(passTime, 100);
  const live = openedMap(running)!;
  assert.deepEqual([canWalk(running), cameraFocus(live, 100), live.shake?.pixels], [false, { x: 80, y: 8 }, 2]);
  await running.act(passTime, 100);
  assert.deepEqual([canWalk(running), running.state.data.talked, running.state.world!.player!.x], [true, true, 72]);
  assert.deepEqual([world.getCurrentMapName(), world.getCurrentLevelName()], ["cave", ""]);
});

Deno.test("a door that is switched off leads nowhere until it is switched on", async () => {
  const door = object(1, 1, 1, 'type="door" name="exit"', { map: "cave" });
  const { running, world, run } = await start([door], "", { "maps/cave.tmx": room() });
  await run(() => world.disableTransitionAreas("exit"));
  for (const button of ["RIGHT", "LEFT"] as const) await running.act(press, button);
  assert.equal(world.getCurrentMapName(), "room");
  await run(() => world.enableTransitionAreas("exit"));
  await running.act(press, "RIGHT");
  assert.equal(world.getCurrentMapName(), "cave");
});

Deno.test("flavour text is a notification, which level.json may reword", async () => {
  const { running, effects } = await start([object(1, 1, 1, "", { flavorText: "pod" })], "", {
    "maps/level.json": '{ "flavorTextOverrides": { "pod": "Not my pod." } }',
  });
  await running.act(press, "ACTION");
  assert.deepEqual(effects.flatMap((effect) => effect.type === "notify" ? [effect.text] : []), ["Not my pod."]);
});

Deno.test("bound properties follow the game's state, and stay out of saves", async () => {
  const paths = [
    "!data.shut",
    "$open",
    "items.key.amount",
    "completedObjectives[&quot;escape.other&quot;]",
    "levelState['a.b'].on",
    "!!rooms[$where][0]",
  ];
  const script = `  set data.shut true
change:
  set data.shut false
  set data.open true
  add_item key 1
  complete_objective escape other
  set data.where hall
  set data.rooms.hall (new Array 1)
`;
  const objects = paths.map((path, index) => object(index + 1, index, 0, "", { "@hidden": path }));
  const { running, world, run } = await start(objects, script);
  const hidden = (game = running) => paths.map((_, index) => entity(game, index + 1).hidden);
  assert.deepEqual(hidden(), paths.map(() => false));
  await run(() => [world.setState("a.b", { on: 1 }), running.jump("change")]);
  assert.deepEqual([hidden(), hidden(await reload(running))], [paths.map(() => true), paths.map(() => true)]);
  createSave(running);
  assert.deepEqual(running.state.world!.maps.room.entities, {});
});

Deno.test("a bound wall lets the player through once its variable is set", async () => {
  const objects = [
    object(1, 1, 1, "", { onCollide: "push", "@hidden": "data.open" }),
    object(2, 2, 1, "", { onEnter: "past" }),
  ];
  const { said } = await play(game(objects, 'push:\n  "Push."\n  set data.open true\npast:\n  "Past."\n'), keys("rrr"));
  assert.deepEqual(said, ["Push.", "Past."]);
});
