import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Game } from "../../../src/engine/game.ts";
import { advance } from "../../../src/engine/inputs.ts";
import { loadSave } from "../../../src/engine/save/load.ts";
import { createSave } from "../../../src/engine/save/mod.ts";
import { readSave } from "../../../src/engine/save/read.ts";
import { pack } from "../../../src/engine/save/encoding/pack.ts";
import { unpack } from "../../../src/engine/save/encoding/unpack.ts";
import type { Value } from "../../../src/engine/state.ts";
import { FieldReader, FieldWriter } from "../../../src/engine/world/entities/fields.ts";
import { schedule } from "../../../src/engine/world/events/tasks.ts";
import { openedMap, passTime, press } from "../../../src/engine/world/mod.ts";
import { entity, game, room } from "../../build/maps/objects/support.ts";
import { object } from "../../support/maps.ts";
import { reload, startGame } from "../../support/story.ts";

const FILES = game([object(1, 2, 0, 'name="a"'), object(2, 3, 0, 'name="b"')], 'note text:\n  "%{$text}"\n', {
  "maps/cave.tmx": room(),
});

Deno.test("any field comes back from a save as it was", async () => {
  const live = openedMap((await startGame(FILES)).game)!;
  const key = fc.oneof(fc.string(), fc.constantFrom("$kind", "__proto__", "constructor", "fields"));
  const values = fc.anything({ key, withMap: true, withSet: true, withDate: true, maxDepth: 3, maxKeys: 3 });
  await fc.assert(fc.property(values, (value) => {
    const stored = unpack(JSON.parse(JSON.stringify(pack(new FieldWriter(live).write(value))))) as Value;
    assert.deepEqual(new FieldReader(live).read(stored), value);
  }));
});

Deno.test("fields keep entities, cycles and what they share", async () => {
  const { game: running } = await startGame(FILES);
  const bag: Record<string, unknown> = { friend: entity(running, 2) };
  entity(running, 1).bag = entity(running, 2).bag = bag.self = bag;
  const loaded = await reload(running);
  const [a, b] = [entity(loaded, 1), entity(loaded, 2)];
  assert.ok(a.bag === b.bag && a.bag.self === a.bag && a.bag.friend === b);
});

Deno.test("tasks run in order across pauses and saves, and only labels and lines follow to another map", async () => {
  let { game: running } = await startGame(FILES);
  await running.act((game) =>
    schedule(game, ["say", "one"], ["label", "note", "two"], ["warp", "cave"], ["warp", "room"], ["say", "three"])
  );
  while (running.running) await (running = await reload(running)).act(advance);
  assert.deepEqual(running.state.log.map(({ text }) => text), ["one", "two", "three"]);
  assert.deepEqual([running.state.world!.player!.map, running.state.world!.queue], ["cave", []]);
});

async function loadEdited(edit: (world: Record<string, unknown>) => void) {
  const { game: running } = await startGame(FILES, "lenient");
  const save = createSave(running);
  const state = readSave(save);
  edit(state.world as never);
  const next = new Game(running.story, running.host);
  await next.act(loadSave, { ...save, state: pack(state) });
  return next;
}

Deno.test("a save cannot reach a prototype, a method or a task that is not one", async () => {
  const fields = JSON.parse('{"__proto__": {"bad": 1}, "id": 7, "hide": 1, "z": {"$kind": "constructor"}, "x": {}}');
  const loaded = await loadEdited((world) => {
    world.maps = { room: { entities: { 1: fields }, made: {}, parts: JSON.parse('{"__proto__": {"bad": 1}}') } };
    world.queue = [["constructor"], ["toString"]];
  });
  const one = entity(loaded, 1);
  assert.deepEqual([one.bad, one.id, typeof one.hide, one.z, one.x], [undefined, 1, "function", {}, 0]);
  assert.deepEqual([loaded.fault, loaded.state.world!.queue, "bad" in {}], [undefined, [], false]);
});

Deno.test("a save whose world has the wrong shape is refused whole", async () => {
  const faults = { queue: 3, timers: [null], time: "x", maps: { room: {} }, player: { map: "room" }, news: [{}] };
  for (const [key, value] of Object.entries(faults)) {
    const loaded = await loadEdited((world) => world[key] = value);
    await loaded.act(press, "RIGHT");
    await loaded.act(passTime);
    assert.equal(loaded.state.world, undefined, key);
  }
});
