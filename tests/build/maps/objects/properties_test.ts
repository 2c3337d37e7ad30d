import assert from "node:assert/strict";
import { PLACEMENT } from "../../../../src/engine/world/entities/entity.ts";
import { placedBox } from "../../../../src/engine/world/entities/space.ts";
import { openedMap } from "../../../../src/engine/world/mod.ts";
import { storykiln } from "../../../support/cli.ts";
import { tempFolder } from "../../../support/files.ts";
import { object, properties, SHEET, tileLayer, tileset, tileShapes, tmx } from "../../../support/maps.ts";
import { startGame } from "../../../support/story.ts";
import { entity, game } from "./support.ts";

Deno.test("properties are fields, a file is its path in the game, and none replaces a method", async () => {
  const file = (name: string, value: string) => `<property name="${name}" type="file" value="${value}"/>`;
  const files = object(2, 2, 0, 'name="b"').replace(
    "</properties>",
    `${file("a", "../public/ui/a.png")}${file("b", "sheet.png")}$&`,
  );
  const { game: running } = await startGame(
    game([object(1, 1, 0, "", { type: "npc", hp: 3, id: 9, hide: 1 }), files], "", { "public/ui/a.png": SHEET }),
  );
  const [{ type, hp, id, hide }, { a, b }] = [entity(running, 1), entity(running, 2)];
  assert.deepEqual([type, hp, id, typeof hide, a, b], ["npc", 3, 1, "function", "ui/a.png", "maps/sheet.png"]);
});

Deno.test("a vertical tile object is turned around its middle", async () => {
  const bar = `<object id="1" gid="3" x="16" y="32" width="48" height="16">${
    properties({ orientation: "vertical" })
  }</object>`;
  const { game: running } = await startGame(game([bar]));
  assert.deepEqual(placedBox(entity(running, 1)), { x: 32, y: 0, width: 16, height: 48 });
});

Deno.test("a collision layer without collision masks blocks whole cells", async () => {
  const tiles = tileset(tileShapes(2, '<object x="0" y="0" width="4" height="4"/>'));
  const widthOfWall = async (useCollisionMasks: boolean) => {
    const map = tmx(tileLayer("_$", 'name="l"', properties({ collision: true, useCollisionMasks })), tiles);
    return openedMap((await startGame(game([], "", { "maps/room.tmx": map }))).game)!.map.walls;
  };
  assert.deepEqual(await widthOfWall(true), [{ x: 16, y: 0, width: 4, height: 4 }]);
  assert.deepEqual(await widthOfWall(false), [{ x: 16, y: 0, width: 16, height: 16 }]);
});

Deno.test("a config's rows of pixels are drawn over its object, mirrored once it faces left", async () => {
  const files = { "objects/bug/config.yaml": 'sprite: ["3.", "34"]' };
  const { game: running } = await startGame(
    game([object(1, 1, 0, 'type="bug" name="bug"')], "  face_entity bug left\n", files),
  );
  const calls: unknown[] = [];
  entity(running, 1)[PLACEMENT].draw(
    entity(running, 1),
    { time: 0, image: (...args: unknown[]) => calls.push(args) },
    16,
    0,
  );
  assert.equal(
    JSON.stringify(calls),
    '[["objects/bug/config.yaml.png",{"x":0,"y":0,"width":2,"height":2},[-8,0,0,8,16,0],16,0]]',
  );
});

Deno.test("what a module logs, and its failures, stay out of the transcript", async () => {
  using folder = tempFolder(game([], "", {
    "maps/events.js": 'console.log("Loaded."); module.exports = () => { throw new Error("Oops."); };',
  }));
  const { code, stdout, stderr } = await storykiln(["play", folder.path, "--json"]);
  assert.equal(code, 1);
  assert.doesNotMatch(stdout, /Loaded|Oops/);
  assert.match(stderr, /Loaded\.[^]*maps\/events\.js: mapDidLoad failed: Oops\./);
});
