/** Draws baked maps with the player's own geometry, and compares them with the pictures that Tiled draws. */
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { bakeMap } from "../../src/bake/bake_map.ts";
import { flattenLayers } from "../../src/bake/flatten_layers.ts";
import { Report } from "../../src/content/diagnostics.ts";
import type { BakedMap } from "../../src/format/baked_map.ts";
import { MapPainter } from "../../src/format/map_painter.ts";
import { boundsOf, type Box, cornersOf, transformPoint } from "../../src/format/shapes.ts";
import { readMap } from "../../src/tiled/read_map.ts";
import { hasShared, SHARED } from "../support/files.ts";

const MAPS = join(SHARED, "conformance/maps");

/** Blending rounds, and tiles turned by 60° have a few pixels on the edge between two of their own. */
const ROUNDING = 3;
const STRAY_PIXELS: Record<string, number> = { "test_hexagonal_tile_60x60x30.tmx": 100 };

const decode = (image: string | Uint8Array) => sharp(image).ensureAlpha().raw().toBuffer({ resolveWithObject: true });

/** Premultiplied RGBA. */
async function draw(map: BakedMap, images: Uint8Array[], view: Box) {
  const pages = await Promise.all(images.map(decode));
  const pixels = new Float32Array(view.width * view.height * 4);
  let opacity = 1;
  const painter = new MapPainter(map, (tile, [a, b, c, d, left, top], x, y) => {
    const [e, f] = [left + x - view.x, top + y - view.y];
    const box = boundsOf(cornersOf({ ...tile, x: 0, y: 0 }).map((at) => transformPoint([a, b, c, d, e, f], at)));
    const { data, info } = pages[tile.page];
    for (let row = Math.max(0, Math.floor(box.y)); row < Math.min(view.height, box.y + box.height); row++) {
      for (let column = Math.max(0, Math.floor(box.x)); column < Math.min(view.width, box.x + box.width); column++) {
        // The matrix only turns and flips, so its transpose undoes it.
        const u = Math.floor(a * (column + 0.5 - e) + b * (row + 0.5 - f));
        const v = Math.floor(c * (column + 0.5 - e) + d * (row + 0.5 - f));
        if (u < 0 || v < 0 || u >= tile.width || v >= tile.height) continue;
        const from = ((tile.y + v) * info.width + tile.x + u) * 4;
        const to = (row * view.width + column) * 4;
        const alpha = data[from + 3] / 255 * opacity;
        for (let channel = 0; channel < 4; channel++) {
          pixels[to + channel] += ((channel < 3 ? data[from + channel] : 255) - pixels[to + channel]) * alpha;
        }
      }
    }
  });
  for (const layer of map.layers) {
    opacity = layer.opacity;
    if (layer.kind !== "objects") painter.paintLayer(layer, view);
  }
  return pixels;
}

const files = hasShared ? readdirSync(MAPS, { recursive: true, encoding: "utf8" }).sort() : [];
for (const file of files.filter((name) => /\.tm[xj]$/.test(name))) {
  const picture = join(MAPS, file.replace(/tm[xj]$/, "expected.png"));
  if (!existsSync(picture)) continue;
  Deno.test(`${file}, drawn from its baked form, looks as in Tiled`, async () => {
    const model = readMap(join(MAPS, file), new Report());
    const { baked, makeImages } = await bakeMap(model, "map", new Report());
    const { data, info: { width, height } } = await decode(picture);
    // Tiled's picture also holds what image layers and the offsets of tile layers put left of and above the grid.
    const layers = flattenLayers(model.layers);
    const start = (axis: "x" | "y", repeats: "repeatX" | "repeatY") => {
      const images = layers.filter(({ layer }) => layer.kind === "image" && !layer[repeats]);
      const tiles = layers.filter(({ layer }) => layer.kind === "tiles");
      return Math.min(baked.bounds[axis], ...images.map(({ offset }) => offset[axis])) +
        Math.min(0, ...tiles.map(({ offset }) => offset[axis]));
    };
    const view = { x: start("x", "repeatX"), y: start("y", "repeatY"), width, height };
    const pixels = await draw(baked, await makeImages(), view);
    let wrong = 0;
    for (let at = 0; at < data.length; at += 4) {
      const differs = (channel: number) =>
        Math.abs(pixels[at + channel] - (channel < 3 ? data[at + channel] : 255) * data[at + 3] / 255) > ROUNDING + 0.5;
      if (differs(0) || differs(1) || differs(2) || differs(3)) wrong++;
    }
    assert.ok(wrong <= (STRAY_PIXELS[file] ?? 0), `${wrong} pixels differ`);
  });
}
