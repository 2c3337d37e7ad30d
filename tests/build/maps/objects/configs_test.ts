import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import type { Game } from "../../../../src/engine/game.ts";
import { PLACEMENT } from "../../../../src/engine/world/entities/entity.ts";
import { passTime, press } from "../../../../src/engine/world/mod.ts";
import { frameAt } from "../../../../src/engine/world/objects/frames.ts";
import type { Looks } from "../../../../src/format/map/object_looks.ts";
import { hasShared, SHARED } from "../../../support/files.ts";
import { object } from "../../../support/maps.ts";
import { compileStory, play, reload, startGame } from "../../../support/story.ts";
import { entity, FRAMES, game, GATE, GATE_AND_TERMINAL, HACK, keys, QUESTS, room } from "./support.ts";

/** The arguments of each image that an entity draws. */
function drawn(running: Game, id: number) {
  const [calls, one] = [[] as unknown[][], entity(running, id)];
  const image = (...args: unknown[]) => calls.push(args);
  one[PLACEMENT].draw(one, { time: running.state.world!.time, changesAt() {}, image }, one.x, one.y);
  return calls;
}

Deno.test("a gate blocks until its objective is completed and its animation has ended, through saves too", async () => {
  const sign = object(3, 2, 1, "", { onEnter: "through" });
  const files = game([...GATE_AND_TERMINAL, sign], `${HACK}through:\n  "Through."\n`, { ...GATE, ...QUESTS });
  assert.deepEqual((await play(files, keys("rrwwwrr"))).said, []);
  assert.deepEqual((await play(files, keys("awrr"))).said, []);
  assert.deepEqual((await play(files, keys("awwrr"))).said, ["Through."]);
});

Deno.test("an animation goes on after a load where it was", async () => {
  let { game: running } = await startGame(game(GATE_AND_TERMINAL, HACK, { ...GATE, ...QUESTS }));
  await running.act(passTime, 800);
  assert.equal(entity(running, 1).sprite.frame, 11);
  await running.act((game) => game.jump("our_custom_objective"));
  await running.act(passTime, 1200);
  running = await reload(running);
  assert.deepEqual(drawn(running, 1), [
    ["objects/gate/frames.png", { x: 32, y: 32, width: 16, height: 16 }, [1, 0, 0, 1, 0, -16], 16, 32],
  ]);
  await running.act(passTime, 800);
  const { state, sprite, solid } = entity(running, 1);
  assert.deepEqual([state, sprite.frame, solid], [{ phase: "open" }, 29, false]);
});

Deno.test("every version of the reference guide's barrier runs", { ignore: !hasShared }, async () => {
  const guide = readFileSync(join(SHARED, "reference/twilioquest-objects-guide.txt"), "utf8");
  const versions = guide.match(/^module\.exports = \{$[^]*?^\};/gm)!;
  assert.ok(versions.length > 10);
  const animations = versions.find((code) => code.includes("frameRate"));
  for (const code of versions) {
    // The guide's steps build on its animations and state, and show only what is new.
    const config =
      `${animations}\nconst before = module.exports;\n${code}\nmodule.exports = {state: {animation: "closed"}, ...before, ...module.exports};`;
    const { game: running, effects } = await startGame(game(GATE_AND_TERMINAL, HACK, {
      ...QUESTS,
      "objects/gate/config.js": config.replaceAll("console.log", "void "),
    }));
    if (code.includes('"idle"')) assert.equal(entity(running, 1).sprite.frame, 10);
    await running.act((game) => game.jump("our_custom_objective"));
    if (/onObjectiveCompleted[^]*playAnimation/.test(code)) assert.equal(entity(running, 1).sprite.frame, 20);
    await running.act(passTime, 1000);
    const gate = entity(await reload(running), 1);
    assert.equal(gate.solid, !code.includes("body.enable"));
    if (code.includes("render") && code.includes("events")) {
      assert.deepEqual([gate.state.animation, gate.sprite.frame], ["open", 0]);
    }
    assert.deepEqual(effects.filter(({ type }) => type === "log"), []);
  }
});

Deno.test("a config may be written in every kind of module, whatever package.json says", async () => {
  const handler = "{ onMapDidLoad(self, _, world) { world.setContext(self.type, true); } }";
  const configs = {
    "objects/a/config.ts": `export default { events: ${handler} } as object;`,
    "objects/b/config.js": `export const events = ${handler};`,
    "objects/c/config.js": 'module.exports = require("./rest");',
    "objects/c/rest.js": `exports.events = ${handler};`,
    "objects/d/config.ts": `\ufeffmodule.exports = {\r\n events: ${handler} };`,
  };
  for (const type of ["module", "commonjs"]) {
    const objects = [..."abcd"].map((name, id) => object(id + 1, id + 1, 0, `type="${name}"`));
    const { data } = await play(game(objects, "", { ...configs, "package.json": JSON.stringify({ type }) }));
    assert.deepEqual(data, { a: true, b: true, c: true, d: true });
  }
});

Deno.test("a config that is data gives fields and labels, on Tiled and ASCII maps, and Tiled's properties win", async () => {
  const script = "bump id:\n  set data.coins (get_entity $id state.coins)\n  remove_entity $id\n";
  const config = { "objects/jar/config.yaml": "dialog: A jar.\nstate: { coins: 3 }\nonCollide: bump\n" };
  const jars = [object(1, 1, 1, 'type="jar"'), object(2, 2, 1, 'type="jar"', { dialog: "A vase." })];
  const { said, data } = await play(game(jars, script, config), keys("rrrr"));
  assert.deepEqual([said, data], [["A jar.", "A vase."], { coins: 3 }]);
  const ascii = await play({
    ...config,
    "scripts/main.narrat": `main:\n  enter_map room\n${script}`,
    "maps/room.map.yaml": "player: { position: [0, 0] }\ntemplates:\n  j: { type: jar }\nmap: .j.",
  }, keys("rr"));
  assert.deepEqual([ascii.said, ascii.data], [["A jar."], { coins: 3 }]);
});

Deno.test("layers are drawn over the sprite, each with its own animation, and a point gets a frame's size", async () => {
  const sheet = "{ fileName: frames.png, frameDimensions: { width: 16, height: 16 } }";
  const { game: running } = await startGame(
    game(['<object id="1" name="lamp" type="lamp" x="40" y="16"><point/></object>'], "  animate_entity lamp glow\n", {
      "objects/lamp/frames.png": FRAMES,
      "objects/lamp/config.yaml": `spritesheets: { post: ${sheet}, flame: ${sheet} }
animations: { glow: { frames: [5, 6], layer: flame } }
properties: { sprite: { spriteSheet: post, defaultFrameIndex: 1, layers: [{ spriteSheet: flame, offset: { y: -4 } }] } }`,
    }),
  );
  assert.deepEqual(drawn(running, 1).map(([, part, matrix]) => [(part as { x: number }).x / 16, matrix]), [
    [1, [1, 0, 0, 1, -8, -16]],
    [5, [1, 0, 0, 1, -8, -20]],
  ]);
});

Deno.test("after a load render runs again, and repeats nothing that it asked of the world", async () => {
  const files = game([object(1, 1, 1, 'type="bell"')], "", {
    "objects/bell/config.js": `export function render(self, world) {
      self.renders = (self.renders ?? 0) + 1;
      world.showNotification("Ding");
    }`,
  });
  const { game: running, effects } = await startGame(files);
  assert.equal(entity(await reload(running), 1).renders, 2);
  assert.equal(effects.filter(({ type }) => type === "notify").length, 1);
});

Deno.test("an object keeps its state across maps, and in a save after the map was edited", async () => {
  const counter = {
    "maps/cave.tmx": room(),
    "objects/bell/config.js": `export const state = { rung: 0 };
      export const events = { onPlayerDidInteract(self, { target }) { if (target === self) self.state.rung++; } };`,
  };
  const script = "away:\n  enter_map cave\n  enter_map room\n";
  const { game: running } = await startGame(game([object(1, 1, 1, 'type="bell"')], script, counter));
  await running.act(press, "ACTION");
  await running.act((game) => game.jump("away"));
  const edited = game([object(7, 1, 1, 'type="bell"'), object(1, 4, 2, 'type="bell"')], script, counter);
  const loaded = await reload(running, await compileStory(edited));
  assert.deepEqual([1, 7].map((id) => [entity(loaded, id).state.rung, entity(loaded, id).x]), [[1, 64], [0, 16]]);
});

Deno.test("idle animations rest between their limits, and say when they next change", async () => {
  const choice = (frame: number, weight: number) => ({ frames: [frame], ms: 100, layer: 0, loop: false, weight });
  const looks: Looks = {
    layers: [],
    animations: {},
    idle: { choices: [choice(1, 1), choice(2, 0)], rest: [500, 900] },
  };
  await fc.assert(fc.property(fc.integer(), (seed) => {
    for (let [time, rested, plays] = [0, 0, 0]; plays < 10;) {
      const [frame, until] = frameAt(looks, 0, undefined, seed, time + 1e-3);
      assert.ok(until > time && until < Infinity && frame !== 2);
      if (frame === undefined) rested += until - time;
      else {
        assert.ok(rested > 499 && rested < 901, `${rested}`);
        [rested, plays] = [0, plays + 1];
      }
      time = until;
    }
  }));
});
