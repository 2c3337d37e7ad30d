/** Games as people write them who come from Odyc or TwilioQuest. */
import assert from "node:assert/strict";
import { play } from "../../../support/story.ts";
import { gameWith, presses, yaml } from "./games.ts";

Deno.test("what a module asks of its game outside handlers is done on the first visit alone", async () => {
  const module = `import { createGame } from "storykiln/world";
const game = createGame({
  templates: { x: { onMessage: (target, message) => target.dialog = message, onCollide: "again" } },
  map: ".x",
});
game.sendMessageToCells({ symbols: "x" }, "turnOff");
game.openDialog("Welcome");`;
  const files = gameWith({ "maps/m.map.js": module }, "", "again:\n  leave_map\n  enter_map m\n");
  assert.deepEqual((await play(files, presses("rr"))).said, ["Welcome", "turnOff", "turnOff"]);
});

Deno.test("an events.js in the game's folder hears every map, before the map's own", async () => {
  const says = (text: string) =>
    `module.exports = (event, world) => event.name === "mapDidLoad" && void world.openDialog("${text}");`;
  const files = { ...yaml("map: .."), "events.js": says("game"), "maps/m.events.js": says("map") };
  assert.deepEqual((await play(files, [])).said, ["game", "map"]);
});

Deno.test("without a screen, turns on a grid let a timer run out", async () => {
  const events = `export default ({ name }, world) => {
  if (name === "mapDidLoad") world.scheduleTimerEvent({}, 500);
  if (name === "timerDidTrigger") world.openDialog("Rang");
};`;
  const files = { ...yaml("map: .."), "maps/events.js": events };
  assert.deepEqual((await play(files, presses("rlr"))).said, []);
  assert.deepEqual((await play(files, presses("rlrl"))).said, ["Rang"]);
});
