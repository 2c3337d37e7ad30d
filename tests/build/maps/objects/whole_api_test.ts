import assert from "node:assert/strict";
import { openedMap, press, setInput } from "../../../../src/engine/world/mod.ts";
import { reload, startGame } from "../../../support/story.ts";

/** Bumps into an entity that has no class, in a game that has none, and gives what its handler returned. */
async function bump(handler: string, fields = "") {
  const { game, effects } = await startGame({
    "scripts/main.narrat": "main:\n  enter_map yard",
    "maps/yard.map.js": `const act = ${handler};
      export default {
        player: { sprite: 0, position: [0, 0] },
        templates: { k: { sprite: 5, key: "gate", ${fields} onCollide: (self, _, w) => { w.setContext("data.result", act(self, w)); } } },
        map: ".k...",
      };`,
  });
  setInput(openedMap(game)!, { keys: ["ArrowRight"] });
  await game.act(press, "RIGHT");
  assert.deepEqual(effects.filter(({ type }) => type === "log"), []);
  const gateOf = (one: typeof game) => openedMap(one)!.entities.find(({ key }) => key === "gate")!;
  return { result: game.state.data.result, gate: gateOf(game), reloaded: gateOf(await reload(game)) };
}

Deno.test("code may compute the name of a function of the world, under any name for it", async () => {
  const { gate, result } = await bump(
    '(_, w) => (w[["hide", "Entities"].join("")]("gate"), w["get" + "Cells"]().length)',
  );
  assert.deepEqual([gate.hidden, result], [true, 1]);
});

Deno.test("an entity without a class has every method of its type", async () => {
  const { gate, result } = await bump(`(self) => {
    self.set_pos(16, 0);
    return [self.move(8, 0), self.colliding(self), ...[self.create, self.update, self.draw].map((one) => typeof one)];
  }`);
  assert.deepEqual([gate.x, result], [24, [true, true, "function", "function", "function"]]);
});

Deno.test("a handler has the engine, the keyboard and hitboxes, and a hitbox that it sets is saved", async () => {
  const { result, reloaded } = await bump(`(self) => {
    self.hitbox = Hitbox.new_circle(3);
    return [Engine.random(5, 5), Keyboard.key(Keyboard.KEY_RIGHT), Keyboard.key(Keyboard.KEY_LEFT)];
  }`);
  assert.deepEqual([result, reloaded.hitbox.r], [[5, true, false], 3]);
});

Deno.test("an author's own field may have the name of a method that classes use", async () => {
  const { result, reloaded } = await bump(
    '(self) => { self.update = 7; self.hitbox = "wide"; return [self.move, self.draw]; }',
    'properties: { move: "slow", draw: 2 },',
  );
  assert.deepEqual([result, reloaded.update, reloaded.hitbox], [["slow", 2], 7, "wide"]);
});

Deno.test("an entity can be held against the world's player, and against an empty cell", async () => {
  const { result } = await bump(`(self, w) =>
    [self.colliding(w.player), self.colliding(w.player, 0, 0), self.colliding(w.getCellAt(3, 0))]`);
  assert.deepEqual(result, [false, true, false]);
});
