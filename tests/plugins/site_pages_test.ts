import assert from "node:assert/strict";
import { basename } from "node:path";
import storykiln from "../../plugins/mod.ts";
import host from "../../src/host/mod.ts";
import { dryRun } from "../../src/build/pipeline.ts";
import { inlineCss } from "../../src/build/link/styles/inline_css.ts";
import { type Files, tempFolder } from "../support/files.ts";
import { manifestIn, SITE } from "../support/pages.ts";
import { HELLO, renderGame, textOf } from "../support/site.ts";

async function build(sources: Files) {
  using folder = tempFolder(sources);
  const { files, diagnostics } = await renderGame(folder.path);
  assert.deepEqual(diagnostics, []);
  return { files: files!, page: (name: string) => textOf(files!, `${name && `${name}/`}index.html`) };
}

async function check(sources: Files): Promise<string[]> {
  using folder = tempFolder(sources);
  const { report } = await dryRun(host({ src: folder.path }).use(storykiln()));
  return report.diagnostics.map(({ file, line, column, message }) => `${basename(file)}:${line}:${column} ${message}`)
    .sort();
}

Deno.test("each game of a site has its own files and saves, and each page its own start", async () => {
  const { files, page } = await build({
    ...SITE,
    "games/cave/index.md": "---\ngame: true\n---\nText.",
    "games/cave/config/audio.yaml": "files: { calm: { src: calm.mp3 } }",
  });
  const [main, two, cave, inner] = ["", "two", "cave", "games/cave"].map((name) => manifestIn(page(name)));
  assert.deepEqual([main.start, main.inline, two.start, two.inline], [
    undefined,
    undefined,
    { label: "chapter_two" },
    true,
  ]);
  assert.deepEqual([cave.root, inner.root], ["../games/cave/", "../../games/cave/"]);
  assert.equal(cave.config.common.saveFileName, "Untitled story (games/cave)");
  assert.equal(textOf(files, `games/cave/assets/calm.${cave.assets["calm.mp3"]}.mp3`), "another");
  assert.ok(![...files.keys()].some((path) => path.includes("notes/")));
  assert.match(page("two"), /Before\.<\/p>\s*<div id="game-holder"[^]*After\./);
  assert.match(page("games/cave"), /Text\.<\/p>\s*<div id="game-holder"/);
});

Deno.test("a site needs no game of its own if its pages name others", async () => {
  const { page } = await build({
    "index.md": "---\ntitle: Arcade\nmusic: hum.mp3\n---\n",
    "hum.mp3": "hum",
    "a.md": "---\ngame: a\n---\n",
    "a/scripts/main.narrat": HELLO["scripts/main.narrat"],
  });
  assert.match(page(""), /assets\/hum\.\w+\.mp3[^]*class="site-title" href="\.\/">Arcade</);
  assert.equal(manifestIn(page("a")).root, "../a/");
});

Deno.test("every spelling of a page's audio means the same, and a silent page has no script", async () => {
  const spellings = [
    "music: calm\nambience: tap.mp3\nvolume: 0.5\ntriggers: { onPressStart: tap }",
    "audio: { music: calm, ambient: tap.mp3, volume: 0.5, audioTriggers: { onPressStart: tap } }",
    "music: calm\naudio: { ambient: tap.mp3, options: { volume: 0.5 }, triggers: { onPressStart: tap } }",
  ];
  const { page } = await build({
    ...SITE,
    ...Object.fromEntries(spellings.map((text, index) => [`p${index}.md`, `---\ngame: true\n${text}\n---\n`])),
    "own.md": "---\naudio:\n  files: { new: { src: tap.mp3 } }\n  options: { defaultMusic: new }\n---\nA",
    "silent.md": "Hush.",
  });
  for (const index of spellings.keys()) {
    const { audio } = manifestIn(page(`p${index}`)).config;
    const expected = [{ music: "calm", ambient: "tap.mp3" }, 0.5, { onPressStart: "tap" }];
    assert.deepEqual([audio.page, audio.options.volume, audio.audioTriggers], expected);
  }
  assert.deepEqual(page("credits").match(/\w+(?=\.\w+\.mp3)/g), ["calm"]);
  assert.deepEqual(page("own").match(/\w+(?=\.\w+\.mp3)/g), ["tap"]);
  assert.doesNotMatch(page("silent"), /<script/);
});

Deno.test("check reports each mistake of front matter, and those of every game", async () => {
  assert.deepEqual(
    await check({
      ...SITE,
      "a.md":
        "---\ntitel: A\naudio:\n  music: clam\n  volum: 1\n  volume: loud\n  triggers:\n    onPresStart: tap\n---",
      "b.md": "---\ngame: true\nlabel: chapter_too\n---",
      "c.md": "---\ngame:\n  map: yrad\n  inlin: true\n---",
      "d.md": "---\ngame: cave\nlayout: wide\nimage: no.png\n---",
      "e.md": "---\nlabel: main\n---",
      "f.md": "---\ngame: true\nmap: yard\nentry: gate\ninline: 3\n---",
      "games/cave/config/common.yaml": "saveFileName: Tale",
      "games/cave/scripts/more.narrat": 'lost:\n  "Lost."',
    }),
    [
      'a.md:2:1 Unknown key "titel" in the front matter. Did you mean "title"?',
      'a.md:4:10 Unknown sound "clam": it is no audio id, and no file. Did you mean "calm"?',
      'a.md:5:3 Unknown key "volum" in audio. Did you mean "volume"?',
      'a.md:6:11 audio.volume must be a number, but is "loud".',
      'a.md:8:5 Unknown key "onPresStart" in triggers. Did you mean "onPressStart"?',
      'b.md:3:8 Unknown label "chapter_too" in the front matter. Did you mean "chapter_two"?',
      'c.md:3:8 Unknown map "yrad" in the front matter. Did you mean "yard"?',
      'c.md:4:3 Unknown key "inlin" in game. Did you mean "inline"?',
      'common.yaml:1:15 Another game of this site also saves as "Tale", so this one saves as "Tale (games/cave)". ' +
      'Give it a "saveFileName" of its own.',
      'd.md:2:7 There is no game in a folder "cave". Did you mean "games/cave"?',
      'd.md:3:9 There is no layout "wide" in _includes/.',
      'd.md:4:8 There is no file "no.png".',
      'e.md:2:1 "label" has no effect without "game: true".',
      'f.md:4:8 Unknown entry "gate" in the front matter.',
      'f.md:5:9 "inline" must be true or false, not 3.',
      'more.narrat:1:1 Nothing leads to the label "lost".',
    ],
  );
});

Deno.test("pages have ordered navigation, and social tags with full addresses", async () => {
  using folder = tempFolder({
    ...HELLO,
    "part-10.md": "Ten.",
    "part-2.md": '---\ndescription: A "tale"\nimage: cover.png\n---\n# Part *two*',
    "z.md": "---\norder: 1\nnav: First\n---\nZ",
    "hidden.md": "---\nnav: false\n---\nH",
    "public/cover.png": "two",
  });
  const site = host({ src: folder.path, location: new URL("https://example.com/tale/") }).use(storykiln());
  const html = textOf((await site.render())!, "part-2/index.html");
  assert.deepEqual([...html.matchAll(/<li><a href=(.*?)<\/a>/g)].map(([, link]) => link), [
    '"../">Play',
    '"../z/">First',
    '"../part-2/" aria-current="page">Part two',
    '"../part-10/">Part 10',
  ]);
  const tags = Object.fromEntries(
    [...html.matchAll(/"((?:og|twitter):\w+)" content="(.*?)"/g)].map((tag) => tag.slice(1)),
  );
  assert.deepEqual(tags, {
    "og:type": "website",
    "og:title": "Part two",
    "og:site_name": "Untitled story",
    "og:description": "A &#34;tale&#34;",
    "og:url": "https://example.com/tale/part-2/",
    "og:image": "https://example.com/tale/assets/cover.3fc4ccfe.png",
    "twitter:card": "summary_large_image",
  });
});

Deno.test("an author's layout replaces the default, and its mistakes are reported", async () => {
  const layout = '<!doctype html><head>{{ head }}<link href="/site.css"></head><body>{{ by }}:{{ content }}</body>';
  const sources = {
    ...HELLO,
    "_includes/layout.html": layout,
    "site.css": "two",
    "a.md": "---\nby: <i>\n---\n{{ by }}",
  };
  const { page } = await build(sources);
  assert.match(page("a"), /href="\.\.\/assets\/site\.3fc4ccfe\.css"[^]*<body>&#60;i&#62;:<p>\{\{ by \}\}<\/p>/);
  assert.match(page(""), /<body>\n<div id="game-holder">/);
  assert.deepEqual(await check({ ...HELLO, "_includes/layout.html": "\n{{ contnet }}" }), [
    'layout.html:1:1 A layout needs "{{ content }}", where the text of a page goes.',
    'layout.html:2:1 No page has a "contnet". Did you mean "content"?',
  ]);
});

Deno.test("a boxed style sheet takes its box for the document and the window", () => {
  const css = inlineCss(':root,body>a{top:-1.5vh;width:calc(1px + 100dvw);content:"5vw";background:url(a/5vw)}.a5vw{}');
  const expected = ':scope,:scope>a{top:-1.5cqh;width:calc(1px + 100cqw);content:"5vw";background:url(a/5vw)}.a5vw{}';
  assert.ok(css.startsWith(`@scope (#game-holder){${expected}}`), css);
});
