import assert from "node:assert/strict";
import { findings } from "../../../support/story.ts";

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
