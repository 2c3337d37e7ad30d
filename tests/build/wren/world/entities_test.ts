import assert from "node:assert/strict";
import type { Pen } from "../../../../src/engine/world/entities/pen.ts";
import { currentMap, passTime } from "../../../../src/engine/world/mod.ts";
import { object, SHEET } from "../../../support/maps.ts";
import { reload, startGame } from "../../../support/story.ts";
import { keys } from "../../maps/objects/support.ts";
import { game, logOf, STEP, thing } from "./support.ts";

Deno.test("a level's load constructs and creates each entity in turn, with Tiled's data as a Map", async () => {
  const code = `
    class Base is Entity {
      construct new() { super() }
      create(level, data) {
        super.create(level, data)
        System.print(["class", "gid", "rotation", "point", "width", "properties"].map {|key| data[key] }.join(" "))
      }
    }
    class Crate is Base {
      construct new() {
        super()
        System.print("new")
      }
      update(level) {
        super.update(level)
        System.print("update %(x) %(hitbox.w) %(this is Entity) %(sprite)")
      }
    }
    class Room is Level {
      construct new() {}
      create() {
        super.create()
        System.print("before")
        load("data/room.tmj")
        System.print("after %(entity_count) %(get_entities(Base).count) %(get_entity(Crate).id)")
      }
      update() {
        super.update()
        System.print("updated")
      }
    }`;
  const objects = [
    object(2, 3, 2, 'gid="3" rotation="90" type="Game/Things::Crate"', { name: "Zoë 🦉" }),
    '<object id="3" type="Game/Things::Base" x="20" y="40"><point/></object>',
  ];
  assert.deepEqual(await logOf(game(code, objects, { level: "Room" }), [STEP]), [
    "before",
    "new",
    "Game/Things::Crate 3 90 false 16 {name: Zoë 🦉}",
    "Game/Things::Base 0 0 true 0 {}",
    "after 2 2 2",
    "update 48 16 true null",
    "updated",
  ]);
});

Deno.test("Wren shares a map with TypeScript, imports its modules, hears events and reaches the story", async () => {
  const code = `
    import "Parts/Coin" for Coin
    class Chest is Entity {
      construct new() { solid = true }
      onMapDidLoad(event, world) { System.print("%(event["mapName"]) %(world.getCurrentMapName())") }
      create(level, data) {
        _level = level
        System.print(level.get_entities(Entity).map {|entity| entity.x }.toList)
      }
      onCollide() {
        var coin = _level.add_entity(Coin, {"x": 5, "y": 6, "width": 4, "height": 4})
        System.print([coin.hitbox.bounding_box(coin.x, coin.y), Math.clamp(9, 0, 3)])
        _level.remove_entity(coin)
        Story.set("data.loot", {"gold": Story.get("data.gold") + 1})
        Story.run("opened", ["é"])
      }
    }`;
  const files = {
    "data/game/Parts/Coin.wren":
      'class Coin is Entity {\nconstruct new() {}\ndestroy(level) { System.print("gone") }\n}',
    "objects/Bee.ts": "export class Bee {}",
  };
  const script = '  set data.gold 4\nopened word:\n  "%{data.loot.gold} %{word}"';
  const objects = [thing(2, 2, 1, "Chest"), object(3, 4, 3, 'type="Bee::Bee"')];
  assert.deepEqual(await logOf(game(code, objects, { script, files }), keys("r")), [
    "[32, 64]",
    "room room",
    "[[5, 6, 9, 10], 3]",
    "gone",
    "say 5 é",
  ]);
});

Deno.test("a failure names its Wren file and line, and the game goes on", async () => {
  const code = `
    class Bad is Entity {
      construct new() {}
      create(level, data) {
        level.load("cave.tmj")
      }
      onMapDidLoad() {
        x = "left"
      }
      onCollide() {
        Fiber.abort("Ouch.")
      }
    }`;
  assert.deepEqual(await logOf(game(code, [thing(2, 2, 1, "Bad", { solid: true })]), keys("r")), [
    'objects/Game/Things.wren:4: create failed: The player is on the map "room", so "cave.tmj" cannot be loaded.',
    "objects/Game/Things.wren:7: onMapDidLoad failed: Argument 1 of x=(_) must be a Num.",
    "objects/Game/Things.wren:10: onCollide failed: Ouch.",
  ]);
});

Deno.test("Random follows the game's seed, through saves too", async () => {
  const code = `
    import "random" for Random
    var Dice = Random.new()
    class Die is Entity {
      construct new() { _own = Random.new() }
      update(level) { System.print([Dice.int(1e6), _own.int(1e6)]) }
    }`;
  const throws = (seed: number) => logOf(game(code, [thing(2, 3, 3, "Die")]), [STEP, STEP], seed);
  const [first, other] = [await throws(1), await throws(2)];
  assert.deepEqual(await throws(1), first);
  assert.equal(new Set([...first, ...other].join().match(/\d+/g)).size, 8);
});

Deno.test("a map without a class gets the level that loads it, with the arguments that init.wren gave", async () => {
  const code = `
    class Cave is Level {
      construct named(name) { _name = name }
      create() {
        load("data/room.tmj")
        System.print([_name, player, entity_count])
      }
    }`;
  const files = { "data/game/init.wren": 'import "Game/Things" for Cave\nvar start_level = Cave.named("deep")' };
  assert.deepEqual(await logOf(game(code, [], { files })), ["[deep, null, 0]"]);
});

Deno.test("what update draws is shown until the next step, and after a load", async () => {
  const code = `
    class Painter is Entity {
      construct new() { _sprite = Sprite.new("bat.png", 0, 0, 16, 16, 0, 4) }
      update(level) {
        if (_sprite.frame > 0) return
        Renderer.colour_mod = Renderer.COLOUR_RED
        Renderer.draw_circle(x, y, 3)
        Renderer.draw_sprite(_sprite, 1, 2)
        _sprite.frame = 2
        Renderer.draw_sprite(_sprite.copy(), 3, 4)
        Renderer.draw_texture_part("bat.png", 5, 6, 48, 0, 8, 8)
      }
    }`;
  const { game: first } = await startGame(
    game(code, [thing(2, 3, 3, "Painter")], { files: { "public/bat.png": SHEET } }),
  );
  const drawn = (game: typeof first) => {
    const calls: string[] = [];
    const pen = {
      circle: (...args) => void calls.push(args.join()),
      image: (path, part, _, x, y) => void calls.push([path, part?.x, x, y].join()),
    } as Pen;
    const live = currentMap(game)!;
    for (const part of live.parts) part.drawOver?.(live, pen);
    return calls;
  };
  await first.act(passTime);
  const expected = ["48,48,3,rgb(255,0,0,1)", "bat.png,0,1,2", "bat.png,32,3,4", "bat.png,48,5,6"];
  assert.deepEqual([drawn(first), drawn(await reload(first))], [expected, expected]);
  await first.act(passTime);
  assert.deepEqual(drawn(first), []);
});
