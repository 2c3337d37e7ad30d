import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { renderMap } from "../../../../src/build/maps/bake/render/render_map.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { readMap } from "../../../../src/build/maps/tiled/read_map.ts";
import { storykiln } from "../../../support/cli.ts";
import { type Files, tempFolder } from "../../../support/files.ts";
import { GOLD, GRASS, object, objectLayer, png, properties, SHEET, STONE, WATER } from "../../../support/maps.ts";
import { tileLayer, tileset, tmx } from "../../../support/maps.ts";
import { decode } from "../../../support/pictures.ts";

const NAMES = new Map(
  [[GRASS, "."], [STONE, "#"], [GOLD, "$"], [WATER, "~"]].map(([rgb, name]) => [`${rgb},255`, name]),
);

async function render(text: string, files: Files = {}, objects = true) {
  using folder = tempFolder({ "a.tmx": text, "sheet.png": SHEET, ...files });
  const report = new Report();
  const { width, height, data } = await renderMap(readMap(join(folder.path, "a.tmx"), report), report, { objects });
  const pixel = (x: number, y: number) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  const symbol = (x: number, y: number) => pixel(x, y)[3] ? NAMES.get(pixel(x, y).join()) ?? "?" : "_";
  /** One symbol for the middle of each square of `step` pixels, as `tileLayer` takes them. */
  const sketch = (step: number) => {
    const middles = (length: number) => Array.from({ length: length / step }, (_, at) => at * step + step / 2);
    return middles(height).map((y) => middles(width).map((x) => symbol(x, y)).join("")).join(" ");
  };
  return { width, height, pixel, sketch, findings: report.diagnostics.map(({ message }) => message) };
}

const withCells = (text: string, width: number, height: number) =>
  text.replace('tilewidth="16" tileheight="16">', `tilewidth="${width}" tileheight="${height}">`);

Deno.test("what only matters to a game neither changes the picture nor is reported", async () => {
  const text = tmx(
    tileLayer("###", "", properties({ hidden: true })) + objectLayer(
      object(1, 0, 0, 'type="player" gid="3"', { speed: -1, facing: "north" }),
      object(2, 1, 0, 'gid="4"', { onEnter: true, hidden: true }),
      object(3, 2, 0, 'gid="4" visible="0"'),
    ),
  );
  const { sketch, findings } = await render(text);
  assert.deepEqual([sketch(16), findings], ["$~#", []]);
  assert.equal((await render(text, {}, false)).sketch(16), "###");
});

Deno.test("image layers and the offsets of tile layers extend the picture, also when hidden", async () => {
  const image = '<imagelayer visible="0" offsetx="-16" offsety="16"><image source="sheet.png"/></imagelayer>';
  const { sketch } = await render(tmx(tileLayer("$") + tileLayer("#", 'visible="0" offsety="-16"') + image));
  assert.equal(sketch(16), "____ _$__ ____");
});

Deno.test("a staggered map drops an odd pixel, and a single shifted line is cut off", async () => {
  const staggered = 'orientation="staggered" staggeraxis="y" staggerindex="even"';
  assert.equal((await render(withCells(tmx(tileLayer("$"), tileset(), staggered), 17, 17))).sketch(8), "_$ _$");
});

Deno.test("a tile at the grid's size fills its cell, or fits in its middle", async () => {
  const sized = (fill: string) =>
    withCells(tmx(tileLayer("$#"), tileset().replace("<tileset", `<tileset tilerendersize="grid" ${fill}`)), 16, 8);
  const stretched = await render(sized(""));
  assert.deepEqual([stretched.sketch(4), stretched.findings], ["$$$$#### $$$$####", []]);
  assert.equal((await render(sized('fillmode="preserve-aspect-fit"'))).sketch(4), "_$$__##_ _$$__##_");
});

Deno.test("a resized tile object keeps its proportions if its tileset says so", async () => {
  const layers = tileLayer("__") + objectLayer('<object id="1" gid="3" y="16" width="32" height="16"/>');
  const fitting = tileset().replace("<tileset", '<tileset fillmode="preserve-aspect-fit"');
  assert.equal((await render(tmx(layers))).sketch(8), "$$$$ $$$$");
  assert.equal((await render(tmx(layers, fitting))).sketch(8), "_$$_ _$$_");
});

Deno.test("a collection shows parts of images, and a frame is stretched to its tile", async () => {
  const part = (id: number, x: number, size: number, inner = "") =>
    `<tile id="${id}" x="${x}" y="0" width="${size}" height="${size}"><image source="sheet.png"/>${inner}</tile>`;
  const tiles = part(0, 24, 16) + part(1, 0, 16, '<animation><frame tileid="7" duration="9"/></animation>') +
    part(7, 48, 4);
  const collection = `<tileset firstgid="1" name="parts" tilewidth="16" tileheight="16">${tiles}</tileset>`;
  assert.equal((await render(tmx(tileLayer(".#"), collection))).sketch(8), "#$~~ #$~~");
});

Deno.test("a scaled tile never shows its neighbour in the sheet or the atlas", async () => {
  const layers = tileLayer("~#. ___ ___") +
    objectLayer('<object id="1" gid="3" x="0" y="48" width="47.3" height="48"/>');
  const { pixel } = await render(tmx(layers));
  for (let at = 0; at < 47; at++) {
    for (const edge of [pixel(at, 0), pixel(at, 47), pixel(0, at), pixel(46, at)]) {
      assert.deepEqual(edge, [...GOLD, 255]);
    }
  }
});

Deno.test("texts and shapes are drawn where they stand, and a text is cut off at its box", async () => {
  const text = '<text wrap="1" color="#ff0000">MM &lt;M&gt; &amp; MM MM</text>';
  const { pixel, width } = await render(tmx(
    tileLayer("____ ____") + objectLayer(`<object id="1" width="32" height="16">${text}</object>`, object(2, 3, 0)),
  ));
  const ink = Array.from({ length: width * 32 }, (_, at) => [at % width, Math.floor(at / width)])
    .filter(([x, y]) => pixel(x, y)[3] > 0 && pixel(x, y)[0] > 200 && pixel(x, y)[1] === 0);
  assert.ok(ink.length > 20 && ink.every(([x, y]) => x < 32 && y < 16), `${ink.length} red pixels`);
  assert.deepEqual([pixel(56, 0), pixel(56, 24)[3]], [[160, 160, 164, 255], 0]);
});

Deno.test("an infinite map is drawn in whole blocks, also left of and above its origin", async () => {
  const chunk = '<chunk x="-17" y="-1" width="2" height="1">3,4</chunk>';
  const layer = `<layer width="1" height="1"><data encoding="csv">${chunk}</data></layer>`;
  const { sketch } = await render(tmx(layer, tileset(), 'orientation="orthogonal" infinite="1"'));
  assert.deepEqual(sketch(16).split(" "), [...Array(15).fill("_".repeat(32)), `${"_".repeat(15)}$~${"_".repeat(15)}`]);
});

Deno.test("a tint lightens a translucent pixel, as in Tiled", async () => {
  const background = { r: 0, g: 0, b: 0, alpha: 0.2 };
  const sheet = await sharp({ create: { width: 64, height: 16, channels: 4, background } }).png().toBuffer();
  const { pixel } = await render(tmx(tileLayer("._", 'tintcolor="#ff0000"') + tileLayer("_.")), { "sheet.png": sheet });
  assert.deepEqual([pixel(0, 0), pixel(16, 0)], [[205, 0, 0, 51], [0, 0, 0, 51]]);
});

Deno.test("a blend mode and an oblique map are named", async () => {
  const { findings } = await render(tmx(tileLayer(".", 'name="glow" mode="add"') + tileLayer(".", 'mode="normal"')));
  assert.deepEqual(findings, ['The layer "glow" is drawn normally: the blend mode "add" is not supported.']);
  await assert.rejects(render(tmx(tileLayer("."), tileset(), 'orientation="oblique"')), /Oblique maps are not/);
});

Deno.test("a picture past the limit is refused", async () => {
  await assert.rejects(render(tmx(tileLayer(".", 'offsetx="20000" offsety="20000"'))), {
    message: "The picture would be 20016 × 20016 pixels. The limit is 268435456 pixels, and 65535 a side.",
  });
});

Deno.test("the command writes a PNG, but never over one of the map's images", async () => {
  const unused = '<tileset firstgid="9" name="b" tilewidth="1" tileheight="1"><image source="b.png"/></tileset>';
  const other = await png(1, 1, () => WATER);
  const text = tmx(tileLayer(".") + objectLayer(object(1, 0, 0, 'gid="3"')), tileset() + unused);
  using folder = tempFolder({ "a.tmx": text, "sheet.png": SHEET, "b.png": other });
  const run = (...args: string[]) => storykiln(["render", "a.tmx", "--out", ...args], { cwd: folder.path });
  assert.deepEqual(await run("out/a.png", "--no-objects"), { code: 0, stdout: "", stderr: "" });
  assert.deepEqual([...(await decode(join(folder.path, "out/a.png"))).data.subarray(0, 3)], GRASS);
  const [source, jpeg] = [await run("b.png"), await run("a.jpg")];
  assert.deepEqual([source.code, jpeg.code, existsSync(join(folder.path, "a.jpg"))], [2, 2, false]);
  assert.match(source.stderr, /Cannot write "b\.png": it is one of the files that the map is made of\./);
  assert.match(jpeg.stderr, /--out must end in \.png, but is "a\.jpg"\./);
  assert.deepEqual(new Uint8Array(readFileSync(join(folder.path, "b.png"))), other);
});
