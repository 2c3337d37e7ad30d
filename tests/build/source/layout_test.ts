import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Report } from "../../../src/build/source/diagnostics.ts";
import { loadGame } from "../../../src/build/source/mod.ts";
import { tempFolder } from "../../support/files.ts";
import { load, SCRIPT } from "./load.ts";

Deno.test("the smallest game is one script, whose id does not depend on its folder", () => {
  const { config, findings, layout } = load({ "lost_key/content/main.narrat": SCRIPT }, "lost_key/content");
  assert.deepEqual([findings, layout], [[], "storykiln"]);
  assert.deepEqual([config.common.gameTitle, config.common.saveFileName], ["Untitled story", "Untitled story"]);
  assert.deepEqual(config.characters.characters, { game: { name: "" }, player: { name: "You" } });
  assert.deepEqual(config.screens.screens, { default: { background: "@empty" }, "@empty": { background: "@empty" } });
  assert.deepEqual(config.localization.languages, { en: { id: "en", name: "English", languageCode: "en" } });
});

Deno.test("a flat game's files are found in path order, without litter", () => {
  const game = load({
    "scripts/b.nar": SCRIPT,
    "scripts/a/第 一.narrat": SCRIPT,
    "scripts/._b.nar": "",
    "scripts/node_modules/x.narrat": "",
    "config/common.yml": "gameTitle: Flat",
    "config/skill-checks.json": '{\n\t"options": {\n\t\t"diceCount": 3\n\t}\n}',
    "css/b.css": "",
    "css/a.css": "",
    "public/img/z.png": "",
    "public/.DS_Store": "",
    "commands.ts": "",
  });
  assert.deepEqual(game.findings, []);
  assert.deepEqual(game.scriptPaths, ["scripts/a/第 一.narrat", "scripts/b.nar"]);
  assert.deepEqual([game.config.common.gameTitle, game.config.skillChecks.options.diceCount], ["Flat", 3]);
  assert.deepEqual(game.stylesheets.map(({ file }) => game.short(file)), ["css/a.css", "css/b.css"]);
  assert.deepEqual(game.publicFiles, ["img/z.png"]);
  assert.equal(game.commandModule, join(game.root, "commands.ts"));
});

Deno.test("a narrat game without lists gives all its scripts, its theme and its translations", () => {
  const game = load({
    "src/scripts/main.narrat": SCRIPT,
    "src/css/main.css": "",
    "src/strings/strings_pt-BR.yaml": "translation:\n  menu: { start: Começar }",
  });
  assert.deepEqual([game.layout, game.config.common.gameTitle], ["narrat", "Test"]);
  assert.deepEqual(game.stylesheets.map(({ file }) => game.short(file)), ["src/css/main.css"]);
  assert.deepEqual(game.strings, { "pt-BR": { "menu.start": "Começar" } });
});

Deno.test("index files are followed in their order, and comments in them do not count", () => {
  const game = load({
    "src/index.ts": 'import all from "./scripts";\nimport config from "./config";\nstartApp({ config, scripts: all });',
    "src/scripts/index.ts": `import a from "./a.narrat"; import b from './b.narrat'; import c from "./c.narrat";
      import { more } from "./act/list.js";
      export default [b, /* c, */ ...more, // c,
        a];`,
    "src/scripts/act/list.ts": 'import d from "@/scripts/act/d.nar";\nexport const more: Script[] = [d];',
    ...Object.fromEntries(["a.narrat", "b.narrat", "c.narrat", "act/d.nar"].map((n) => [`src/scripts/${n}`, SCRIPT])),
    "src/config/index.ts": `import main from "./main.yaml"; import items from "./items.yaml";
      export default { common: main,
        // items,
      };`,
    "src/config/main.yaml": "gameTitle: Listed",
    "src/config/items.yaml": "items: { cup: {} }",
  });
  assert.deepEqual(game.findings, [
    'src/scripts/c.narrat:1:1 hint: "c.narrat" is in no list of scripts, and is not read.',
  ]);
  assert.deepEqual(game.scriptPaths, ["src/scripts/b.narrat", "src/scripts/act/d.nar", "src/scripts/a.narrat"]);
  assert.deepEqual([game.config.common.gameTitle, game.config.items.items], ["Listed", {}]);
});

Deno.test("the options of startApp name the config, whose scripts load before imported ones", () => {
  const game = load({
    "src/index.ts": `const cast = "cast.json";
      startApp({ // configPath: "no.yaml",
        configPath: "game/all.yaml", charactersPath: cast, baseAssetsPath: "art/", baseDataPath: "game/" });`,
    "src/scripts.ts": 'import a from "./scripts/a.narrat";\nexport default [a];',
    "src/scripts/a.narrat": SCRIPT,
    "public/game/all.yaml": "scripts: [z.nar]\nitems: things.yaml",
    "public/game/things.yaml": "items: { cup: {} }",
    "public/game/z.nar": SCRIPT,
    "public/game/unlisted.nar": SCRIPT,
    "public/game/shop.yaml": "",
    "public/cast.json": '{"characters": {"ada": {"name": "Ada"}}}',
  });
  assert.deepEqual(game.findings, []);
  assert.deepEqual(game.scriptPaths, ["public/game/z.nar", "src/scripts/a.narrat"]);
  assert.deepEqual(game.publicFiles, ["game/shop.yaml"]);
  assert.equal(game.config.common.baseAssetsPath, "art/");
  assert.deepEqual([game.config.characters.characters.ada.name, game.config.items.items.cup.name], ["Ada", "cup"]);
});

Deno.test("listed files are found despite slashes, Unicode form and case, and the last is reported", () => {
  const game = load({
    "public/data/config.yaml": "scripts:\n- data\\caf\u00e9.nar\n- data/Intro.nar\n- data/intra.nar",
    "public/data/cafe\u0301.nar": SCRIPT,
    "public/data/intro.nar": SCRIPT,
  });
  assert.equal(game.scripts.length, 2);
  assert.deepEqual(game.findings, [
    'public/data/config.yaml:3:3 warning: "data/Intro.nar" differs in letter case from the file "data/intro.nar".',
    'public/data/config.yaml:4:3 error: There is no file "data/intra.nar". Did you mean "data/intro.nar"?',
  ]);
});

Deno.test("links that loop or lead nowhere are passed over", { ignore: Deno.build.os === "windows" }, () => {
  using folder = tempFolder({ "scripts/main.narrat": SCRIPT, "public/a.png": "" });
  symlinkSync(".", join(folder.path, "scripts/again"));
  symlinkSync("..", join(folder.path, "public/up"));
  symlinkSync("self", join(folder.path, "public/self"));
  const game = loadGame(folder.path, new Report());
  assert.deepEqual([game.scripts.length, game.publicFiles], [1, ["a.png"]]);
});

Deno.test("a folder without a script fails even a lenient run", () => {
  using folder = tempFolder();
  const report = new Report("lenient");
  loadGame(folder.path, report);
  assert.ok(report.failed);
  assert.match(report.diagnostics[0].message, /no script to load .* such as scripts\/main\.narrat/);
  assert.match(load({}, "absent").findings[0], /There is no folder ".*absent"/);
});

Deno.test("a stray or doubled file in config is reported", () => {
  const files = { "main.nar": SCRIPT, "config/item.yaml": "", "config/audio.yaml": "", "config/audio.yml": "" };
  assert.deepEqual(load(files).findings, [
    'config/audio.yml:1:1 error: "audio.yml" is not read, because "audio.yaml" holds the section "audio" too.',
    'config/item.yaml:1:1 warning: "item.yaml" is no config section, and is not read. Did you mean "items.yaml"?',
  ]);
});

Deno.test("the theme is the stylesheets that the entry module imports, in its order", () => {
  const game = load({
    "src/index.ts":
      'import "narrat/dist/style.css";\nimport "./look.css";\n// import "./old.css";\nimport "./css/main.css";',
    "src/scripts/a.narrat": 'main:\n  "Hi."',
    "src/look.css": "",
    "src/old.css": "",
    "src/css/main.css": "",
  });
  assert.deepEqual(game.stylesheets.map(({ file }) => game.short(file)), ["src/look.css", "src/css/main.css"]);
});
