import assert from "node:assert/strict";
import { newGame } from "../../../../src/engine/inputs.ts";
import type { Game } from "../../../../src/engine/game.ts";
import type { Effect } from "../../../../src/engine/host.ts";
import { passTime } from "../../../../src/engine/world/mod.ts";
import { compileStory, reload, startGame } from "../../../support/story.ts";
import { game, logOf, room, STEP, thing } from "./support.ts";

const printed = (effects: Effect[]) =>
  effects.splice(0).flatMap((effect) => effect.type === "log" ? effect.values : []);
const step = (game: Game) => game.act(passTime);

Deno.test("fields, static fields and module variables of every kind come through a save", async () => {
  const code = `
    class Node {
      construct new(next) { _next = next }
      next { _next }
      next=(node) { _next = node }
    }
    var Idle = Node.new(null)
    var Steps = []
    var Double = Fn.new {|n| n * 2 }
    class Other is Entity {
      construct new() { _word = "still here" }
      word { _word }
    }
    class Keeper is Entity {
      construct new() {
        __made = (__made || 0) + 1
        _calls = [Fn.new { _numbers.count }]
        solid = true
      }
      create(level, data) {
        _numbers = [0/0, 1/0, -1/0, -0, "é🦉\\xff"]
        _map = {(1..2): "range", Node: List, null: 3...1}
        _ring = Node.new(null)
        _ring.next = _ring
        for (i in 1..20000) _chain = Node.new(_chain)
        _kind = Other
        _state = Idle
        _steps = Steps
        _double = Double
        _other = level.get_entity(Other)
        _gone = level.add_entity(Other, {"x": 7})
        level.remove_entity(_gone)
        __me = this
        solid = false
      }
      update(level) {
        _steps.add(Steps.count)
        System.print([_numbers.take(4).join(" "), _numbers[4].bytes.count, _map[1..2], _map[Node], _map[null]])
        System.print([_ring.next == _ring, _other is _kind, _state == Idle, __me == this, _chain.next is Node, solid])
        System.print([Steps, __made, _double.call(2), _calls[0].call(), _gone.word, _gone.x, colliding(_gone)])
      }
    }`;
  const log = await logOf(game(code, [thing(2, 3, 3, "Other"), thing(3, 4, 3, "Keeper")]), [STEP, STEP]);
  assert.deepEqual(log.slice(3), [
    "[nan infinity -infinity -0, 7, range, List, 3...1]",
    "[true, true, true, true, true, false]",
    "[[0, 1], 1, 4, 5, still here, 7, false]",
  ]);
});

Deno.test("what a module holds stays shared between maps", async () => {
  const code = `
    var Bag = null
    var First = null
    class Holder is Entity {
      construct new() {}
      name { _name }
      create(level, data) {
        _bag = Bag = Bag || []
        _name = World.getCurrentMapName()
        First = First || this
      }
      update(level) {
        _bag.add(_name)
        System.print([Bag, First.name, First == this])
        Story.run("go", [_name == "room" ? "hall" : "room"])
      }
    }`;
  const holder = [thing(2, 3, 3, "Holder")];
  const files = game(code, holder, { script: "go to:\n  enter_map $to", files: { "maps/hall.tmx": room(holder) } });
  assert.deepEqual(await logOf(files, [STEP, STEP, STEP]), [
    "[[room], room, true]",
    "[[room, hall], room, false]",
    "[[room, hall, room], room, true]",
  ]);
});

Deno.test("references to an entity and to its functions follow a renamed map", async () => {
  const code = `
    var Kept = []
    class Holder is Entity {
      construct new() { _greet = Fn.new { "hello" } }
      create(level, data) { Kept.add(this) }
      update(level) { System.print([Kept[0] == this, _greet.call()]) }
    }`;
  const files = game(code, [thing(2, 3, 2, "Holder")]);
  const { game: before, effects } = await startGame(files);
  const { "maps/room.tmx": map, ...rest } = files;
  const renamed = { ...rest, "maps/hall.tmx": map, "scripts/main.narrat": "main:\n  enter_map hall" };
  const loaded = await reload(before, await compileStory(renamed));
  printed(effects);
  await step(loaded);
  assert.deepEqual(printed(effects), ["[true, hello]"]);
});

Deno.test("a save opens after fields and constants are edited, and a new game starts afresh", async () => {
  const version = (speed: number, fields: string, shown: string) =>
    game(
      `var Speed = ${speed}\nvar Total = 0\nclass Cart is Entity {\nconstruct new() {\n${fields}\n}
      update(level) {\n_at = _at + Speed\nTotal = Total + 1\nSystem.print([_at, Total, ${shown}])\n}\n}`,
      [thing(2, 3, 3, "Cart")],
    );
  const { game: old, effects } = await startGame(version(1, "_old = 1\n_at = 0", "_old"));
  await step(old);
  const edited = await reload(old, await compileStory(version(10, '_at = 0\n_new = "new"', "_new")));
  await step(edited);
  await edited.act(newGame, 1);
  await step(edited);
  assert.deepEqual(printed(effects), ["[1, 1, 1]", "[11, 2, new]", "[10, 1, new]"]);
});

Deno.test("two games of one story keep their own variables", async () => {
  const code = "var N = 0\nclass A is Entity {\nconstruct new() {}\nupdate(level) { System.print(N = N + 1) }\n}";
  const { game: first, effects } = await startGame(game(code, [thing(2, 3, 3, "A")]));
  const second = await reload(first);
  for (const one of [first, first, second, first]) await step(one);
  assert.deepEqual(printed(effects), ["1", "2", "1", "3"]);
});

Deno.test("a function that cannot be saved is reported at the save, and explains itself after the load", async () => {
  const code = `
    class Timer is Entity {
      construct new() {}
      later(call) { _call = call }
      create(level, data) { later { 1 } }
      update(level) { _call.call() }
    }`;
  const { game: first, effects } = await startGame(game(code, [thing(2, 3, 3, "Timer")]));
  await step(await reload(first));
  const [atSave, atCall] = printed(effects);
  assert.match(`${atSave}`, /^objects\/Game\/Things.wren: saving failed: the field .*_call.* holds a function\./);
  assert.match(`${atCall}`, /^objects\/Game\/Things.wren:5: update failed: This function was lost in a save\./);
});
