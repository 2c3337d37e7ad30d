import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { Mentions } from "../../../src/build/publish/mentions.ts";
import { story } from "../../browser/player/support.ts";
import { type Files, tempFolder } from "../../support/files.ts";
import { manifestIn } from "../../support/pages.ts";
import { buildGame, HELLO, renderGame, textOf } from "../../support/site.ts";

const inPublic = (paths: string[]) => Object.fromEntries(paths.map((path) => [`public/${path}`, `"${path}"`]));

/** The paths in `public/` of a game's published files. */
async function published(files: Files): Promise<string[]> {
  using game = tempFolder(files);
  const site = await buildGame(game.path);
  const paths = [...site.keys()].filter((path) => path.startsWith("assets/"))
    .map((path) => path.slice("assets/".length).replace(/\.[\da-f]{8}(?=\.|$)/, ""));
  assert.deepEqual(Object.keys(manifestIn(textOf(site, "index.html")).assets).sort(), paths.sort());
  return paths.filter((path) => `public/${path}` in files);
}

Deno.test("sources in public/ stay at home, even those that a script loads", async () => {
  const sources = [
    "a.tmx a.tsx a.tmj rules.txt a.ts a.PSD a.kra a.xcf a.aseprite de.po a.png~ a.png.bak #a.txt# Thumbs.db README.md",
    "package.json node_modules/a/b.txt .env img/.x/a.txt walkthroughs/a.json a.walkthrough.json data/a.yaml b.json",
  ].join(" ").split(" ");
  const files = story(['set a (load_data "data/a.yaml")', 'set b (load_data "b.json")', '"Hi."']);
  assert.deepEqual(await published({ ...files, ...inPublic([...sources, "font.woff2"]) }), ["font.woff2"]);
  const page = { "a.md": "[Data](b.json)", ...inPublic(["data/a.yaml", "b.json"]) };
  assert.deepEqual(await published({ ...files, ...page }), ["b.json"]);
});

const [A, B, C, SOUND] = ["img/a 1.png", "img/b.png", "other/c.jpg", "s.mp3"];
const MAP = "player: { sprite: 0, position: [0, 0] }\nmap: |\n  .c\n";
const po = (text: string) => `msgctxt "interface:player.close"\nmsgid "Close"\nmsgstr "${text}"\n`;
const withObject = (config: string): Files => ({
  ...story(["enter_map m"]),
  "maps/m.map.yaml": `${MAP}templates: { c: { sprite: 1, type: jar } }`,
  "objects/jar/config.js": `export default { ${config} };`,
});
const CASES: [string, Files, string[]][] = [
  ["nothing", HELLO, []],
  ["a line", story([`bg "${A}"`]), [A]],
  ["a variable", story(['set x (text_field "Where?")', "bg $x"]), [A, B, C]],
  ["a variable under meanwhile", story(['set x "?"', "meanwhile bg $x"]), [A, B, C]],
  ["a template", story(['set x "b"', '"%{$x}"', 'bg "img/%{$x}.png"']), [A, B]],
  ["a template's folder", story(['set x "b"', `"<img src='none/%{$x}.png'>"`]), []],
  ["pieces", story(['set x (concat "other/c" ".jpg")', '"%{$x}"']), [C]],
  ["a computed extension", story(['set x (join "." "c" "jpg")', '"%{$x}"']), [C]],
  ["HTML", story([`"<img src='img/b.png'>"`]), [B]],
  ["computed HTML", story(['set x "?"', `"<img src='%{$x}'>"`]), [A, B, C, SOUND]],
  ["JavaScript", story([`set x (run_js "'b' + '.jpg'")`, '"%{$x}"']), [C]],
  ["JavaScript that cuts", story([`set x (run_js "'z.png'.replace('z', 'b')")`, '"%{$x}"']), [A, B]],
  ["the config", { ...HELLO, "config/audio.yaml": "files: { s: { src: s.mp3 } }" }, [SOUND]],
  ["a theme", { ...HELLO, "css/a.css": "a { background: url(/img/a%201.png) }" }, [A]],
  ["a page", { ...HELLO, "a.md": "---\nimage: other/c.jpg\n---\n![](img/a%201.png)" }, [A, C]],
  ["a translation", { ...HELLO, "strings/strings_de.yaml": `strings: { a: '<img src="img/b.png">' }` }, [B]],
  ["keep", { ...HELLO, "config/publish.yaml": 'keep: [other, "**/*.mp3"]' }, [C, SOUND]],
  ["a map", {
    ...story(["enter_map m"]),
    "maps/m.map.yaml": `${MAP}templates: { c: { sprite: 1, dialog: "<img src='img/b.png'>" } }`,
  }, [B]],
  ["a PO file", { ...HELLO, "locales/de.po": po("<img src='img/b.png'>") }, [B]],
  ["an object's sound", withObject('onCollide: (self, { world }) => world.playSound(self.name + ".mp3")'), [SOUND]],
  ["an object's text", withObject("onCollide: (self) => self.say(`<img src=${self.a}/${self.b}.jpg>`)"), [C]],
  ["an object's data", withObject('state: { pictures: { "img/b.png": 1 } }'), [B]],
  [
    "computed data",
    story(['set x "d"', 'set y (load_data "%{$x}.yaml")', "bg $y.to"], {
      "public/d.yaml": "to: img/b.png",
    }),
    [A, B, C],
  ],
];

Deno.test("a picture or sound is published if and only if something can name it", async () => {
  for (const [name, files, expected] of CASES) {
    const paths = await published({ ...files, ...inPublic([A, B, C, SOUND]) }).catch((error) => [String(error)]);
    assert.deepEqual(paths, expected, name);
  }
});

Deno.test("the pictures of a srcset and an image-set are published, and named by their published paths", async () => {
  using game = tempFolder({
    ...HELLO,
    ...inPublic(["a.png", "b.png", "c.png"]),
    "d.png": "beside the page",
    "about.md": '<img alt="" srcset="a.png, d.png 2x,b.png 3x">',
    "css/a.css": 'a { background: image-set("c.png" 1x type("image/png"), url("a.png") 2x) }',
  });
  const site = await buildGame(game.path);
  const [a, b, c, d] = [..."abcd"].map((name) => [...site.keys()].find((path) => path.includes(`/${name}.`)));
  assert.ok(textOf(site, "about/index.html").includes(`srcset="../${a}, ../${d} 2x,../${b} 3x"`));
  const styles = [...site.keys()].filter((path) => path.endsWith(".css")).map((path) => textOf(site, path));
  assert.ok(styles.join().includes(`image-set(url(../${c}) 1x type("image/png"),url(../${a}) 2x)`));
});

Deno.test("a name is found wherever it stands, and whichever part of it is computed", async () => {
  const piece = fc.string({ unit: fc.constantFrom(..."aB1_-. é猫(/"), maxLength: 8 });
  await fc.assert(
    fc.property(piece, piece, piece, fc.constantFrom("", 'x "', "<img src=", "\\n"), (head, middle, tail, before) => {
      const path = `d${head}m${middle}t${tail}.png`;
      for (const written of [path, encodeURI(path), `d${head}%{x}t${tail}.png`, `d${head}\${x}.png`]) {
        const mentions = new Mentions(["png"]);
        mentions.add(`${before}${written}">`);
        assert.ok(mentions.canName(path), written);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("a link out of the game is left out with a warning, as is a pattern that matches nothing", async () => {
  using outside = tempFolder({ "private.txt": "private" });
  using game = tempFolder({ ...HELLO, "public/a.txt": "mine", "config/publish.yaml": "keep:\n  - img/*" });
  symlinkSync(join(outside.path, "private.txt"), join(game.path, "public/out.txt"));
  symlinkSync(outside.path, join(game.path, "public/folder"));
  symlinkSync("a.txt", join(game.path, "public/in.txt"));
  const { files, diagnostics } = await renderGame(game.path);
  assert.deepEqual(Object.keys(manifestIn(textOf(files!, "index.html")).assets), ["a.txt", "in.txt"]);
  assert.deepEqual(diagnostics.map(({ code, line }) => `${code} ${line}`).sort(), [
    "linked-file 1",
    "linked-file 1",
    "missing-file 2",
  ]);
});
