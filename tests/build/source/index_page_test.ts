import assert from "node:assert/strict";
import { tempFolder } from "../../support/files.ts";
import { renderGame, siteOf, textOf } from "../../support/site.ts";
import { load, SCRIPT } from "./load.ts";

const GAME = { "src/scripts/main.narrat": SCRIPT, "src/config/common.yaml": "gameTitle: Tide" };
const ENTRY = '<script type="module" src="src/index.ts"></script>';
const STYLE = /^player\/style\./;

const page = (head, body = "") => `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;

Deno.test("the game's page has the title, icon, language and classes of index.html, and none of its scripts", async () => {
  const files = await siteOf({
    ...GAME,
    "index.html": `<!doctype html><HTML lang=pt-BR class=dark data-mood="a&quot;b">
      <!-- <title>Old</title> --><title>Salt &amp; Tide</title>
      <meta name="description" content="A sea story">
      <link rel="shortcut icon" sizes="32x32" href="/img/boat.png?v=2">
      <link rel="preload" as="font" href="fonts/sea.woff2" crossorigin>
      <body class="crt sepia" onload="alert(1)"><div id="game-holder"></div><script>alert(2)</script>`,
    "public/img/boat.png": "picture",
    "public/fonts/sea.woff2": "font",
  }, "strict");
  const html = textOf(files, "index.html");
  assert.match(html, /<html lang="pt-BR" class="dark" data-mood="a&#34;b">/);
  assert.match(html, /<title>Salt &#38; Tide<\/title>/);
  assert.match(html, /name="description" content="A sea story"/);
  assert.match(html, /<body class="crt sepia">/);
  assert.equal(textOf(files, html.match(/rel="shortcut icon" sizes="32x32" href="\.\/(.*?)"/)[1]), "picture");
  assert.equal(textOf(files, html.match(/rel="preload" as="font" crossorigin="" href="\.\/(.*?)"/)[1]), "font");
  assert.doesNotMatch(html, /alert|rel="icon"/);
  assert.deepEqual([...files.keys()].filter((path) => path.endsWith(".html")), ["index.html"]);
});

Deno.test("the template's title and language give way to the config, where that has its own", () => {
  const index = { "index.html": page("<title>Narrat Game</title>") };
  const { title, lang } = load({ ...GAME, ...index }).indexPage;
  assert.deepEqual([title, lang], [undefined, undefined]);
  assert.equal(load({ "src/scripts/main.narrat": SCRIPT, ...index }).indexPage.title, "Narrat Game");
});

Deno.test("an old game's index.html is in public/, with the placeholders of webpack", () => {
  const game = load({
    ...GAME,
    "public/index.html": page('<title><%= title %></title><link rel="icon" href="<%= BASE_URL %>icon.png">'),
    "public/icon.png": "",
  });
  assert.deepEqual([game.indexPage.title, game.short(game.indexPage.icons[0].file)], [undefined, "public/icon.png"]);
  assert.deepEqual(game.publicFiles, ["icon.png"]);
});

Deno.test("a game in Storykiln's layout takes nothing from an index.html", () => {
  assert.equal(load({ "scripts/main.narrat": SCRIPT, "index.html": page("<title>No</title>") }).indexPage, undefined);
});

Deno.test("styles come in the order of narrat's build, with those of every module", async () => {
  const rule = (name) => `.${name}{--is:${name}}`;
  const sheets = ["src/linked", "src/late", "src/first", "src/inner", "src/last", "src/text", "public/plain"];
  const files = await siteOf({
    ...GAME,
    ...Object.fromEntries(sheets.map((path) => [`${path}.css`, rule(path.split("/")[1])])),
    "src/index.ts": 'import "./first.css"; import { a } from "./part"; import "./last.css";',
    "src/part.ts":
      'import "./index"; import "@/inner.css"; import "./first.css"; import text from "./text.css?inline";',
    "index.html": page(
      `<link rel=stylesheet href=/src/linked.css><style>${rule("head")}</style>
      <link rel=stylesheet href=plain.css media="(min-width: 9px)">`,
      `<style>${rule("body")}</style>${ENTRY}<link rel=stylesheet href=src/late.css>`,
    ),
  }, "strict");
  const css = textOf(files, STYLE);
  assert.deepEqual(
    [...css.matchAll(/--is:(\w+)/g)].map(([, name]) => name),
    ["head", "plain", "linked", "first", "inner", "last", "late", "body"],
  );
  assert.match(css, /@media ?\(min-width: ?9px\)\{\.plain/);
});

Deno.test("a font of a style block is published", async () => {
  const files = await siteOf({
    ...GAME,
    "index.html": page("<style>@font-face { font-family: Sea; src: url(fonts/sea.woff2) }</style>"),
    "public/fonts/sea.woff2": "font",
  }, "strict");
  assert.equal(textOf(files, textOf(files, STYLE).match(/Sea;src:url\(\.\.\/(.*?)\)/)[1]), "font");
});

Deno.test("what cannot be taken is a hint at its line, and costs no other stylesheet", async () => {
  using folder = tempFolder({
    "game/src/scripts/main.narrat": SCRIPT,
    "game/src/index.ts":
      'import "narrat/dist/style.css";\nimport "./a.css";\nimport "./b.scss";\nimport "kit/kit.css";',
    "game/src/a.css": ".kept{color:red}",
    "outside.css": ".outside{color:red}",
    "game/index.html": [
      '<link rel="stylesheet" href="https://fonts.example/css">',
      '<link rel="stylesheet" href="../outside.css">',
      '<link rel="icon" href="/gone.png">',
      "<style>",
      ".a { background: url(gone.png) }</style>",
      "<style>/* never closed</style>",
      '<div id="game-holder"></div><footer>Mine</footer>',
    ].join("\n"),
  });
  const { files, diagnostics } = await renderGame(`${folder.path}/game`, "strict");
  const found = diagnostics.map(({ file, line, severity, code }) =>
    `${file.split("/").pop()}:${line} ${severity} ${code}`
  );
  assert.deepEqual(found.sort(), [
    "index.html:1 hint remote-url",
    "index.html:2 hint missing-file",
    "index.html:3 hint missing-file",
    "index.html:5 hint missing-file",
    "index.html:6 hint css",
    "index.html:7 hint index-html",
    "index.ts:3 hint unread-stylesheet",
    "index.ts:4 hint unread-stylesheet",
  ]);
  assert.match(textOf(files, STYLE), /\.kept/);
  assert.doesNotMatch(textOf(files, STYLE) + textOf(files, "index.html"), /\.outside|fonts\.example/);
});

Deno.test("the site's other pages take nothing from index.html, and a layout keeps its own classes", async () => {
  const files = await siteOf({
    ...GAME,
    "index.html": '<title>Mine</title><style>:root{--bg-color:#123456}</style><body class="crt" id="top">',
    "about.md": "# About",
    "play.md": "---\ngame: true\ninline: false\nlayout: own\n---\n",
    "_includes/own.html": "<!doctype html><html><head>{{ head }}</head><body id=own class='wide'>{{ content }}</body>",
  });
  assert.match(textOf(files, "play/index.html"), /<body id=own class="wide crt">/);
  const about = textOf(files, "about/index.html");
  assert.doesNotMatch(about, /crt|Mine|player\/style/);
  assert.doesNotMatch(textOf(files, about.match(/player\/page\.\w+\.css/)[0]), /#123456/);
});
