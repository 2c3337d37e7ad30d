import assert from "node:assert/strict";
import { budgetOf, explore, prepare } from "../../src/cli/support/playtesting.ts";
import { type Files, tempFolder } from "../support/files.ts";
import { object, objectLayer, SHEET, tileLayer, tmx } from "../support/maps.ts";
import { FAIL } from "./stories.ts";

async function test(files: Files, steps?: number) {
  using folder = tempFolder(files);
  const build = await prepare(folder.path, {});
  assert.ok(!build.report.failed);
  const result = await explore(build, budgetOf({ steps }));
  assert.deepEqual(result.unconfirmed, []);
  return result;
}

const presses = (text: string) => text.split(" ").map((press) => ({ press }));

Deno.test("where the player stands on a wide grid is no state, and a walled-in cell is not reached", async () => {
  const rows = [
    ".".repeat(29) + "k",
    ...Array(27).fill(".".repeat(30)),
    "XX" + ".".repeat(28),
    "gX" + ".".repeat(27) + "d",
  ];
  const result = await test({
    "scripts/main.narrat":
      `main:\n  enter_map field\nkey:\n  set data.key true\nghost:\n  "Boo."\ndoor:\n  if $data.key:\n    "Out."\n    leave_map\n`,
    "maps/field.map.yaml": `player: { sprite: 0, position: [0, 0] }\ntemplates:\n  X: { sprite: 2 }\n` +
      `  k: { sprite: 3, onCollide: key }\n  g: { sprite: 4, onCollide: ghost }\n  d: { sprite: 5, onCollide: door }\n` +
      `map: |\n${rows.map((row) => `  ${row}\n`).join("")}`,
  });
  assert.deepEqual([result.complete, result.faults, result.endings.map(({ text }) => text)], [true, [], ["Out."]]);
  assert.deepEqual(result.unreached.map(({ label }) => label), ["ghost"]);
  assert.ok(result.states < 8, `${result.states} states`);
});

const PUZZLE = `export default {
  player: { sprite: 0, position: [1, 2] },
  templates: {
    X: { sprite: 2 },
    t: { sprite: 4, onEnter() { throw new Error("Sprung."); }, solid: false },
    b: {
      sprite: 3,
      onCollide(box, _event, world) {
        const [[x, y], [px, py]] = [box.position, world.player.position];
        const to = [2 * x - px, 2 * y - py];
        if (world.getCellAt(...to).solid) return;
        box.moveTo(...to);
        if (String(to) === "4,3") world.end("Solved.");
      },
    },
  },
  map: "XXXXXXX\\nXt....X\\nX.b...X\\nX.....X\\nX.....X\\nXXXXXXX",
};`;

Deno.test("a pushing puzzle is solved, its dead ends are proven, and a handler that throws is a fault", async () => {
  const result = await test({ "scripts/main.narrat": "main:\n  enter_map shed\n", "maps/shed.map.ts": PUZZLE });
  assert.deepEqual(result.endings.map(({ text, map }) => [text, map]), [["Solved.", "shed"]]);
  assert.deepEqual(result.faults.map(({ code, file, line }) => `${code} ${file}:${line}`), [
    "no-ending maps/shed.map.ts:1",
    "handler maps/shed.map.ts:5",
  ]);
  assert.deepEqual(result.faults[1].answers, presses("UP"));
  assert.ok(result.complete);
});

Deno.test("on free maps it talks, passes doors and enters areas, and says that positions were sampled", async () => {
  const ground = tileLayer("........ ".repeat(6));
  const result = await test({
    "scripts/main.narrat": `main:\n  enter_map yard\nmeet:\n  set data.met true\npit:\n  if $data.met:\n    ${FAIL}\n`,
    "maps/sheet.png": SHEET,
    "maps/yard.tmx": tmx(
      ground +
        objectLayer(
          object(1, 0, 0, 'name="player"'),
          object(2, 6, 4, "", { conversation: "meet" }),
          object(3, 6, 0, 'type="door"', { map: "cave" }),
        ),
    ),
    "maps/cave.tmx": tmx(
      ground + objectLayer(object(1, 0, 0, 'name="player"'), object(2, 3, 3, "", { onEnter: "pit" })),
    ),
  });
  assert.deepEqual([result.coverage, result.maps, result.sampled], [1, ["cave", "yard"], ["positions on free maps"]]);
  assert.deepEqual(result.faults.map(({ code, line }) => [code, line]), [["run-time", 7]]);
});

Deno.test("a prompt that code waits for is answered both ways, though no save holds it", async () => {
  const result = await test({
    "scripts/main.narrat": "main:\n  enter_map hall\n",
    "maps/hall.map.ts": `export default {
      player: { sprite: 0, position: [0, 0] },
      templates: {
        o: {
          sprite: 3,
          async onCollide(_cell, _event, world) {
            if (await world.prompt("Stay", "Go") === 1) world.end("Gone.");
          },
        },
      },
      map: "..o",
    };`,
  });
  assert.deepEqual(result.endings.map(({ answers }) => answers), [[...presses("RIGHT RIGHT"), 1]]);
  assert.deepEqual([result.faults, result.sampled], [[], ["code that waits for a promise"]]);
});

Deno.test("time is let pass on a map, so that a class which fails late is found", async () => {
  const objects = objectLayer(object(1, 0, 0, 'name="player"'), object(2, 2, 1, 'type="Imp::Imp"'));
  const { faults, sampled } = await test({
    "scripts/main.narrat": "main:\n  enter_map yard\n",
    "maps/sheet.png": SHEET,
    "maps/yard.tmx": tmx(tileLayer("... ...") + objects),
    "objects/Imp.js": 'export class Imp { age = 0; update() { if (++this.age > 300) throw new Error("Late."); } }',
  }, 300);
  assert.deepEqual(faults.map(({ file, message }) => [file, message]), [["objects/Imp.js", "update failed: Late."]]);
  assert.ok(sampled.includes("time on maps"));
});

Deno.test("each fault of a handler has the line that threw, also where two handlers have one name", async () => {
  const { faults } = await test({
    "scripts/main.narrat": "main:\n  enter_map höhle\n",
    "maps/the helper.ts": "export const nameOf = (thing) =>\n  thing.name;",
    "maps/höhle.map.ts": `// Both have an onCollide.
      import { nameOf } from "./the helper.ts";
      export default {
        player: { position: [1, 0] },
        templates: {
          a: { onCollide() {
            throw new Error("Ouch.");
          } },
          b: { async onCollide() {
            const thing: unknown = undefined;
            nameOf(thing);
          } },
        },
        map: "a.b",
      };`,
  });
  assert.deepEqual(faults.map(({ file, line }) => `${file}:${line}`), ["maps/höhle.map.ts:7", "maps/höhle.map.ts:11"]);
});

Deno.test("a thing that can be left lying is carried through a long errand to the line that asks for it", async () => {
  const rooms = [0, 1, 2, 3, 4, 5];
  const levers = [..."abcde"];
  const room = (number: number) =>
    `player: { position: [0, 1] }
templates:
${levers.map((lever) => `  ${lever}: { onCollide: pull }`).join("\n")}
  k: { onCollide: take }
  x: { onCollide: leave${number} }
map: ["${levers.join("")}.", ".....x", "${number === 0 ? "k" : "."}....."]`;
  const script = `main:
  set data.levers (new Object)
  enter_map room0
pull lever:
  set data.levers[$lever] (! $data.levers[$lever])
take:
  set data.levers.key true
  "A key."
${rooms.slice(0, -1).map((number) => `leave${number}:\n  enter_map room${number + 1}`).join("\n")}
leave5:
  if $data.levers.key:
    "The key fits."
  leave_map
`;
  const maps = Object.fromEntries(rooms.map((number) => [`maps/room${number}.map.yaml`, room(number)]));
  const { unreached, stoppedBy } = await test({ "scripts/main.narrat": script, ...maps }, 1000);
  assert.deepEqual([unreached, stoppedBy], [[], "steps"]);
});

Deno.test("each step is a state only if code hears it or counts turns, whatever a dialog says", async () => {
  const statesWith = async (template: string) => {
    const map = `export default { player: { sprite: 0, position: [0, 0] }, templates: { a: { ${template} } },
      map: "......\\n......\\n.....a" };`;
    return (await test({ "scripts/main.narrat": "main:\n  enter_map m\n", "maps/m.map.ts": map }, 300)).states;
  };
  const quiet = await statesWith('dialog: "Hello."');
  assert.equal(await statesWith('dialog: "Your turn, says onTurn. See world.turn"'), quiet);
  for (const code of ["onTurn() {}", "onCollide(_, __, { turn: count }) { return count; }"]) {
    assert.ok(await statesWith(`dialog: "Hello.", ${code}`) > quiet + 10, code);
  }
});
