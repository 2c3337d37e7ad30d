import assert from "node:assert/strict";
import { advance, elapse } from "../../../../src/engine/inputs.ts";
import { cameraFocus } from "../../../../src/engine/world/camera.ts";
import { PLACEMENT } from "../../../../src/engine/world/entities/entity.ts";
import { openedMap, passTime } from "../../../../src/engine/world/mod.ts";
import { shownAt } from "../../../../src/engine/world/entities/glide.ts";
import { object } from "../../../support/maps.ts";
import { play, reload, startGame } from "../../../support/story.ts";
import { entity, game, GATE } from "./support.ts";

const CAST = [object(1, 1, 0, 'gid="3" name="cat"', { mood: "calm" }), object(2, 5, 2, 'name="well"')];

Deno.test("a script moves, turns, hides, changes and removes entities and the player", async () => {
  const { data, fault } = await play(game(
    CAST,
    `  move_entity cat 3 1
  "On its way."
  set data.cat (new Array (get_entity cat column) (get_entity 1 row) (get_entity cat mood))
  move_entity_wait player well 300
  face_entity player up
  hide_entity cat
  set_entity cat state.lives 9
  "There."
  set data.player (new Array (get_entity player x) (get_entity player facing))
  set data.hidden (get_entity cat hidden)
  show_entity cat
  set data.shown (! (get_entity cat hidden))
  set data.lives (get_entity cat state.lives)
  remove_entity cat
  "Gone."
  hide_entity cat
  set data.gone (! (get_entity cat id))
`,
  ));
  assert.equal(fault, undefined);
  assert.deepEqual(data, { cat: [3, 1, "calm"], player: [88, "up"], hidden: true, shown: true, lives: 9, gone: true });
});

Deno.test("a move that is watched, skipped or reloaded ends in one place", async () => {
  const files = game(CAST, '  move_entity_wait cat 5 0 1000\n  "Done."\n');
  const { game: running } = await startGame(files);
  const shown = (game = running) =>
    shownAt(openedMap(game)!, entity(game, 1), entity(game, 1)[PLACEMENT].glide, game.state.world!.time).x;
  await running.act(passTime, 250);
  assert.deepEqual([shown(), running.state.pause], [32, { kind: "timer", ms: 1000 }]);
  assert.equal(shown(await reload(running)), 80);
  await running.act(elapse, 1000);
  assert.deepEqual([shown(), running.state.log.at(-1)?.text], [80, "Done."]);
});

Deno.test("the camera goes and returns while dialogue shows", async () => {
  const { game: running } = await startGame(
    game(CAST, '  move_camera well 400\n  shake_camera 3\n  "Look."\n  move_camera_wait player\n'),
  );
  const live = openedMap(running)!;
  assert.deepEqual([cameraFocus(live, 200), live.shake?.pixels], [{ x: 48, y: 32 }, 3]);
  assert.deepEqual(cameraFocus(openedMap(await reload(running))!, 0), { x: 88, y: 40 });
  await running.act(advance);
  assert.deepEqual([running.state.pause?.kind, cameraFocus(live, 600).x], ["timer", 8]);
});

Deno.test("a script waits for an animation of an entity or of the player", async () => {
  const player = {
    "objects/player/config.yaml":
      "animations: { wave: { frames: [0, 1], frameRate: 4 } }\nproperties: { sprite: { spriteSheet: gate } }",
  };
  const script = "  animate_entity_wait gate open\n  animate_entity_wait player wave\n";
  const { game: running } = await startGame(
    game([object(1, 2, 1, 'type="gate" name="gate"')], script, { ...GATE, ...player }),
  );
  assert.deepEqual([running.state.pause, entity(running, 1).sprite.frame], [{ kind: "timer", ms: 2000 }, 20]);
  await running.act(elapse, 2000);
  assert.deepEqual(running.state.pause, { kind: "timer", ms: 500 });
});

Deno.test("what only shows at run time stops at its line", async () => {
  const faultOf = async (lines: string) => (await play(game(CAST, lines))).fault?.replace("scripts/main.narrat:", "");
  assert.equal(
    await faultOf("  set data.who dog\n  hide_entity $data.who\n"),
    '4: The map "room" has no entity "dog".',
  );
  assert.equal(
    await faultOf("  var field __proto__\n  set_entity cat $field 1\n"),
    '4: The field "__proto__" of "cat" cannot be set.',
  );
  assert.equal(await faultOf("  leave_map\n  shake_camera\n"), '4: The player is on no map. Use "enter_map" first.');
});

Deno.test("a game's own label wins over a cutscene command", async () => {
  assert.deepEqual((await play(game([], '  hide_entity me\nhide_entity who:\n  "Own %{$who}."\n'))).said, ["Own me."]);
});
