import assert from "node:assert/strict";
import type { Answer } from "../../../src/headless/answers.ts";
import { Entity, PLACEMENT } from "../../../src/engine/world/entities/entity.ts";
import type { Pen } from "../../../src/engine/world/entities/pen.ts";
import { currentMap, passTime } from "../../../src/engine/world/mod.ts";
import { cameraFocus } from "../../../src/engine/world/camera.ts";
import { answersFrom, playThrough } from "../../../src/headless/playthrough.ts";
import { object, objectLayer, SHEET, tileLayer, tileset, tmx } from "../../support/maps.ts";
import { compileStory, findings, reload, startGame } from "../../support/story.ts";

const ROOM = "####### #.....# #.....# #.....# #######";
const START = object(1, 1, 1, 'type="player"');
const STEP = { wait: 1000 / 60 };

/** `log` in the module reaches the test. */
function game(code: string, objects: string[], { level = "", script = "", files = {} } = {}) {
  const attributes = `orientation="orthogonal" class="${level}"`;
  return {
    "scripts/main.narrat": `main:\n  enter_map room\n${script}`,
    "maps/sheet.png": SHEET,
    "maps/room.tmx": tmx(tileLayer(ROOM) + objectLayer(START, ...objects), tileset(), attributes),
    "objects/Game/Things.ts": `const log = (...words) => globalThis.classLog?.push(words.join(" "));\n${code}`,
    ...files,
  };
}

const thing = (id: number, column: number, row: number, name: string, values = {}) =>
  object(id, column, row, `type="Game/Things::${name}"`, values);

/** What the code logs, which is the same straight and through a save at every pause. */
async function logOf(files: ReturnType<typeof game>, answers: Answer[] = []) {
  const story = await compileStory(files);
  const logs = [];
  for (const atPause of [undefined, reload]) {
    const classLog: string[] = [];
    Object.assign(globalThis, { classLog });
    const fault = await playThrough(story, 1, {
      answer: answersFrom([...answers]),
      atPause,
      record: (line) => "say" in line && classLog.push(`say ${line.say}`),
      log: ([text]) => classLog.includes(`${text}`) || classLog.push(`${text}`),
    });
    assert.equal(fault, undefined);
    logs.push(classLog);
  }
  assert.deepEqual(logs[1], logs[0]);
  return logs[0];
}

Deno.test("a class that extends nothing gets its place, its hitbox and its Tiled data, and is created once", async () => {
  const code = `export class Crate {
    x = 0; y; speed = 1; age = 0;
    create(level, data) { log(this.x, this.y, this.speed, this.hitbox.bounding_box(this.x, this.y), JSON.stringify(data)); }
    update(level) { this.x += this.speed; log(this.x, ++this.age); if (this.age === 2) level.remove_entity(this); }
    destroy(level) { log("destroy", level.entity_count); }
  }`;
  assert.deepEqual(await logOf(game(code, [thing(2, 3, 2, "Crate", { speed: 5 })]), [STEP, STEP, STEP]), [
    '48 32 5 48,32,64,48 {"id":2,"name":"","class":"Game/Things::Crate","x":48,"y":32,"width":16,"height":16,' +
    '"visible":true,"properties":{"speed":5},"gid":0,"rotation":0,"point":false}',
    "53 1",
    "58 2",
    "destroy 0",
  ]);
});

Deno.test("a level runs around its entities, and keeps them and itself when the player returns", async () => {
  const code = `import { Entity, Level } from "storykiln/world";
  export class Cave extends Level {
    visits = 0;
    create() { log("level create"); super.create(); this.load("room.tmj"); this.pet = this.add_entity(Bat); }
    onMapDidLoad() { log("visit", ++this.visits, this.entity_count, this.pet === this.get_entities(Bat)[1]); }
    pre_frame() { log("pre_frame"); }
    update() { log("before"); super.update(); log("after"); }
    destroy() { log("level destroy"); }
  }
  export class Bat extends Entity {
    create(level, data) { this.name = data ? "map" : "made"; this.home = level; log("create", this.name); }
    update(level) { log("update", this.name, this.home === level); }
  }`;
  const objects = [thing(2, 4, 3, "Bat"), object(3, 1, 1, 'gid="3"', { conversation: "again", solid: false })];
  const files = game(code, objects, { level: "Game/Things::Cave", script: 'again:\n  "Bye."\n  enter_map room' });
  const step = ["pre_frame", "before", "update map true", "update made true", "after"];
  assert.deepEqual(await logOf(files, [STEP, { press: "ACTION" }]), [
    ...["level create", "create map", "create made", "visit 1 2 true", ...step],
    ...["say Bye.", "level destroy", "visit 2 2 true", ...step],
  ]);
});

Deno.test("fields keep entities, hitboxes, collections and helpers from other modules, and dice do not repeat", async () => {
  const code = `import { Engine, Hitbox } from "storykiln/world";
  import { Counter, Spark } from "./parts.ts";
  export class Maker {
    counter = new Counter(); seen = new Map(); luck = Engine.random(); solid = true; note = "new";
    create(level) {
      this.solid = false;
      this.note = undefined;
      this.hitbox = Hitbox.new_circle(4);
      this.hitbox.x_offset = -2;
      this.seen.set(level.add_entity(Spark, { x: 52, y: 30, width: 4, height: 4 }), new Set([1]));
    }
    update(level) {
      const spark = level.entity_collision(this, Spark);
      log(this.counter.next(), this.seen.get(spark).has(1), this.solid, this.colliding(spark, 40, 32), spark.x);
      log(this.luck, this.note, Engine.random(5, 6));
    }
  }`;
  const parts = "export class Counter { n = 0; next() { return ++this.n; } }\nexport class Spark { x = 9; }";
  const log = await logOf(game(code, [thing(2, 3, 2, "Maker")], { files: { "objects/Game/parts.ts": parts } }), [
    STEP,
    STEP,
  ]);
  assert.deepEqual([log[0], log[2]], ["1 true false false 52", "2 true false false 52"]);
  assert.notEqual(log[1], log[3]);
});

Deno.test("a level without the figure sees presses as keys, and its hero slides along walls", async () => {
  const code = `export class Arena { has_player = false; create() { this.camera = this.get_entity(Hero); } }
  export class Hero {
    update(level) {
      const { Keyboard: keys, delta } = level;
      if (keys.key_released(keys.KEY_RIGHT)) log("released", this.x.toFixed(3), this.y.toFixed(3));
      if (keys.key_pressed(keys.KEY_RIGHT)) log("pressed");
      if (keys.key(keys.KEY_RIGHT)) this.move(80 * delta, -160 * delta);
      if (keys.key_pressed(keys.KEY_SPACE)) log(level.player, this.colliding(level), this.colliding(level, 0, 0));
    }
  }`;
  const objects = [thing(2, 2, 2, "Hero"), object(3, 2, 1, "", { onEnter: "mat" })];
  const files = game(code, objects, { level: "Game/Things::Arena", script: 'mat:\n  "Mat."' });
  const log = await logOf(files, [{ press: "RIGHT" }, { press: "ACTION" }]);
  assert.deepEqual(log, ["pressed", "released 48.000 16.000", " false true"]);
  const { x, y } = cameraFocus(currentMap((await startGame(files)).game)!, 0);
  assert.deepEqual([x, y], [32, 32]);
});

Deno.test("a hitbox is the body that the player meets, and methods hear the touch in order", async () => {
  const code = `export class Post {
    solid = true;
    create(level) { this.hitbox = level.Hitbox.new_rectangle(4, 16); this.hitbox.x_offset = 14; }
    onCollideStart() { log("start"); }
    onCollide = (event) => log("collide", event.target === this, this.level.player.x);
    update(level) { this.level = level; }
  }
  export class Cloud {
    update() { this.y -= 8; }
    onEnter() { log("enter", this.y); }
    onLeave() { log("leave", this.y); }
  }`;
  const log = await logOf(game(code, [thing(2, 3, 1, "Post"), thing(3, 1, 3, "Cloud")]), [{ wait: 200 }, {
    press: "RIGHT",
  }]);
  assert.deepEqual(log, ["enter 24", "leave 0", "start", "collide true 29"]);
});

Deno.test("a method that throws is reported with its file, and the others go on", async () => {
  const code = `export class Bad { update() { throw new Error("Ouch."); } }
  export class Good { update(level) { log("good"); this.update_enabled = false; level.add_entity(class Stray {}); } }`;
  assert.deepEqual(await logOf(game(code, [thing(2, 2, 2, "Bad"), thing(3, 3, 2, "Good")]), [STEP, STEP]), [
    "objects/Game/Things.ts: update failed: Ouch.",
    "good",
    'objects/Game/Things.ts: update failed: The class "Stray" must be exported, so that a save can name it.',
  ]);
});

Deno.test("an object that an edit adds is created after a load, and the others are not", async () => {
  const code = "export class Imp { create(level, { id }) { log(id); } }";
  const { game: before } = await startGame(game(code, [thing(2, 2, 2, "Imp")]));
  const edited = await compileStory(game(code, [thing(2, 2, 2, "Imp"), thing(3, 3, 2, "Imp")]));
  const classLog: string[] = [];
  Object.assign(globalThis, { classLog });
  await (await reload(before, edited)).act(passTime);
  assert.deepEqual(classLog, ["3"]);
});

Deno.test("draw reaches the pen, with a sprite's frame for the time", async () => {
  const code = `import { Renderer, Sprite } from "storykiln/world";
  export class Orb {
    sprite = new Sprite("orb.png", 0, 0, 8, 8, 0.1, 4);
    draw(level) { super.draw(level); Renderer.colour_mod = [1, 0, 0, 0.5]; Renderer.draw_circle(this.x, this.y, 3); }
  }`;
  const orb: Entity = currentMap((await startGame(game(code, [thing(2, 2, 2, "Orb")]))).game)!.entity(2)!;
  const calls: unknown[] = [];
  const note = (...args: unknown[]) => calls.push(JSON.stringify(args));
  orb[PLACEMENT].draw(orb, { time: 650, changesAt: note, image: note, circle: note } as unknown as Pen, 30, 32);
  assert.deepEqual(calls, [
    "[700]",
    '["orb.png",{"x":16,"y":0,"width":8,"height":8},[1,0,0,1,0,0],30,32]',
    '[30,32,3,"rgb(255,0,0,0.5)"]',
  ]);
});

Deno.test("check names the map and the object of an unknown module or class, and a class that no save can name", async () => {
  const objects = [thing(2, 2, 2, "Bta"), object(3, 3, 2, 'type="Game/Thing::Bat"')];
  const code = "class Wing {}\nexport class Bat { wing = new Wing(); }";
  assert.deepEqual(await findings(game(code, objects, { level: "Game/Things::Cave" })), [
    'maps/room.tmx:1:1 error unknown-class: The map "room" has the class "Game/Things::Cave", but ' +
    'objects/Game/Things.ts exports no class "Cave".',
    'maps/room.tmx:7:1 error unknown-class: Object 2 of the map "room" has the class "Game/Things::Bta", but ' +
    'objects/Game/Things.ts exports no class "Bta". Did you mean "Bat"?',
    'maps/room.tmx:8:1 error unknown-class: Object 3 of the map "room" has the class "Game/Thing::Bat", but ' +
    'there is no objects/Game/Thing.ts, .js or .wren. Did you mean "Game/Things"?',
    'objects/Game/Things.ts:2:1 warning unexported-class: Export the class "Wing", or a save cannot restore it.',
  ]);
});
