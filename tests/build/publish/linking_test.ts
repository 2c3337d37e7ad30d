import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { posix } from "node:path";
import storykiln from "../../../plugins/mod.ts";
import host from "../../../src/host/mod.ts";
import type { SiteFiles } from "../../../src/host/site.ts";
import { type Files, tempFolder } from "../../support/files.ts";
import { buildGame, HELLO, renderGame, textOf } from "../../support/site.ts";

const MANUAL = {
  ...HELLO,
  "public/help/a.html": '<link href="a.css"><img src="img/cat%201.png?x#y" srcset="/top.png 2x"><a href="b.html">é</a>',
  "public/help/b.html": '<a href="a.html">Back</a> <p style="background: url(../paper.png)">',
  "public/help/a.css": "@import 'b.css'; p { background: url(\"img/dog.png\") }",
  "public/help/b.css": "p { color: red }",
  "public/help/img/cat 1.png": "cat",
  "public/help/img/dog.png": "dog",
  "public/paper.png": "paper",
  "public/top.png": "top",
  "public/unused.png": "unused",
};

const pathOf = (site: SiteFiles, pattern: RegExp) => [...site.keys()].find((path) => pattern.test(path))!;

/** What a browser gets for each address in a file. */
function linkedFrom(site: SiteFiles, path: string): string[] {
  const urls = textOf(site, path).matchAll(/(?:(?:src|srcset|href)="|url\("?|@import ')([^"') ?]+)/g);
  return [...urls].map(([, url]) => textOf(site, posix.join(posix.dirname(path), decodeURI(url))).slice(0, 5));
}

async function built(files: Files) {
  using game = tempFolder(files);
  return await buildGame(game.path, "strict");
}

Deno.test("a page or style sheet in public/ finds the files that it names, and keeps them in the site", async () => {
  const site = await built(MANUAL);
  assert.deepEqual(linkedFrom(site, pathOf(site, /a\.\w+\.html/)), ["@impo", "cat", "top", "<a hr"]);
  assert.deepEqual(linkedFrom(site, pathOf(site, /b\.\w+\.html/)), ["<link", "paper"]);
  assert.deepEqual(linkedFrom(site, pathOf(site, /help\/a\.\w+\.css/)), ["p { c", "dog"]);
  assert.match(textOf(site, /a\.\w+\.html/), /^<link.*\.png\?x#y"/);
  assert.equal(pathOf(site, /unused/), undefined);

  const changed = await built({ ...MANUAL, "public/help/img/dog.png": "wolf", "public/paper.png": "card" });
  assert.notEqual(pathOf(changed, /b\.\w+\.html/), pathOf(site, /b\.\w+\.html/));
  const latin = await built({ ...MANUAL, "public/help/a.html": Buffer.from(MANUAL["public/help/a.html"], "latin1") });
  assert.match(textOf(latin, /a\.\w+\.html/), /^\ufeff<link.*>é</);
});

Deno.test("a page that keeps its name finds both the files that keep theirs and the others", async () => {
  using game = tempFolder(MANUAL);
  const keepNames = ["help/b.html", "help/a.html"];
  const site = (await host({ src: game.path }).use(storykiln({ assets: { keepNames } })).render())!;
  assert.deepEqual(linkedFrom(site, "help/b.html"), ["<link", "paper"]);
  assert.match(textOf(site, "help/b.html"), /href="a\.html"/);
});

Deno.test("a file that a page in public/ lacks is warned of, and a placeholder, code or a comment is not", async () => {
  const page =
    '<img src="${name}.png">\n<img src="cot.png"><script>new URL(location.href)</script><!-- <img src="old.png"> -->';
  using game = tempFolder({ ...HELLO, "public/a.html": page, "public/cat.png": "cat" });
  const { diagnostics } = await renderGame(game.path);
  assert.deepEqual(diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`), [
    '2:11 No file "cot.png" of public/ is published. Did you mean "cat.png"?',
  ]);
});
