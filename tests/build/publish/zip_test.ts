import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import sharp from "sharp";
import build from "../../../src/cli/build.ts";
import { itchFaults } from "../../../src/cli/support/build_zip.ts";
import { wholeGame } from "../../browser/publishing/support.ts";
import { PROJECT, tempFolder } from "../../support/files.ts";
import { HELLO, readTree } from "../../support/site.ts";

async function buildIn(game: string, out: string, env: Record<string, string>): Promise<string> {
  const main = ["run", "-A", "--config", join(PROJECT, "deno.json"), join(PROJECT, "src/cli/main.ts")];
  const args = [...main, "build", game, "--dest", "site", "--zip", "game.zip"];
  const { code, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd: out, env }).output();
  assert.equal(code, 0, Buffer.from(stderr).toString());
  return Buffer.from(stderr).toString();
}

Deno.test("the same content gives the same site and ZIP in any folder, order, time, locale and cache", async () => {
  const png = await sharp({ create: { width: 64, height: 64, channels: 3, background: "red" } }).png().toBuffer();
  const files = wholeGame({
    "config/publish.yaml": "offline: true\noptimizeImages: true",
    "notes/Äb.md": "![](I.png) ![](ı.png) [Home](/) [About](/about/#top) [Elsewhere](/none/)",
    "public/I.png": png,
    "public/ı.png": png,
    "public/unused.png": png,
  });
  using first = tempFolder(files);
  using second = tempFolder(Object.fromEntries(Object.entries(files).reverse().map(([p, c]) => [`a b/c/${p}`, c])));
  for (const path of Object.keys(files)) utimesSync(join(first.path, path), 1e9, 1e9);
  using one = tempFolder();
  using two = tempFolder();
  using cache = tempFolder();
  const STORYKILN_CACHE = cache.path;
  const summary = await buildIn(first.path, one.path, { STORYKILN_CACHE, TZ: "Pacific/Kiritimati", LC_ALL: "C" });
  assert.ok(readdirSync(join(cache.path, "images")).length > 0);
  await buildIn(join(second.path, "a b/c"), two.path, { STORYKILN_CACHE, TZ: "America/Adak", LC_ALL: "tr_TR.UTF-8" });
  const [before, after] = [readTree(one.path), readTree(two.path)];
  assert.deepEqual(Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]), []);

  const site = readTree(join(one.path, "site"));
  const packed = Object.entries(unzipSync(readFileSync(join(one.path, "game.zip"))));
  assert.deepEqual(
    Object.fromEntries(packed.map(([path, bytes]) => [path, Buffer.from(bytes).toString("latin1")])),
    site,
  );
  assert.ok("index.html" in site && "sw.js" in site);
  const links = [...site["notes/Äb/index.html"].matchAll(/<a [^>]*href="([^"]*)"/g)].map(([, url]) => url);
  assert.deepEqual(links.filter((url) => !url.endsWith("/index.html")), ["../../about/index.html#top", "../../none/"]);
  assert.match(summary, /First visit +\d+\.\d kB gzipped/);
  assert.match(summary, /Sizes +story [\d.]+ kB, pictures [\d.]+ kB, audio [\d.]+ kB/);
  assert.match(summary, /Left out +1 file that nothing names: "unused.png"/);
  assert.match(summary, /Times +config \d+ ms, maps \d+ ms/);
});

Deno.test("a ZIP is refused where it would destroy something or end up in a site", async () => {
  using game = tempFolder({ ...HELLO, "notes.txt": "mine" });
  const dest = join(game.path, "_site");
  for (
    const [zip, reason] of [["_site/a.zip", /inside/], ["public/a.zip", /public/], ["notes.txt", /no ZIP/]] as const
  ) {
    await assert.rejects(build(game.path, { dest, zip: join(game.path, zip) }), reason);
  }
  assert.deepEqual(readdirSync(game.path).sort(), ["notes.txt", "scripts"]);
});

Deno.test("each of itch.io's limits is told once it is passed", () => {
  const site = (count: number, length: number, size: number) =>
    new Map([
      ["index.html", size],
      ["a".repeat(length), size],
      ...Array.from({ length: count - 2 }, (_, n) => [`${n}`, 100e3] as const),
    ]);
  assert.deepEqual(itchFaults(site(1000, 240, 200e6)), []);
  assert.match(itchFaults(site(1001, 241, 201e6)).join("\n"), /has 1001\.\n.* has 241\.\n.*200 MB.*\n.*500 MB/);
  assert.match(itchFaults(new Map()).join(), /index\.html/);
});
