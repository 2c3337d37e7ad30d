import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import sharp from "sharp";
import { assetFile } from "../../../src/format/manifest.ts";
import { story } from "../../browser/player/support.ts";
import { tempFolder } from "../../support/files.ts";
import { manifestIn } from "../../support/pages.ts";
import { decode, differingPixels } from "../../support/pictures.ts";
import { renderGame, textOf } from "../../support/site.ts";

/** 96 by 64 pixels, of which the left half is half transparent. */
function picture(colour: (x: number, y: number) => number[]) {
  const pixels = Array.from(
    { length: 96 * 64 },
    (_, at) => [...colour(at % 96, at / 96 | 0), at % 96 < 48 ? 128 : 255],
  );
  return sharp(new Uint8Array(pixels.flat()), { raw: { width: 96, height: 64, channels: 4 } });
}

const painting = () => picture((x, y) => [2 * x + (x * y * 7919) % 5, 3 * y, x + y]);
const loose = { compressionLevel: 0 };

/** Marks a PNG as animated. */
function animated(png: Buffer): Buffer {
  const chunk = Buffer.from("\0\0\0\x08acTL\0\0\0\x02\0\0\0\0\0\0\0\0", "latin1");
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 16)), 16);
  return Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
}

Deno.test("optimised pictures are smaller, and keep what matters of each kind", async () => {
  const sources = {
    "art.png": await picture((x, y) => [x & 64, y & 32, (x ^ y) & 1 ? 255 : 0]).png(loose).toBuffer(),
    "painting.png": await painting().png(loose).toBuffer(),
    "mask.png": await painting().flop().png(loose).toBuffer(),
    "turned.jpg": await painting().withMetadata({ orientation: 6 }).jpeg({ quality: 100 }).toBuffer(),
    "rough.jpg": await sharp({
      create: {
        width: 256,
        height: 256,
        channels: 3,
        background: "grey",
        noise: { type: "gaussian", mean: 128, sigma: 60 },
      },
    })
      .jpeg({ quality: 5 }).toBuffer(),
    "moving.png": animated(await painting().png(loose).toBuffer()),
    "cut.png": (await painting().png(loose).toBuffer()).subarray(0, 900),
    "empty.jpg": Buffer.from(""),
  };
  using game = tempFolder(story(Object.keys(sources).map((name) => `bg ${name}`), {
    ...Object.fromEntries(Object.entries(sources).map(([name, bytes]) => [`public/${name}`, bytes])),
    "config/publish.yaml": "optimizeImages: true\nimageQuality: 80",
    "config/stage.yaml": "transitions: { mist: { mask: mask.png } }",
  }));
  const { files, diagnostics } = await renderGame(game.path);
  assert.deepEqual(diagnostics.map(({ severity, code, file }) => [severity, code, file.split("/").at(-1)]).sort(), [
    ["warning", "bad-image", "cut.png"],
    ["warning", "bad-image", "empty.jpg"],
  ]);
  const { assets } = manifestIn(textOf(files!, "index.html"));
  const result = (name: string) => Buffer.from(files!.get(assetFile(name, assets[name]))!);
  const changed = async (name: keyof typeof sources, tolerance = 0) =>
    differingPixels(await decode(result(name)), await decode(sources[name]), tolerance);
  for (const name of ["art.png", "painting.png", "mask.png", "turned.jpg"] as const) {
    assert.match(assetFile(name, assets[name]), /^assets\/\w+\.\w{8}\.webp$/);
    assert.ok(result(name).length < sources[name].length, name);
  }
  assert.deepEqual([await changed("art.png"), await changed("mask.png"), await changed("painting.png", 16)], [0, 0, 0]);
  assert.ok(await changed("painting.png") > 0);
  const { width, height, exif } = await sharp(result("turned.jpg")).metadata();
  assert.deepEqual([width, height, exif], [64, 96, undefined]);
  for (const name of ["rough.jpg", "moving.png", "cut.png"] as const) assert.deepEqual(result(name), sources[name]);
});
