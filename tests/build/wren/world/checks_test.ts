import assert from "node:assert/strict";
import { budgetOf, explore, prepare } from "../../../../src/cli/support/playtesting.ts";
import { tempFolder } from "../../../support/files.ts";
import { findings } from "../../../support/story.ts";
import { DOT, game, thing } from "./support.ts";

const FILE = "objects/Game/Things.wren";

Deno.test("what the engine or the game lacks is named at build time", async () => {
  const code = `
    class A is Entity {
      create(level, data) {
        // Assets
        sprite = Assets.spr_bat
        Renderer.draw_circle(1, 2)
        Keyboard.key(Keyboard.KEY_SPACEE)
        level.quit()
        Story.run("nowhere")
        Story.run("reached")
        Story.play_sound("hum.ogg")
        sprite = Sprite.new("bat.png")
        level.load("data/cave.tmj")
      }
    }`;
  const found = await findings(game(code, [thing(2, 3, 3, "A")], { script: 'reached:\n  "Here."' }));
  assert.deepEqual(found.map((line) => line.replace(`${FILE}:`, "").replace(/(?<=[.?]) [A-Z].{45,}$/, "")).sort(), [
    '10:11 warning unknown-sound: The sound "hum.ogg" of the call of Story.play_sound is no preset, no id of the audio config and no file in public/.',
    `11:21 warning missing-file: The sprite's image "bat.png" is not in public/.`,
    '12:11 warning unknown-map: There is no map "cave" to load.',
    "4:14 error unsupported: Astro's class Assets is not supported.",
    '5:14 error unknown-method: Renderer has no "draw_circle(_,_)" here. There is "draw_circle(_,_,_)".',
    '6:27 error unknown-method: Keyboard has no "KEY_SPACEE" here. Did you mean "KEY_SPACE"?',
    '7:11 warning unknown-method: No class has "quit()".',
    '8:11 error unknown-label: Unknown label "nowhere" in the call of Story.run.',
  ]);
});

Deno.test("a class that a map names must exist, be of the right kind, and have methods that the engine calls", async () => {
  const code = "class Plain {}\nclass Late is Entity {\nconstruct new(a) {}\nupdate() {}\n}";
  const objects = [thing(2, 3, 3, "Plain"), thing(3, 3, 3, "Late"), thing(4, 3, 3, "Lat")];
  const found = (await findings(game(code, objects))).join("\n");
  assert.match(found, /wren:1:7 error unknown-class: Object 2 .* "is Entity"\./);
  assert.match(found, /wren:2:7 error unknown-class: Object 3 .* no "construct new\(\)"\./);
  assert.match(found, /room.tmx:.* defines no class "Lat"\. Did you mean "Late"\?/);
  assert.match(found, /wren:2:7 warning unknown-method: Late has "update\(\)", but the engine calls "update\(_\)"\./);
});

Deno.test("a module that fails as it loads, or a faulty init.wren, is one error at its line", async () => {
  assert.deepEqual(await findings(game('class A is Entity {}\nFiber.abort("No.")', [thing(2, 3, 3, "A")])), [
    `${FILE}:2:1 error bad-module: The module fails as it loads: No.`,
  ]);
  const init = (code: string) =>
    findings({ "scripts/main.narrat": "main:\n  enter_map init", "objects/init.wren": code });
  assert.deepEqual(await init(DOT), []);
  assert.match((await init("var start_level = 1")).join(), /^objects\/init.wren:1:5 error unknown-class: [^,]*$/);
  assert.match((await init(DOT.replace("400", "-1"))).join(), /^objects\/init.wren:12:5 error bad-property: [^,]*$/);
});

Deno.test("a playtest's fault has the Wren file and line", async () => {
  using folder = tempFolder(
    game("class A is Entity {\nonCollide() {\n_a + 1\n}\n}", [thing(2, 2, 1, "A", { solid: true })]),
  );
  const { faults } = await explore(await prepare(folder.path, {}), budgetOf({}));
  assert.deepEqual(faults.map(({ code, file, line, message }) => [code, file, line, message]), [
    ["handler", FILE, 3, "onCollide failed: Null does not implement '+(_)'."],
  ]);
});
