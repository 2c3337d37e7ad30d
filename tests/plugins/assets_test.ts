import assert from "node:assert/strict";
import { assetFile, type Manifest, resourceFile } from "../../src/format/manifest.ts";
import { tempFolder } from "../support/files.ts";
import { buildGame, HELLO, textOf } from "../support/site.ts";

Deno.test("the manifest leads to each public file and resource, and no source is published", async () => {
  using game = tempFolder({
    "scripts/main.narrat": 'main:\n  bg "img/café 1.png"\n  "Hello."\n',
    "public/img/cafe\u0301 1.png": "picture",
    "public/robots.txt": "robots",
    "public/.secret": "secret",
  });
  const files = await buildGame(game.path);
  const manifest: Manifest = JSON.parse(textOf(files, "index.html").match(/id="storykiln-manifest">(.*?)</)![1]);
  assert.equal(textOf(files, assetFile("img/café 1.png", manifest.assets["img/café 1.png"])), "picture");
  assert.equal(textOf(files, "robots.txt"), "robots");
  assert.match(Object.values(manifest.resources).map((hash) => textOf(files, resourceFile(hash))).join(), /Hello\./);
  assert.deepEqual([...files.keys()].filter((path) => /secret|narrat/.test(path)), []);
});

Deno.test("an asset's name changes with its content, and the others keep theirs", async () => {
  const game = { ...HELLO, "config/common.yaml": "images: { a: a.png, b: b.png }" };
  using first = tempFolder({ ...game, "public/a.png": "one", "public/b.png": "same" });
  using second = tempFolder({ ...game, "public/a.png": "two", "public/b.png": "same" });
  const [before, after] = await Promise.all([buildGame(first.path), buildGame(second.path)]);
  assert.deepEqual([...after.keys()].filter((path) => !before.has(path)), ["assets/a.3fc4ccfe.png"]);
});
