import assert from "node:assert/strict";
import * as fc from "fast-check";
import { tempFolder } from "../support/files.ts";
import { SHEET } from "../support/maps.ts";
import { startEditor } from "./client.ts";

const MAIN = "scripts/main.narrat";
const MAP = "maps/yard.map.yaml";
const YARD = "entries: { gate: [0, 0] }\nmap: .c\ntemplates:\n  c: { sprite: 1, onCollide: greet }\n";

const GAME = {
  [MAIN]: 'main:\n  "Hello."\n',
  "scripts/more.narrat": "// Says hello.\ngreet who:\n  set data.gold 3\n  set bag (new Object)\n  jump greet\n",
  "scripts/start.narrat": "default luck 1\n",
  "config/characters.yaml": "characters:\n  ada:\n    name: Ada\n    sprites: { idle: a.png, sly: a.png }\n  bo: {}\n",
  "config/items.yaml": "items:\n  bread:\n    # Fresh.\n    name: Rye bread\n",
  "config/quests.yaml": "quests:\n  bake: { objectives: { knead: {} } }\n  sail: { objectives: { row: {} } }\n",
  "config/skills.yaml": "skills: { wit: {} }\n",
  "config/screens.yaml": "screens: { shop: {} }\n",
  "config/audio.yaml": "files: { calm: { src: calm.mp3 } }\n",
  "config/macros.yaml": "macros: [{ keyword: hail, label: greet, options: [{ name: who }] }]\n",
  "commands.ts": 'export default {\n  pawn: { params: ["item"], doc: "Pawns it.", run() {} },\n};\n',
  "public/a.png": SHEET,
  "public/old gate.png": SHEET,
  [MAP]: YARD,
};

Deno.test("an editor gets completion, hover, definitions and references", async (t) => {
  using folder = tempFolder(GAME);
  await using editor = await startEditor(folder.path);
  // The line before never parses.
  const inScript = (method: string, line: string, more = {}) =>
    editor.ask(method, MAIN, `main first:\r\n  log ("😀\r\n  ${line}`, more);
  const labelsOf = (items: { label: string }[] | null) => items?.map(({ label }) => label) ?? [];
  const placeOf = ({ uri, range }: { uri: string; range: { start: { line: number; character: number } } }) =>
    `${decodeURI(uri.slice(editor.uri("").length + 1))}:${range.start.line + 1}:${range.start.character + 1}`;

  await t.step("a default has completion and hover, and defines its variable", async () => {
    const atMargin = (method: string, line: string) => editor.ask(method, MAIN, `main:\n  log 1\n${line}`);
    assert.ok(labelsOf(await atMargin("completion", "default a (ne|")).includes("new"));
    assert.ok(labelsOf(await atMargin("completion", "default |")).includes("bag"));
    assert.match((await atMargin("hover", "def|ault a 1")).contents.value, /in a save that lacks it/);
    assert.equal(placeOf([await inScript("definition", "log $lu|ck")].flat()[0]), "scripts/start.narrat:1:9");
  });

  await t.step("completion offers exactly what an argument takes", async () => {
    const cases = {
      "jump |": "main greet",
      "talk |": "ada bo game player",
      "talk ada |": "idle sly none",
      "jump \\\n    gr|": "main greet",
      'if (has_item? "br|': "bread",
      "if (and (has_item? bread) (has_item? |)):": "bread",
      "complete_objective sail |": "row",
      "start_quest |": "bake sail",
      "flag roll id |": "wit",
      "set_screen |": "shop default @empty",
      "enter_map |": "yard",
      "enter_map yard |": "gate",
      "play music |": "calm",
      "pawn |": "bread",
      "order ada |": "front back",
      "meanwhile bg |": "none a.png old gate.png",
      "bg a.png 800 |": "linear ease ease-in ease-out ease-in-out",
      '"Prose | here."': "",
      "jump main // |": "",
    };
    for (const [line, names] of Object.entries(cases)) {
      assert.equal(labelsOf(await inScript("completion", line)).join(" "), names, line);
    }
  });
  await t.step("completion offers commands, transitions and variables", async () => {
    const cases = {
      "|": ["talk", "hail", "pawn", "choice"],
      "if (|": ["has_item?"],
      "bg a.png |": ["wipe-right"],
      "set |": ["data.gold"],
      "var near 1\n  log $|": ["first", "near", "data.gold", "items.bread.amount"],
      '"You have %{|': ["data.gold"],
      'talk ada idle "😀 %{$da|} left"': ["data.gold"],
    };
    for (const [line, names] of Object.entries(cases)) {
      const offered = labelsOf(await inScript("completion", line));
      assert.deepEqual(names.filter((name) => !offered.includes(name)), [], line);
    }
    const [variable] = await inScript("completion", '"😀 %{$da|ta} left"');
    assert.deepEqual(variable.textEdit.range, { start: { line: 2, character: 9 }, end: { line: 2, character: 13 } });
    assert.equal((await inScript("completion", "bg |")).at(-1).textEdit.newText, '"old gate.png"');
    const commands = await inScript("completion", "add_|");
    assert.equal(commands.find(({ label }: { label: string }) => label === "add_item").detail, "add_item item amount");
    const { signatures: [{ label, parameters }], activeParameter } = await inScript("signatureHelp", "talk ada |");
    assert.equal(label.slice(...parameters[activeParameter].label), "pose");
  });
  await t.step("hover tells of commands, labels and config entries", async () => {
    const cases = {
      "s|et x 1": /set path value[^]*Stores a value\./,
      "paw|n bread": /pawn item[^]*Pawns it\./,
      "run gre|et": /greet who:[^]*Says hello\.[^]*scripts\/more\.narrat:2/,
      "add_item bre|ad 1": /name: Rye bread[^]*config\/items\.yaml:2/,
    };
    for (const [line, text] of Object.entries(cases)) {
      assert.match((await inScript("hover", line)).contents.value, text);
    }
    assert.equal(await inScript("hover", "jump nowh|ere"), null);
  });
  await t.step("a definition is where the name is given", async () => {
    const cases = {
      "jump gre|et": "scripts/more.narrat:2:1",
      "hai|l ada": "scripts/more.narrat:2:1",
      "paw|n bread": "commands.ts:2:3",
      "add_item bread| 1": "config/items.yaml:2:3",
      "log $items.bread.amo|unt": "config/items.yaml:2:3",
      'talk ada s|ly "Hm."': "config/characters.yaml:4:29",
      "enter_map y|ard": "maps/yard.map.yaml:1:1",
      'bg "old g|ate.png"': "public/old gate.png:1:1",
      '"%{$go|ld}"': "scripts/more.narrat:3:7",
      "log $bag.ro|pe": "scripts/more.narrat:4:7",
      "log $fir|st": "scripts/main.narrat:1:1",
    };
    for (const [line, place] of Object.entries(cases)) assert.equal(placeOf(await inScript("definition", line)), place);
    assert.equal(await inScript("definition", 'talk pla|yer idle "Built in."'), null);
  });
  await t.step("maps and config name labels too", async () => {
    assert.deepEqual(labelsOf(await editor.ask("completion", MAP, YARD.replace("greet }", "|"))), ["main", "greet"]);
    const items = "items:\n  bread:\n    onUse:\n      label: gr|\n";
    assert.deepEqual(labelsOf(await editor.ask("completion", "config/items.yaml", items)), ["main", "greet"]);
    const tiled = '<property name="conversation" value="gr|eet"/>';
    assert.equal(placeOf(await editor.ask("definition", "maps/door.tx", tiled)), "scripts/more.narrat:2:1");
    assert.equal(
      placeOf(await editor.ask("definition", MAP, YARD.replace("greet", "gr|eet"))),
      "scripts/more.narrat:2:1",
    );
  });
  await t.step("references and symbols", async () => {
    const uses = await inScript("references", 'run gr|eet "greet"', { context: { includeDeclaration: false } });
    assert.deepEqual(uses.map(placeOf).sort(), [`${MAP}:4:30`, `${MAIN}:3:7`, "scripts/more.narrat:5:8"]);
    const symbols = await editor.request("textDocument/documentSymbol", { textDocument: { uri: editor.uri(MAIN) } });
    assert.deepEqual(symbols.map(({ name }: { name: string }) => name), ["main"]);
  });
  await t.step("whatever is typed, a completion replaces only text at the cursor", async () => {
    const bits = fc.constantFrom(
      ..."talk set bg roll meanwhile ada constructor $ %{ } ( ) [ \" ' : // \\ 😀 1".split(" "),
      " ",
      " ",
    );
    const text = fc.array(bits, { maxLength: 6 }).map((parts) => parts.join(""));
    await fc.assert(
      fc.asyncProperty(text, text, async (before, after) => {
        const [item] = await inScript("completion", `${before}|${after}`) ?? [];
        const { start, end } = item?.textEdit.range ??
          { start: { character: 0 }, end: { character: 2 + before.length } };
        assert(start.character <= 2 + before.length && 2 + before.length <= end.character);
        assert(end.character <= 2 + before.length + after.length);
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});
