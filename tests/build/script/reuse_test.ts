import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { Report, type Strictness } from "../../../src/build/source/diagnostics.ts";
import type { GameSource } from "../../../src/build/source/game_source.ts";
import { loadGame } from "../../../src/build/source/mod.ts";
import { compileGame } from "../../../src/build/script/mod.ts";
import { CompileMemory } from "../../../src/build/script/reuse/memory.ts";
import { parseScript } from "../../../src/build/script/syntax/parse.ts";
import { tempFolder } from "../../support/files.ts";
import { HELLO } from "../../support/site.ts";

const LINES = [
  ...["main:", "a:", "b:", "c x:", "shake:", "", "// note", "margin"],
  ...["default data.x 1", "default x (+ 1 1)", "default z b", 'default y "open'],
  ...[
    '"One."',
    '"One."',
    '"Two %{$data.x} %{$data.y.z}."',
    '"<wave>b</wave>"',
    `"${"Long. ".repeat(5000)}"`,
    '"never closed',
    'talk ann idle "Hi."',
    "set data.x 1",
    "set data.y (new Object)",
    "log $data.y",
    "jump a",
    "run b",
    "run c 1",
    'jump "%{$data.x}"',
    'log "b"',
    'log (run_js "1")',
    'log (run_js "2")',
    "create_macro shout a",
    "shout",
    "shake",
    "idle",
    "show lamp lamp.png",
    "hide lamp",
    "add_item key 1",
    "set_screen hall",
    "enter_map yard",
    'log (load_data "d.json")',
    'if (:\n    log (run_js "3")',
    'choice:\n    "Ask"\n    "One.":\n      jump b',
  ].flatMap((line) => [`  ${line}`, `  ${line}`]),
];

function settings() {
  using plain = tempFolder(HELLO);
  const rich = tempFolder({
    ...HELLO,
    "config/characters.yaml": "characters: { ann: { name: Ann } }",
    "config/items.yaml":
      "items: { key: { name: Key, description: A, icon: lamp.png, onUse: { action: jump, label: z } } }",
    "public/lamp.png": "x",
    "public/d.json": '["a"]',
  });
  const [bare, full] = [plain, rich].map(({ path }) => loadGame(path, new Report()));
  const sources = [
    full,
    { ...full, config: bare.config },
    { ...full, publicFiles: [] },
    { ...full, pluginCommands: ["idle"] },
    { ...full, strings: { en: { "One.": "Uno." } } },
  ];
  return { sources, root: rich.path, [Symbol.dispose]: rich[Symbol.dispose] };
}

async function outcome(source: GameSource, maps: string[], strictness: Strictness, memory?: CompileMemory) {
  const report = new Report(strictness);
  const { resources, keywords, commands } = await compileGame(source, report, { names: maps, labels: [] }, memory);
  const files = [...resources].map(([key, value]) => [key, JSON.stringify(value)]);
  return { files, keywords: [...keywords], commands, diagnostics: report.diagnostics };
}

Deno.test("after any edits, compiling with a memory gives the files and findings of compiling afresh", async () => {
  using game = settings();
  const line = fc.constantFrom(...LINES);
  const edit = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.record({ file: fc.nat(2), at: fc.nat(9), cut: fc.nat(1), put: fc.array(line, { maxLength: 2 }) }),
    },
    fc.record({ setting: fc.nat(game.sources.length - 1) }),
    fc.record({ maps: fc.subarray(["yard"]) }),
  );
  const body = fc.array(fc.constantFrom(...LINES.slice(8)), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(body, { minLength: 6, maxLength: 6 }),
      fc.array(edit, { minLength: 4, maxLength: 12 }),
      fc.constantFrom<Strictness>("normal", "lenient"),
      async (bodies, edits, strictness) => {
        const files = [["main:", "d:"], ["a:", "e:"], ["b:", "f:"]]
          .map((labels, file) => labels.flatMap((label, index) => [label, ...bodies[2 * file + index]]));
        const memory = new CompileMemory();
        let [setting, maps] = [0, ["yard"]];
        for (const edit of edits) {
          if ("setting" in edit) setting = edit.setting;
          else if ("maps" in edit) maps = edit.maps;
          else files[edit.file].splice(edit.at, edit.cut, ...edit.put);
          const scripts = files.map((lines, at) => ({ file: join(game.root, `${at}.narrat`), text: lines.join("\n") }));
          const source = { ...game.sources[setting], scripts };
          assert.deepEqual(await outcome(source, maps, strictness, memory), await outcome(source, maps, strictness));
        }
      },
    ),
    { seed: 8, numRuns: 120 },
  );
});

Deno.test("an edit leaves the chunks of other files the same objects, so that nothing of them is done again", async () => {
  using game = tempFolder(HELLO);
  const memory = new CompileMemory();
  const chunksOf = async (word: string) => {
    const long = (letter: string) => `  "${letter.repeat(50_000)}"\n`;
    const texts = [`main:\n${long("m")}  jump a\n`, `a:\n${long("a")}  "${word}"\n`];
    const scripts = texts.map((text, at) => ({ file: join(game.path, `${at}.narrat`), text }));
    const source = { ...loadGame(game.path, new Report()), scripts };
    return (await compileGame(source, new Report(), undefined, memory)).resources;
  };
  const [before, after] = [await chunksOf("Old"), await chunksOf("New")];
  assert.equal(after.get("script:0"), before.get("script:0"));
  assert.match(JSON.stringify(after.get("script:1")), /"New"/);
});

Deno.test("parsing only the labels around an edit gives what parsing the whole script does", async () => {
  const lines = [
    "x:",
    "y p:",
    '  "One."',
    '  "Two."',
    "  if $a:",
    '    "Deep."',
    '   "Odd."',
    '\t"Tab."',
    "",
    "// x",
    "  a \\",
  ];
  const edit = fc.tuple(fc.nat(14), fc.nat(3), fc.array(fc.constantFrom(...lines), { maxLength: 3 }));
  const start = [
    "// top",
    "a:",
    '  "A."',
    "b:",
    "  if $b:",
    '    "B."',
    '  "C."',
    "",
    "c:",
    '  "D."',
    "d:",
    '  "E."',
    "",
  ];
  let reused = 0;
  await fc.assert(
    fc.property(edit, ([at, cut, put]) => {
      const memory = new CompileMemory();
      const old = memory.parse([{ file: "a", text: start.join("\n") }], new Report());
      const script = { file: "a", text: start.toSpliced(at, cut, ...put).join("\n") };
      const [report, freshReport] = [new Report(), new Report()];
      const labels = memory.parse([script], report);
      assert.deepEqual([labels, report.diagnostics], [parseScript(script, freshReport), freshReport.diagnostics]);
      if (labels.some((label) => old.includes(label))) reused++;
    }),
    { seed: 8, numRuns: 3000 },
  );
  assert.ok(reused > 300, `Only ${reused} edits kept a label.`);
});
