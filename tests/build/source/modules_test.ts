/** A narrat game's modules are parsed, so only their code counts. */
import assert from "node:assert/strict";
import { findings } from "../../support/story.ts";
import { load, SCRIPT } from "./load.ts";

const SCRIPTS = Object.fromEntries(["a", "b", "c"].map((name) => [`src/story/${name}.narrat`, SCRIPT]));
const IMPORTS = ["a", "b", "c"].map((name) => `import ${name} from "./story/${name}.narrat";\n`).join("");

/** The letters of the scripts that are loaded, in order. */
function listed(entry, more = {}) {
  const { scriptPaths } = load({ ...SCRIPTS, "src/index.ts": IMPORTS + entry, ...more });
  return scriptPaths.map((path) => path.at(-".narrat".length - 1)).join("");
}

Deno.test("a list in a string, a template or a regular expression names no script", () => {
  assert.equal(listed('log("[a]", `[a] ${1}`, /[a]/); start([c, b]);'), "cb");
  assert.equal(listed('start([c, "a", { a: 1 }, b.a, `${"a"}`]);'), "cb");
});

Deno.test("a quote or a slash in a regular expression hides no list", () => {
  assert.equal(listed("const tick = /`/, path = /\\/*/; start([c, b]); const other = /`/;"), "cb");
});

Deno.test("a list is read through nested lists, calls and TypeScript's syntax", () => {
  assert.equal(listed("const all = <Script[]> [c!, ...(debug ? [b] : [])]; all.push(wrap(a as Script));"), "cba");
  assert.equal(listed("type Lists = [a, b]; table[a] = 1; start([c] satisfies Lists);"), "c");
});

Deno.test("import.meta.glob loads every script, and a mention of it does not", () => {
  assert.equal(listed('start([c, ...Object.values(import.meta.glob<string>("./story/*"))]);'), "abc");
  assert.equal(listed('log("import.meta.glob"); start([c]);'), "c");
});

Deno.test("an import may span lines, hold comments and have attributes", () => {
  const entry = 'import {\n  default as last, // from "./story/a.narrat"\n} from\n"./story/c.narrat" with { a: "b" };';
  assert.equal(listed(`${entry}\nstart([b, last]);`), "bc");
});

Deno.test("re-exports add to a list, even in a circle, and alone leave out no script", () => {
  const more = {
    "src/all.ts": 'export * from "./one"; export { default as unused } from "./story/a.narrat";',
    "src/one.ts": 'export * from "./all"; export { default as one } from "./story/b.narrat";',
  };
  assert.equal(listed('import { one as two } from "./all"; start([c, two]);', more), "cb");
  assert.equal(listed('import { one } from "./all"; start([one]);', more), "abc");
});

Deno.test("options and stylesheets are read from code, and not from strings or types", () => {
  const game = load({
    ...SCRIPTS,
    "src/index.ts": String.raw`
      const help = 'write { configPath: "no.yaml" } and import "./no.css"';
      interface Options { baseAssetsPath: "types/" }
      import "./look.css";
      const path: string = "game\new.yaml";
      startApp({ "configPath": path as string, baseAssetsPath: 'art/' });`,
    "src/no.css": "",
    "src/look.css": "",
    "public/game/new.yaml": "gameTitle: Found",
  });
  assert.deepEqual(game.findings, []);
  assert.deepEqual([game.config.common.gameTitle, game.config.common.baseAssetsPath], ["Found", "art/"]);
  assert.deepEqual(game.stylesheets.map(({ file }) => game.short(file)), ["src/look.css"]);
});

Deno.test("a config module's sections are its properties or exports, and not its arguments", () => {
  for (const code of ["pick(a, items, b); export default { common: common as C };", "export { common };"]) {
    const game = load({
      ...SCRIPTS,
      "src/config/index.ts": `import common from "./main.yaml"; import items from "./items.yaml";\n${code}`,
      "src/config/main.yaml": "gameTitle: Listed",
      "src/config/items.yaml": "items: { cup: {} }",
    });
    assert.deepEqual([game.findings, game.config.common.gameTitle, game.config.items.items], [[], "Listed", {}]);
  }
});

Deno.test("a module with a syntax error gives a hint, and its other lines still count", () => {
  const broken = ["let x = = 1;\nstart([c, b]);", "on(() => {\nstart([c, b]);", "log('open);\nstart([c, b]);\n/* open"];
  for (const entry of broken) assert.equal(listed(entry), "cb");
  assert.deepEqual(load({ ...SCRIPTS, "src/index.ts": IMPORTS + broken[0] }).findings, [
    "src/index.ts:4:9 hint: Unexpected token. The lists and options of this module are read without the lines at fault.",
  ]);
});

Deno.test("a plugin's commands are found in its code alone", () => {
  const { pluginCommands } = load({
    ...SCRIPTS,
    "src/index.ts": `log('new GodotPlugin', 'keyword: "quoted"'); // new CommandPlugin("commented")
      new CommandPlugin<{ run: () => void }>(\n\`rain\`, []); CommandPlugin.FromOptions({ "keyword": "hail" });`,
  });
  assert.deepEqual(pluginCommands, ["rain", "hail"]);
});

Deno.test("a plugin behind a re-export or a bare import adds commands, and replaces no built-in one", async () => {
  const found = await findings({
    "src/index.ts": 'import "./plugins";',
    "src/plugins/index.ts": 'export * from "./weather";',
    "src/plugins/weather.ts": 'new CommandPlugin("rain"); new CommandPlugin("shake");',
    "src/scripts/a.narrat": 'main:\n  rain\n  shake\n  "Wet."',
  });
  assert.equal(found.length, 1);
  assert.match(found[0], /2:3 warning plugin-command: "rain" does nothing/);
});
