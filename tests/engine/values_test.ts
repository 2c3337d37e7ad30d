import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parsePath } from "../../src/engine/interpreter/path.ts";
import { compileStory, play, transcriptOf } from "../support/story.ts";

const VALUES: [expression: string, value: unknown][] = [
  ['join "-" a b c', "a-b-c"],
  ['split ", " "a, b, "', ["a", "b", ""]],
  ['str_search "a.b" "[.]"', 1],
  ["- 10 1 2", 7],
  ["/ 9 2 3", 1.5],
  ["clamp 1 3 9", 3],
  ["round -2.5", -2],
  ["^ 3 2", 9],
  ["> Infinity 1e300", true],
  ['== 1 "1" true', true],
  ['&& 1 "" 2', ""],
  ["|| 0 false last", "last"],
  ["? 0 a b", "b"],
  ["entries (new Array a)", [[0, "a"]]],
  ["array_entries (new Array a b)", [[0, "a"], [1, "b"]]],
  ["splice (new Array a b) 0", []],
  ["slice (new Array a b c) -2", ["b", "c"]],
  ["includes (new Array 25) 25", true],
  ["array_join (reverse (unshift (push (new Array b) c) a))", "c,b,a"],
  ['object_entries (json_parse \'{"b": 1, "a": null}\')', [["b", 1], ["a", null]]],
  ["object_has (new Object) toString", false],
  ["to_minutes 119999", 1],
  ['run_js "[1, 2].map((n) => n * 2)"', [2, 4]],
  ['run_js "Promise.resolve(4)"', 4],
  ["call_js_method JSON parse 7", 7],
  ["call_js_method (concat a b) toUpperCase", "AB"],
];

Deno.test("value commands give what the language says", async () => {
  const lines = VALUES.map(([expression], index) => `  set data.v${index} (${expression})\n`);
  const { data } = await play(`main:\n${lines.join("")}`);
  assert.deepEqual(data, Object.fromEntries(VALUES.map(([, value], index) => [`v${index}`, value])));
});

Deno.test("every form of interpolation works, any number of times in a line", async () => {
  const { said } = await play(`
    main:
      set list (new Array a b)
      set hero.name Ada
      var i 1
      "%{$data.hero.name} %{data.hero.name} %{$hero.name} %{hero.name} %{$$hero.name} %{ $i } %{i}"
      "%{$list[$i]} %{list[0]} %{$list.1} %{$list} %{$hero.name.length}"
      "%{$nothing} %{$no.thing[0]} %{nothing} 100%{} %{+ 1 2}"
  `);
  assert.deepEqual(said, [
    "Ada Ada Ada Ada Ada 1 1",
    "b a b a,b 3",
    "undefined undefined %{nothing} 100%{} %{+ 1 2}",
  ]);
});

Deno.test("global and globalSaveData are one object, outside data", async () => {
  const { said, data } = await play('main:\n  add global.n 1\n  add globalSaveData.n 2\n  "%{$global.n}"\n');
  assert.deepEqual([said, data], [["3"], {}]);
});

Deno.test("a variable's name may be computed", async () => {
  const { data } = await play(`
    main:
      var key door
      set (concat "data.open." $key) true
      set "data.seen.%{$key}" 1
  `);
  assert.deepEqual(data, { open: { door: true }, seen: { door: 1 } });
});

Deno.test("shared references, cycles and odd numbers survive a save", async () => {
  const { said } = await play(`
    main:
      set a (new Object)
      set b $a
      set a.self $a
      set a.far (/ 1 0)
      "saved here"
      set b.self.mark shared
      "%{$a.mark} %{$b.far}"
  `);
  assert.equal(said[1], "shared Infinity");
});

Deno.test("no path reaches a prototype", async () => {
  const { said } = await play(`
    main:
      set data.__proto__.polluted yes
      set data.constructor.prototype.polluted yes
      var key __proto__
      set data.box[$key].polluted yes
      set __proto__ (json_parse '{"inherited": 1}')
      set list (new Array)
      set list.__proto__.polluted yes
      "saved here"
      "%{$data.polluted} %{$inherited} %{$data.box.__proto__.polluted} %{$list.map} %{$toString}"
  `);
  assert.equal(said[1], "undefined undefined yes undefined undefined");
  assert.equal("polluted" in {} || "polluted" in [], false);
});

Deno.test("typed text is shown as typed, and compares as typed", async () => {
  const story = await compileStory({
    "src/strings/strings_en.yaml": "translation: { secret: Translated }",
    "src/scripts/main.narrat": `
      main:
        set data.x hidden
        set name (text_field "Name?")
        narrate $name
        narrate (concat "[" (array_join (split "'" $name) "'") "]")
        "100%%{$name}"
    `,
  });
  const typed = fc.oneof(fc.constantFrom("<b>", "%{$data.x}", "{$data.x}", "@@bread", "secret", "O'Neil"), fc.string());
  await fc.assert(
    fc.asyncProperty(typed, async (text) => {
      const { transcript } = await transcriptOf(story, [text], { reloading: true });
      assert.deepEqual(transcript.slice(2), [
        { say: text, who: null },
        { say: `[${text}]`, who: null },
        { say: `100%${text}`, who: null },
        { end: true, data: { x: "hidden", name: text } },
      ]);
    }),
    { seed: 1, numRuns: 150 },
  );
  const { data } = await play(
    `
    main:
      set answer (text_field "Who?")
      set same (== $answer "R&D's")
      set listed (includes (new Array "R&D's") $answer)
      set at (str_search $answer "&")
      set shout (run_js "'%{$answer}!'.toLowerCase()")
    `,
    ["R&D's"],
  );
  assert.deepEqual(data, { answer: "R&D's", same: true, listed: true, at: 1, shout: "r&d's!" });
});

Deno.test("a value in run_js is passed as a value, never as code", async () => {
  const { data } = await play(`
    main:
      set code "'; throw 1; '"
      set n 20
      set text (run_js "'<%{$code}>'")
      set sum (run_js "%{$n} + 1")
  `);
  assert.deepEqual(data, { code: "'; throw 1; '", n: 20, text: "<'; throw 1; '>", sum: 21 });
});

Deno.test("the same seed gives the same dice, and dice cover their range evenly", async () => {
  const story = await compileStory(`
    main:
      run throw 6000
    throw left:
      var face (random 1 6)
      add data.faces[$face] 1
      if (> $left 1):
        jump throw (- $left 1)
  `);
  const facesOf = async (seed: number) => (await transcriptOf(story, [], { seed })).transcript[0].data.faces;
  const faces = await facesOf(7);
  assert.deepEqual(await facesOf(7), faces);
  assert.notDeepEqual(await facesOf(8), faces);
  assert.deepEqual(Object.keys(faces), ["1", "2", "3", "4", "5", "6"]);
  for (const count of Object.values(faces)) assert.ok(Math.abs(count - 1000) < 120, `${count} of 6000`);
});

Deno.test("a path is split into its steps, and anything else is refused", () => {
  assert.deepEqual(parsePath("a.b[0][key][$c[$d].e].f"), ["a", "b", "0", "key", ["c", ["d"], "e"], "f"]);
  for (const text of ["", ".", "a.", ".a", "a..b", "a[", "a]", "a[]", "a[$]", "a[$b", "[0]", "a[0]b"]) {
    assert.equal(parsePath(text), undefined, text);
  }
});
