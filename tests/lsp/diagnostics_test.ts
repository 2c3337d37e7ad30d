import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { gameOf, sitesAround } from "../../src/lsp/find_game.ts";
import { PROJECT, tempFolder, writeFiles } from "../support/files.ts";
import { object, objectLayer, SHEET, tileLayer, tmx } from "../support/maps.ts";
import { startEditor } from "./client.ts";

const MAIN = "scripts/main.narrat";
const HELLO = 'main:\n  "Hello."\n';

Deno.test("diagnostics follow unsaved text and the disk, in every kind of file", async (t) => {
  const tiled = (label: string) => tmx(tileLayer(".. ..") + objectLayer(object(1, 0, 0, "", { conversation: label })));
  using folder = tempFolder({
    [`my gäme/${MAIN}`]: "main:\n  jump shore\n",
    "my gäme/commands.ts": `export default {};
       console.log("loud"); globalThis.process.stdout.write("louder"); Deno.stdout.writeSync(new Uint8Array([65]));
       setTimeout(() => { throw new Error("late"); }); Promise.reject(new Error("later"));`,
  });
  const root = join(folder.path, "my gäme");
  await using editor = await startEditor(root);

  await t.step("a fault is told before any file is open, and goes when another file mends it", async () => {
    const [{ range, severity, message }] = await editor.expectCodes(MAIN, ["unknown-label"]);
    assert.deepEqual(range, { start: { line: 1, character: 7 }, end: { line: 1, character: 12 } });
    assert.deepEqual([severity, message], [1, 'Unknown label "shore".']);
    await editor.type("scripts/never saved.narrat", 'shore:\n  "Sand."\n');
    await editor.expectCodes(MAIN, []);
    await editor.close("scripts/never saved.narrat");
    await editor.expectCodes(MAIN, ["unknown-label"]);
  });
  await t.step("files that change on disk are noticed", async () => {
    writeFiles(root, { "scripts/shore.narrat": 'shore:\n  "Sand."\n' });
    await editor.expectCodes(MAIN, []);
    rmSync(join(root, "scripts/shore.narrat"));
    await editor.expectCodes(MAIN, ["unknown-label"]);
  });
  await t.step("columns count UTF-16 units, with CRLF and in an edit of a range", async () => {
    await editor.type(MAIN, 'main:\r\n  "😀 %{$gold}"\r\n');
    const [{ range, severity }] = await editor.expectCodes(MAIN, ["unset-variable"]);
    assert.deepEqual([range, severity], [{ start: { line: 1, character: 6 }, end: { line: 1, character: 14 } }, 2]);
    const textDocument = { uri: editor.uri(MAIN), version: 9 };
    await editor.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text: "rich" }] });
    await editor.expectCodes(MAIN, []);
  });
  await t.step("config, maps, translations and pages are checked as typed", async () => {
    writeFiles(root, {
      "config/common.yaml": "",
      "maps/yard.map.yaml": "map: ..\n",
      "maps/hall.tmx": tiled("main"),
      "maps/sheet.png": SHEET,
      "about.md": "",
      "objects/init.wren": "",
      "locales/fr.po": "",
      "walkthroughs/a.yml": "steps: [{ ended: true }]",
    });
    const cases = [
      ["config/common.yaml", "saves: { slots: many }", "invalid-config", "saves: { slots: 3 }"],
      ["maps/yard.map.yaml", "templates: { c: { onCollide: man } }\nmap: .c\n", "unknown-label", "map: ..\n"],
      ["maps/hall.tmx", tiled("man"), "unknown-label", tiled("main")],
      ["objects/init.wren", "Engine.quit()", "unknown-method", "Engine.delta"],
      ["about.md", "---\ndraft: perhaps\n---\n", "front-matter", "# About\n"],
      ["walkthroughs/a.yml", "steps: [{ pik: 0 }]", "invalid-walkthrough", "steps: [{ pick: 0 }]"],
    ];
    for (const [path, faulty, code, mended] of cases) {
      await editor.type(path, faulty);
      await editor.expectCodes(path, [code]);
      await editor.type(path, mended);
      await editor.expectCodes(path, []);
    }
    await editor.type("locales/fr.po", 'msgid "rich');
    await editor.expectCodes("locales/fr.po", ["po-syntax"]);
    await editor.close("locales/fr.po");
    await editor.expectCodes("locales/fr.po", ["missing-translation", "missing-translation"]);
  });
  await t.step("what the game's code prints or throws is only logged, and the server ends when told", async () => {
    const { code, log } = await editor.quit();
    assert.equal(code, 0);
    assert.match(log, /loud\nlouderA/);
  });
});

Deno.test("without a workspace each file finds its game, and a faulty _config.ts is told and reloaded", async () => {
  const url = (path: string) => JSON.stringify(new URL(`file://${join(PROJECT, path)}`).href);
  using folder = tempFolder({
    "one/_config.ts": "throw new Error('broken');",
    [`one/content/${MAIN}`]: HELLO,
    "two/src/scripts/game.narrat": HELLO,
  });
  await using editor = await startEditor(folder.path, { hasWorkspace: false });
  await editor.type(`one/content/${MAIN}`, 'main:\n  "%{$gold}"\n');
  await editor.type("two/src/scripts/game.narrat", "main:\n  jmup main\n");
  await editor.expectCodes("two/src/scripts/game.narrat", ["unknown-command"]);
  await editor.expectCodes("one/_config.ts", ["site-config"]);
  assert.equal((await editor.expectCodes(`one/content/${MAIN}`, ["unset-variable"]))[0].severity, 2);
  writeFiles(folder.path, {
    "one/_config.ts": `import host from ${url("src/host/mod.ts")}; import storykiln from ${url("plugins/mod.ts")};
      export default host({ src: "content" }).use(storykiln({ config: { strictness: "strict" } }));`,
  });
  await editor.expectCodes("one/_config.ts", []);
  assert.equal((await editor.expectCodes(`one/content/${MAIN}`, ["unset-variable"]))[0].severity, 1);
  const untitled = { textDocument: { uri: "untitled:1" }, position: { line: 0, character: 0 } };
  assert.equal(await editor.request("textDocument/hover", untitled), null);
  assert.equal((await editor.quit({ politely: false })).code, 1);
});

Deno.test("a file belongs to the nearest game, whatever its layout", () => {
  const games = {
    "site/scripts/act/one.narrat": "site",
    "site/config/items.yaml": "site",
    "site/games/cave/scripts/main.narrat": "site/games/cave",
    "site/games/loose/main.narrat": "site/games/loose",
    "narrat/src/scripts/act/game.narrat": "narrat",
    "narrat/src/config/items.yaml": "narrat",
    "old/public/data/scripts/game.nar": "old",
    "src/project/main.narrat": "src/project",
    "notes/todo.yaml": undefined,
  };
  using folder = tempFolder({ ...Object.fromEntries(Object.keys(games).map((path) => [path, ""])), "_config.ts": "" });
  const at = (path: string) => join(folder.path, path);
  for (const [path, game] of Object.entries(games)) assert.equal(gameOf(at(path)), game && at(game), path);
  assert.deepEqual(sitesAround(at("site"), [folder.path]), [folder.path]);
  assert.deepEqual(sitesAround(at("site"), [at("site")]), [], "code above the opened folder is not run");
});

Deno.test("the games of a site are checked together, and one that leaves it takes its findings along", async () => {
  const cave = `games/cave/${MAIN}`;
  using folder = tempFolder({
    [MAIN]: HELLO,
    "cave.md": "---\ngame: games/cave\n---\n",
    [cave]: "main:\n  jump nowhere\n",
  });
  await using editor = await startEditor(folder.path);
  await editor.expectCodes(cave, ["unknown-label"]);
  await editor.type("cave.md", "Closed.");
  await editor.expectCodes(cave, []);
});

Deno.test("an unsaved comment silences a warning, and a hint is sent as information", async () => {
  const script = (comment: string) => `main:\n  "%{$gold}" // ${comment}\n`;
  using folder = tempFolder({ [MAIN]: script("later") });
  await using editor = await startEditor(folder.path);
  await editor.expectCodes(MAIN, ["unset-variable"]);
  await editor.type(MAIN, script("storykiln-ignore unset-varible"));
  const [, { severity, range }] = await editor.expectCodes(MAIN, ["unset-variable", "unknown-code"]);
  assert.deepEqual([severity, range.start], [3, { line: 1, character: 33 }]);
  await editor.type(MAIN, script("storykiln-ignore unset-variable"));
  await editor.expectCodes(MAIN, []);
});

Deno.test("a fault turns from a warning to an error once another file leads to it", async () => {
  using folder = tempFolder({ [MAIN]: HELLO, "scripts/lost.narrat": "lost:\n  jump gone\n" });
  await using editor = await startEditor(folder.path);
  const before = await editor.expectCodes("scripts/lost.narrat", ["unreachable-label", "unknown-label"]);
  assert.deepEqual(before.map(({ severity }) => severity), [2, 2]);
  await editor.type(MAIN, "main:\n  jump lost\n");
  const [{ severity }] = await editor.expectCodes("scripts/lost.narrat", ["unknown-label"]);
  assert.equal(severity, 1);
});
