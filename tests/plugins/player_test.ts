import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { Report } from "../../src/build/source/diagnostics.ts";
import { emptyBuild } from "../../src/build/pages/game_build.ts";
import { bundlePlayer } from "../../src/build/link/bundle.ts";
import { PROJECT, tempFolder, writeFiles } from "../support/files.ts";
import { buildGame, HELLO, renderGame, siteOf, textOf } from "../support/site.ts";

Deno.test("the theme comes last, with its imports joined and its URLs hashed", async () => {
  using game = tempFolder({
    ...HELLO,
    "css/main.css": '\ufeff@import "../parts/more.css";\r\n.a { background: url("/img/a (1).png?v=2#x") }',
    "parts/more.css": ".b { background: url(near.png), url(img/a%20%281%29.png), url(data:,x) }",
    "parts/near.png": "one",
    "public/img/a (1).png": "two",
  });
  const files = await buildGame(game.path, "strict");
  const picture = "../assets/img/a%20%281%29.3fc4ccfe.png";
  const theme = `.b{background:url(../assets/parts/near.7692c3ad.png),url(${picture}),url(data:,x)}` +
    `.a{background:url(${picture}?v=2#x)}\n`;
  assert.equal(textOf(files, /\.css$/).slice(-theme.length), theme);
  assert.equal(textOf(files, "assets/parts/near.7692c3ad.png"), "one");
});

Deno.test("a theme's missing, remote and outside files are warnings with a position", async () => {
  using folder = tempFolder({
    "secret.png": "secret",
    "game/scripts/main.narrat": HELLO["scripts/main.narrat"],
    "game/public/cat.png": "cat",
    "game/css/main.css": '@import "https://fonts.example/a;b";\n.é { background: url(cot.png) }\n' +
      ".b { background: url(../../secret.png) }",
  });
  const { files, diagnostics } = await renderGame(join(folder.path, "game"));
  assert.deepEqual(diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`).sort(), [
    '1:9 "https://fonts.example/a;b" is loaded from another site. Put a copy in public/ and name that.',
    '2:18 There is no file "cot.png". Did you mean "cat.png"?',
    '3:18 There is no file "../../secret.png".',
  ]);
  assert.equal(diagnostics[0].file, join(folder.path, "game/css/main.css"));
  assert.ok(textOf(files!, /\.css$/).startsWith('@import "https://fonts.example/a;b";'));
  assert.ok(![...files!.keys()].some((path) => path.includes("secret")));
});

Deno.test("a game gives the same site wherever it lies, with no path of the machine", async () => {
  // Without these, the title and the id are taken from the folder's name.
  const game = { ...HELLO, "config/common.yaml": "gameTitle: Hello\nsaveFileName: hello" };
  using first = tempFolder(game);
  using second = tempFolder();
  writeFiles(join(second.path, "deep/er"), game);
  const files = await buildGame(first.path);
  assert.deepEqual(await buildGame(join(second.path, "deep/er")), files);
  for (const [path, text] of files) {
    for (const place of [first.path, PROJECT, "file:/", "node_modules"]) assert.ok(!String(text).includes(place), path);
  }
});

Deno.test("the scripts lie in a folder that is named by their content alone", async () => {
  const bundleElsewhere = async (text: string) => {
    using folder = tempFolder({ "main.ts": `console.info("${text}");` });
    const build = emptyBuild(folder.path, new Report());
    const player = await bundlePlayer(build, `import ${JSON.stringify(join(folder.path, "main.ts"))};`);
    return { files: build.files, ...player! };
  };
  const bundle = await bundleElsewhere("One");
  assert.deepEqual(await bundleElsewhere("One"), bundle);
  assert.match(textOf(bundle.files, bundle.script), /console\.info\("One"\)/);
  const changed = await bundleElsewhere("Two");
  assert.deepEqual([...changed.files.keys()].filter((path) => bundle.files.has(path)), []);
});

Deno.test("a game has two scripts, and only the lazy one holds the dialogs and the code that reads saves", async () => {
  const files = await siteOf(HELLO);
  const scripts = [...files.keys()].filter((path) => path.endsWith(".js"));
  assert.deepEqual(scripts.map((path) => basename(path)), ["main.js", "lazy.js"]);
  const marks = ["dialog-choices", "getGamepads", "return-button", "setting-slider", "saves-section", "lastSaveSlot"];
  const marksIn = (path: string) => marks.filter((mark) => textOf(files, path).includes(mark));
  assert.deepEqual(scripts.map(marksIn), [marks.slice(0, 3), marks.slice(3)]);
});
