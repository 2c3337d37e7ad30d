import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import process from "node:process";
import { storykiln } from "../support/cli.ts";
import { PROJECT, tempFolder, writeFiles } from "../support/files.ts";
import { manifestIn, SITE } from "../support/pages.ts";
import { HELLO, readTree } from "../support/site.ts";

/** `STORYKILN_LUME_CONFIG` may name another Deno config that resolves Lume. Nothing is downloaded. */
const chosenConfig = process.env.STORYKILN_LUME_CONFIG;

function lume(...args: string[]) {
  const command = ["run", "-A", "--cached-only", "--config", chosenConfig ?? "deno.lume.json", "lume/cli.ts", ...args];
  const env = { ...process.env, LUME_NOCACHE: "true", NO_COLOR: "1" };
  return spawnSync(Deno.execPath(), command, { cwd: PROJECT, env, encoding: "utf8" });
}

/** Lume takes every path as relative. */
const lumeBuild = (src: string, dest: string) =>
  lume("--src", relative(PROJECT, src), "--dest", relative(PROJECT, dest));

const ignore = !chosenConfig && lume("--help").status !== 0;

async function assertSameOnBothHosts(game: string): Promise<void> {
  using out = tempFolder();
  const { status, stdout, stderr } = lumeBuild(game, out.path);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stdout + stderr, /Skipped page/);
  const fromLume = readTree(out.path);
  // The built-in host also takes Lume's output as its own.
  assert.equal((await storykiln(["build", game, "--dest", out.path])).code, 0);
  const builtIn = readTree(out.path);
  assert.deepEqual(Object.keys(fromLume), Object.keys(builtIn));
  for (const path of Object.keys(builtIn)) assert.equal(fromLume[path], builtIn[path], path);
}

Deno.test("Lume and the built-in host write the same example site", { ignore }, async () => {
  await assertSameOnBothHosts(join(PROJECT, "content"));
});

Deno.test("Lume and the built-in host agree on the offline mode and on optimised images", { ignore }, async () => {
  using game = tempFolder({ "config/publish.yaml": "offline: true\noptimizeImages: true\n" });
  cpSync(join(PROJECT, "content"), game.path, { recursive: true });
  await assertSameOnBothHosts(game.path);
});

Deno.test("Lume and the built-in host agree on pages and on awkward file names", { ignore }, async () => {
  using game = tempFolder({
    ...HELLO,
    "index.md": "---\ntitle: Home\n---\n# Home\n\n![A cat](<img/кот 100%.png>) [Play](arcade.md)\n",
    "arcade.md": "---\ngame: true\n---\n",
    "notes/our story.md": "[Home](/)\n",
    "README.md": "Not a page.",
    "level.yaml": "not: a page",
    "css/main.css": "a { background: url(/img/a%23b.png) }",
    "public/img/кот 100%.png": "cat",
    "public/img/a#b.png": "ab",
    "public/help.html": "<p>As it is.",
    "public/robots.txt": "User-agent: *",
    "public/empty.txt": "",
  });
  await assertSameOnBothHosts(game.path);
});

Deno.test("Lume and the built-in host agree on a narrat game with an index.html", { ignore }, async () => {
  using game = tempFolder({
    "src/scripts/main.narrat": HELLO["scripts/main.narrat"],
    "index.html": '<title>Tide</title><link rel="icon" href="boat.png"><style>a{color:red}</style><body class="crt">',
    "public/boat.png": "boat",
  });
  await assertSameOnBothHosts(game.path);
});

Deno.test("Lume and the built-in host agree on several games, starts, audio and layouts", { ignore }, async () => {
  using game = tempFolder({
    ...SITE,
    "_includes/wide.html": "<!doctype html><html><head>{{ head }}</head><body>{{ nav }}{{ content }}</body></html>",
    "wide.md": "---\nlayout: wide.html\ngame: true\n---\nWide.",
    "empty.md": "---\nlayout: wide\nmusic: calm\n---\n",
  });
  await assertSameOnBothHosts(game.path);
});

Deno.test("Lume's own pages start games and set audio, through front matter, modules and _data", { ignore }, () => {
  using game = tempFolder({
    ...SITE,
    "scripts/more.narrat": 'only_vento:\n  "Vento."\n',
    "_includes/base.vto":
      "<!doctype html><html><head></head><body><!-- nav --><main>{{ content }}</main></body></html>",
    "vento.vto": "---\nlayout: base.vto\ngame: true\nlabel: only_vento\n---\n<p>{{ 1 + 1 }}</p>",
    "module.page.js": 'export const game = "games/cave"; export default () => "<p>A</p><!-- game --><p>B</p>";',
    "many.page.js": 'export default function* () { yield { url: "/made/", game: true, map: "yard", content: "C" }; }',
    "quiet/_data.yml": "music: calm\nlayout: base.vto",
    "quiet/a.md": "Calm.",
    "plain.vto": "---\nlayout: base.vto\n---\nPlain.",
  });
  using out = tempFolder();
  const { status, stderr } = lumeBuild(game.path, out.path);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /warning/);
  const site = readTree(out.path);
  const [vento, module, made] = ["vento", "module", "made"].map((name) => site[`${name}/index.html`]);
  assert.deepEqual([manifestIn(vento).start, manifestIn(vento).inline], [{ label: "only_vento" }, true]);
  assert.match(vento, /aria-current="page">Vento<[^]*<p>2<\/p>\s*<div id="game-holder"[^]*<\/main>/);
  assert.equal(manifestIn(module).root, "../games/cave/");
  assert.match(module, /<p>A<\/p><div id="game-holder"[^]*<p>B<\/p>/);
  assert.match(manifestIn(made).start!.label, /^page_start_/);
  assert.match(site["quiet/a/index.html"], /assets\/calm\.\w+\.mp3[^]*player\/sound\./);
  assert.doesNotMatch(site["plain/index.html"], /<script/);

  writeFiles(game.path, { "vento.vto": "---\ngame: true\nlabel: only_vent\n---\nText." });
  assert.match(lumeBuild(game.path, out.path).stderr, /vento\.vto:3:8: error: .*Did you mean "only_vento"/);
  assert.deepEqual(readTree(out.path), site);
});

Deno.test("on Lume, a failed build exits with 1 and leaves the previous site whole", { ignore }, () => {
  using game = tempFolder(HELLO);
  using out = tempFolder();
  assert.equal(lumeBuild(game.path, out.path).status, 0);
  const before = readTree(out.path);
  writeFiles(game.path, { "scripts/main.narrat": "main:\n  jump nowhere\n" });
  const { status, stderr } = lumeBuild(game.path, out.path);
  assert.equal(status, 1);
  assert.match(stderr, /main\.narrat:2:\d+: error: .*"nowhere"/);
  assert.deepEqual(readTree(out.path), before);
});

Deno.test("on Lume, a destination that holds the game is refused", { ignore }, () => {
  using folder = tempFolder({ "game/scripts/main.narrat": HELLO["scripts/main.narrat"] });
  const { status, stderr } = lumeBuild(join(folder.path, "game"), folder.path);
  assert.equal(status, 1);
  assert.match(stderr, /it holds the game/);
  assert.deepEqual(Object.keys(readTree(folder.path)), ["game/scripts/main.narrat"]);
});

Deno.test("the Deno config for Lume has the same packages as the main one", () => {
  const packagesOf = (name: string) =>
    Object.values<string>(JSON.parse(readFileSync(join(PROJECT, name), "utf8")).imports)
      .filter((specifier) => specifier.startsWith("npm:")).sort();
  const forTests = "@sparticuz/chromium|@types/.*|ajv|axe-core|fast-check|gettext-parser|playwright-core";
  const forOtherCommands = "@dagrejs/dagre|@valibot/to-json-schema|cac|vscode-.*";
  const notForBuilding = new RegExp(`^npm:(${forTests}|${forOtherCommands})@`);
  assert.deepEqual(packagesOf("deno.lume.json"), packagesOf("deno.json").filter((name) => !notForBuilding.test(name)));
});
