import assert from "node:assert/strict";
import { Game } from "../../../src/engine/game.ts";
import { advance } from "../../../src/engine/inputs.ts";
import { pick } from "../../../src/engine/pick.ts";
import { checkSave } from "../../../src/engine/save/check.ts";
import { loadSave } from "../../../src/engine/save/load.ts";
import { migrate } from "../../../src/engine/save/migrate.ts";
import { createSave } from "../../../src/engine/save/mod.ts";
import { readSave } from "../../../src/engine/save/read.ts";
import { pack } from "../../../src/engine/save/encoding/pack.ts";
import { compileStory, reload, type Source, startGame } from "../../support/story.ts";

/** Lines are parted by `;`, and one that ends in `::` starts a label. */
const script = (text: string) =>
  `main::;${text}`.split(";").map((line) => line.endsWith("::") ? line.slice(0, -1) : `  ${line}`).join("\n");

async function resume(before: string, advances: number, after: string) {
  let { game } = await startGame(script(before));
  for (let done = 0; done < advances; done++) await game.act(game.state.pause?.kind === "choice" ? pick : advance, 0);
  game = await reload(game, await compileStory(script(after)));
  const shown = [];
  while (game.running && !game.fault) {
    shown.push(game.state.log.at(-1)!.text);
    await game.act(game.state.pause?.kind === "choice" ? pick : advance, 0);
  }
  assert.equal(game.fault, undefined);
  return [shown.join(" "), game.state.data];
}

const filler = Array.from({ length: 12 }, (_, n) => `f${n}::;"${n} ${"word ".repeat(2000)}"`).join(";");
const fillerCalls = Array.from({ length: 12 }, (_, n) => `  run f${n}`).join(";");

const EDITS: [what: string, before: string, advances: number, after: string, shown: string, data: object][] = [
  ["an effect is moved below the line", 'add n 1;"a";"b"', 0, '"a";add n 1;"b"', "a b", { n: 1 }],
  [
    "the line alone is moved into a label that is run later",
    'run x;run y;x::;"a";"b";y::;"c";add n 1',
    0,
    'run x;run y;x::;"b";y::;"c";"a";add n 1',
    "a b c a",
    { n: 1 },
  ],
  [
    "the line is moved back into main",
    '"a";jump x;x::;add n 1;run y;y::;"b";"c"',
    1,
    '"a";"b";jump x;x::;add n 1;run y;y::;"c"',
    "b c",
    { n: 1 },
  ],
  ["one of two equal effects is moved", 'add n 1;"a";add n 1', 0, '"a";add n 1;add n 1', "a", { n: 2 }],
  ["one of two equal effects is deleted", 'add n 1;"a";add n 1', 0, '"a";add n 1', "a", { n: 2 }],
  ["the line is deleted and its twin stays", '"…";add n 1;"a";"…";"b"', 2, '"…";add n 1;"a";"b"', "b", { n: 1 }],
  ["the line is deleted and another label has its like", '"a";"…";"b";x::;"…";"c"', 1, '"a";"b";x::;"…";"c"', "b", {}],
  ["several lines are reworded", '"a";add n 1;"b";add n 5;"c"', 1, '"a";add n 2;"B";add n 6;"C"', "B C", { n: 7 }],
  [
    "a called label is renamed",
    'set r (run f);f::;add n 1;"a";return 4',
    0,
    'set r (run g);g::;add n 1;"a";return 4',
    "a",
    { n: 1, r: 4 },
  ],
  [
    "a loop's label is renamed",
    'for_of (new Array 1 2) f;f x::;"%{$x}"',
    0,
    'for_of (new Array 1 2) g;g x::;"%{$x}"',
    "1 2",
    {},
  ],
  [
    "the calling label is renamed and edited",
    'jump x;x::;add n 1;run f;"b";f::;"a"',
    0,
    'jump y;y::;"new";add n 1;run f;"b";f::;"a"',
    "a b",
    { n: 1 },
  ],
  ["lines become a label of their own", 'add n 1;"a";"b";"c"', 0, 'run f;"c";f::;add n 1;"a";"b"', "a b c", { n: 1 }],
  ["a label is folded into its caller", 'run f;add m 1;f::;add n 1;"a"', 0, 'add n 1;"a";add m 1', "a", { n: 1, m: 1 }],
  [
    "the line moves to an earlier label",
    'add n 1;jump x;x::;add m 1;"a";"b"',
    0,
    '"a";add n 1;jump x;x::;add m 1;"b"',
    "a b",
    { n: 1, m: 1 },
  ],
  [
    "the line moves from a call to a later label",
    'run f;jump x;f::;"a";"b";x::;add n 1',
    0,
    'run f;jump x;f::;"b";x::;"a";add n 1',
    "a b a",
    { n: 1 },
  ],
  ["an effect becomes a label that is called again", 'add n 1;"a";"b"', 0, 'run f;"a";run f;"b";f::;add n 1', "a b", {
    n: 2,
  }],
  ["a prompt becomes a plain line", 'add n 1;choice:;  "Q";  "A":;    "x"', 0, 'add n 1;"Q";"y"', "Q y", { n: 1 }],
  [
    "a label in a far chunk is renamed",
    `jump x;x::;add n 1;"a";"b"`,
    0,
    `if false:;${fillerCalls};jump y;${filler};y::;add n 1;"a";"B"`,
    "a B",
    { n: 1 },
  ],
];

for (const [what, before, advances, after, shown, data] of EDITS) {
  Deno.test(`a save goes on, and repeats no effect, when ${what}`, async () => {
    assert.deepEqual(await resume(before, advances, after), [shown, data]);
  });
}

Deno.test("what a script wrote to the config is saved, and the rest of the config is today's", async () => {
  const files = (title: string): Source => ({
    "config/common.yaml": `gameTitle: ${title}`,
    "config/characters.yaml": "characters: { cat: { name: Cat } }",
    "scripts/main.narrat": script('var cat $config.characters.characters.cat;set cat.name Tom;"a"'),
  });
  const { config } = await reload(await reload((await startGame(files("Old"))).game), await compileStory(files("New")));
  assert.deepEqual([config.characters.characters.cat.name, config.common.gameTitle], ["Tom", "New"]);
});

Deno.test("a save loses the screens and click handlers that are gone, and follows renamedLabels", async () => {
  const { game } = await startGame({
    "config/screens.yaml": 'screens: { cave: { background: "@empty" } }',
    "config/items.yaml": "items: { key: { name: Key, description: x } }",
    "scripts/main.narrat": script(
      'set_screen cave;add_item key 2;set o (create_object 0 0);set o.onClick "x 1";set o.onHover y;"a";x::;"x";y::;"y"',
    ),
  });
  const { state } = await reload(
    game,
    await compileStory({
      "config/common.yaml": "saves: { renamedLabels: { x: z } }",
      "scripts/main.narrat": script('"a";z::;"z"'),
    }),
  );
  const [{ onClick, onHover }] = state.objects;
  assert.deepEqual([state.screens, onClick, onHover, state.items.key.amount], [["default"], "z 1", undefined, 2]);
});

Deno.test("migrations run in order, from the save's version on, and leave the stored save alone", async () => {
  const save = createSave((await startGame(script('"a"'))).game);
  const step = (mark: string) => (old: typeof save) => ({ ...old, name: (old.name ?? "") + mark });
  assert.deepEqual(migrate(save, { 1: step("0"), 2: step("1"), 3: step("2") }), { ...save, version: 4, name: "12" });
  assert.deepEqual([save.version, save.name], [2, undefined]);
  assert.throws(() => readSave({ ...save, version: 0 }), { kind: "damaged" });
  assert.throws(() => readSave({ ...save, version: 3 }), { kind: "newer" });
});

Deno.test("a save with any one value of the wrong type is refused or plays on", async () => {
  const { game } = await startGame(script('set o (create_object 0 0);run f;f::;choice:;  "Q";  "A":;    "x"'));
  const save = { ...createSave(game), state: pack(game.state) };
  for (const [row, entry] of save.state.entries()) {
    for (const key of Object.keys(entry)) {
      for (const wrong of [null, -1, "x", [0], [1]]) {
        const damaged = structuredClone(save);
        damaged.state[row][key] = wrong;
        const next = new Game(game.story, game.host);
        await next.act(loadSave, damaged);
        if (next.fault?.message === "This save is damaged.") continue;
        await next.act(pick, 0);
        await next.act(advance);
        assert.equal(next.fault, undefined, `${key} = ${JSON.stringify(wrong)}`);
        createSave(next);
      }
    }
  }
  game.state.objects[0].children.push(game.state.objects[0]);
  assert.throws(() => checkSave({ ...save, state: pack(game.state) }), { kind: "damaged" });
});
