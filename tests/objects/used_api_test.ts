import assert from "node:assert/strict";
import { usedExports } from "../../src/objects/used_api.ts";
import { worldApi } from "../../src/engine/world/events/world_api.ts";
import { startGame } from "../support/story.ts";

async function functionsWith(events: string) {
  const { game } = await startGame({
    "scripts/main.narrat": "main:\n  enter_map room",
    "maps/room.map.yaml": "player: { sprite: 0, position: [0, 0] }\nmap: ..\n",
    "maps/events.js": events,
  });
  return ["showNotification", "getCellAt"].filter((name) => name in worldApi(game));
}

Deno.test("a game gets the world's functions that its code names, and all of them if it computes a name", async () => {
  assert.deepEqual(await functionsWith("export default () => {};"), []);
  assert.deepEqual(await functionsWith("export default (_, { getState }) => getState(1);"), ["showNotification"]);
  assert.deepEqual(await functionsWith("export default (_, w) => w.getCells();"), ["getCellAt"]);
  assert.deepEqual(await functionsWith("export default (e, world) => world[e.name];"), [
    "showNotification",
    "getCellAt",
  ]);
  assert.deepEqual(usedExports("import_world.Hitbox.new_circle(1)"), ["Hitbox"]);
});
