import assert from "node:assert/strict";
import { currentMap } from "../../src/engine/world/mod.ts";
import { isAnswer } from "../../src/headless/answers.ts";
import { mapView } from "../../src/headless/map_view.ts";
import { answersFrom, playThrough } from "../../src/headless/playthrough.ts";
import { storykiln } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";
import { object, objectLayer, SHEET, tileLayer, tmx } from "../support/maps.ts";
import { compileStory, play, startGame } from "../support/story.ts";

function room(script: string, ...objects: string[]) {
  const map = tmx(tileLayer("##### #...# #...# #####") + objectLayer(object(1, 1, 1, 'type="player"'), ...objects));
  return { "scripts/main.narrat": `main:\n  enter_map room\n${script}`, "maps/sheet.png": SHEET, "maps/room.tmx": map };
}

Deno.test("a press takes the time of its walk, also around a script, whose waits take theirs", async () => {
  const story = await compileStory(room('mat:\n  wait 300\n  "Mat."', object(2, 3, 1, "", { onEnter: "mat" })));
  const times: number[] = [];
  const next = answersFrom([{ press: "RIGHT" }, { wait: 1000 }, { press: "RIGHT" }]);
  await playThrough(story, 1, { answer: (game) => (times.push(Math.round(game.state.world!.time)), next(game)) });
  assert.deepEqual(times, [0, 200, 1200, 1700]);
});

Deno.test("a player who is held for ever is given up on after a minute", async () => {
  const story = await compileStory(room(""));
  let time = 0;
  const fault = await playThrough(story, 1, {
    answer({ state: { world } }) {
      [time, world!.player!.held] = [world!.time, true];
      return time ? { press: "UP" } : { wait: 0 };
    },
  });
  assert.equal(time, 60_000);
  assert.equal(fault?.message, `The answer {"press":"UP"} does not fit: the map's code holds the player still.`);
});

Deno.test("presses that are left when the map is over are not used", async () => {
  const files = room('out:\n  leave_map\n  "Done."', object(2, 2, 1, "", { onEnter: "out" }));
  const { said, fault } = await play(files, [{ press: "RIGHT" }, { press: "RIGHT" }]);
  assert.deepEqual([said, fault], [["Done."], undefined]);
});

Deno.test("a wait is a number of milliseconds from 0 to an hour", () => {
  const waits = [0, 0.5, 3_600_000, -1, 3_600_001, "5", null];
  assert.deepEqual(waits.filter((wait) => isAnswer({ wait })), [0, 0.5, 3_600_000]);
});

Deno.test("the terminal shows the walls, the player and what else is around", async () => {
  const { game } = await startGame(room("", object(2, 3, 2, 'gid="3" name="cat"')));
  assert.equal(mapView(currentMap(game)!), "#####\n#@..#\n#..c#\n#####\nc cat");
});

Deno.test("a person walks by typing letters, and a class that fails is reported on standard error", async () => {
  const objects = [object(2, 3, 2, "", { onEnter: "mat" }), object(3, 1, 2, 'type="Imp::Imp"')];
  using folder = tempFolder({
    ...room('mat:\n  "Mat."', ...objects),
    "objects/Imp.js": 'export class Imp { update() { throw new Error("Ouch."); } }',
  });
  const { stdout, stderr } = await storykiln(["play", folder.path], { input: "dds\n" });
  assert.match(stdout, /^#####\n#@\.\.#\n#I\.\?#\n[^]*\nMat\.\n#####\n#\.\.\.#\n#I\.@#\n/);
  assert.match(stderr, /objects\/Imp\.js: update failed: Ouch\./);
});
