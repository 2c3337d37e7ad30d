import assert from "node:assert/strict";
import { usedExports } from "../../../../src/build/maps/objects/used_api.ts";
import { worldApi } from "../../../../src/engine/world/events/world_api.ts";
import { findings, startGame } from "../../../support/story.ts";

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

Deno.test("a sprite's image that is not in public/ is found at build time", async () => {
  const found = await findings({
    "scripts/main.narrat": "main:\n  enter_map room",
    "maps/room.map.yaml": 'templates:\n  b: { type: "Bee::Bee" }\nmap: .b\n',
    "objects/Bee.js": 'export class Bee {\n  sprite = new Sprite("bee.png");\n  wings = new Sprite("wing.png");\n}',
    "public/bee.png": "",
  });
  assert.deepEqual(found, [
    `objects/Bee.js:3:11 warning missing-file: The sprite's image "wing.png" is not in public/.`,
  ]);
});
