import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { type Files, tempFolder } from "../support/files.ts";
import { HELLO, renderGame, textOf } from "../support/site.ts";

async function render(extra: Files) {
  using game = tempFolder({ ...HELLO, ...extra });
  const { files = new Map(), diagnostics } = await renderGame(game.path);
  const pages = [...files.keys()].filter((path) => path.endsWith("index.html")).sort();
  return {
    files,
    pages,
    gamePages: pages.filter((path) => textOf(files, path).includes("<script")),
    findings: diagnostics.map(({ file, line, column, message }) => `${basename(file)}:${line}:${column} ${message}`),
  };
}

Deno.test("the game is the first page, unless a page has that place or asks for the game", async () => {
  assert.deepEqual((await render({ "about.md": "About." })).gamePages, ["index.html"]);
  assert.deepEqual((await render({ "index.md": "Home." })).gamePages, ["play/index.html"]);
  const { pages, gamePages, files } = await render({ "index.md": "Home.", "a/b.md": "---\ngame: true\n---" });
  assert.deepEqual([pages, gamePages], [["a/b/index.html", "index.html"], ["a/b/index.html"]]);
  assert.match(textOf(files, "a/b/index.html"), /src="\.\.\/\.\.\/player\/\w+\/main\.js"[^]*"root":"\.\.\/\.\.\/"/);
});

Deno.test("a repository's notes, packages, drafts and hidden files are no pages", async () => {
  const names = ["README.md", "readme.fr.md", "SOURCE.md", "LICENSE.md", "node_modules/a/b.md", "_x.md", "public/a.md"];
  const notes = Object.fromEntries(names.map((name) => [name, "Text."]));
  const { pages } = await render({ ...notes, "soon.md": "---\ndraft: true\n---\nA", "sources-of-light.md": "A" });
  assert.deepEqual(pages, ["index.html", "sources-of-light/index.html"]);
});

Deno.test("a page gets a layout, however it was saved, and its title stays text", async () => {
  const text = "\ufeff---\r\ntitle: <b> & $&\r\nlang: fr\r\n---\r\n# Été\r\n";
  const html = textOf((await render({ "a.md": Buffer.from(text, "utf16le") })).files, "a/index.html");
  for (const part of ['<html lang="fr">', "<title>&#60;b&#62; &#38; $&#38;</title>", "<h1>Été</h1>", 'rel="icon"']) {
    assert.ok(html.includes(part), part);
  }
});

Deno.test("no text of the config can end the manifest's element", async () => {
  const { files } = await render({ "config/common.yaml": `gameTitle: "</script><!-- $' </head>"` });
  const json = textOf(files, "index.html").match(/id="storykiln-manifest">(.*?)<\/script>/)![1];
  assert.equal(JSON.parse(json).config.common.gameTitle, "</script><!-- $' </head>");
});

Deno.test("links and images become relative, and lead to pages and hashed files", async () => {
  const { files, findings } = await render({
    "notes/a.md": "![](</img/a b.png>) ![](near.png) [](../b.md#end) [](/) [](https://example.com/x.png) [](#top)\n" +
      "<img src='img/a b.png'> `![](code.png)`",
    "b.md": "B.",
    "notes/near.png": "one",
    "public/img/a b.png": "two",
  });
  const body = textOf(files, "notes/a/index.html").split("<main")[1];
  assert.deepEqual([...body.matchAll(/(?:src|href)=["'](.*?)["']/g)].map(([, url]) => url), [
    "../../assets/img/a%20b.3fc4ccfe.png",
    "../../assets/notes/near.7692c3ad.png",
    "../../b/#end",
    "../../",
    "https://example.com/x.png",
    "#top",
    "../../assets/img/a%20b.3fc4ccfe.png",
  ]);
  assert.deepEqual(findings, []);
});

Deno.test("a missing image or page is a warning with its position", async () => {
  const { findings } = await render({ "about.md": "Hi.\n\n![](cot.png) [me](abuot.md)", "public/cat.png": "cat" });
  assert.deepEqual(findings, [
    'about.md:3:5 There is no file "cot.png". Did you mean "cat.png"?',
    'about.md:3:19 There is no page "abuot.md". Did you mean "about.md"?',
  ]);
});

Deno.test("faults of pages are reported with those of scripts, and stop the build", async () => {
  const { files, findings } = await render({
    "scripts/main.narrat": "main:\n  jump nowhere\n",
    "a.md": "---\ntitle: A\ngame: maybe\n---\n",
    "b.md": "---\na: 1\na: 2\n---\n",
    "c.md": "---\nurl: /d/\n---\nC",
    "d.md": "D",
  });
  assert.equal(files.size, 0);
  assert.match(findings[0], /^main\.narrat:2:.*"nowhere"/);
  assert.deepEqual(findings.slice(1), [
    'b.md:3:1 The key "a" is already on line 2.',
    'd.md:1:1 "c.md" also has the URL "/d/".',
    'a.md:3:7 There is no game in a folder "maybe".',
  ]);
});

Deno.test("front matter between the wrong fences is warned of, and a rule above a text is not", async () => {
  const pages = ["\n---\ngame: true\n---", "---\ngame: true\n\nHi.", "+++\ngame = true\n+++", "---\nNote: a rule."];
  using game = tempFolder({ ...HELLO, ...Object.fromEntries(pages.map((text, index) => [`${index}.md`, text])) });
  const { diagnostics } = await renderGame(game.path);
  const found = diagnostics.map(({ file, line, code }) => `${file.slice(-4)}:${line} ${code}`);
  assert.deepEqual(found, ["0.md:2 front-matter", "1.md:1 front-matter", "2.md:1 front-matter"]);
});
