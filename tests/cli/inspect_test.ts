import assert from "node:assert/strict";
import { storykiln } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";
import { classType, GAME, member, project } from "../build/maps/tiled/project_fixture.ts";

Deno.test("inspect prints a map with all that it inherits, and paths relative to it", async () => {
  using folder = tempFolder(GAME);
  const { code, stdout, stderr } = await storykiln(["inspect", "maps/yard.tmx"], { cwd: folder.path });
  assert.deepEqual([code, stderr], [0, ""]);
  assert.ok(!stdout.includes(folder.path));
  const map = JSON.parse(stdout);
  assert.deepEqual(map.properties, { music: "../audio/theme.ogg" });
  assert.deepEqual([map.layers[0].data, map.layers[0].properties], [[1], { collision: true }]);
  const [guard] = map.layers[1].objects;
  assert.deepEqual([guard.class, guard.gid, guard.width, guard.template], ["Guard", 1, 8, "../sets/guard.tj"]);
  assert.deepEqual(guard.properties.stats.loot, { icon: "../art/sword.png", owner: 2, mask: 5 });
  assert.deepEqual(guard.enums, {
    "stats.loot.mask": { type: "Mask", names: ["A", "C"] },
    mood: { type: "Mood", names: ["Angry"] },
  });
});

Deno.test("inspect prints a world", async () => {
  using folder = tempFolder({ ...GAME, "a.world": '{"maps": [{"fileName": "maps/yard.tmx", "x": 8, "y": 0}]}' });
  const { stdout } = await storykiln(["inspect", "a.world"], { cwd: folder.path });
  assert.deepEqual(JSON.parse(stdout), { type: "world", maps: [{ fileName: "maps/yard.tmx", x: 8, y: 0 }] });
});

Deno.test("inspect exits with 1 and prints no map if a class is circular", async () => {
  const circular = project([classType("A", [member("a", "class", {}, "A")])]);
  using folder = tempFolder({ ...GAME, "game.tiled-project": circular });
  const { code, stdout, stderr } = await storykiln(["inspect", "maps/yard.tmx"], { cwd: folder.path });
  assert.deepEqual([code, stdout], [1, ""]);
  assert.match(stderr, /game\.tiled-project:3:.*The class "A" is circular/);
});
