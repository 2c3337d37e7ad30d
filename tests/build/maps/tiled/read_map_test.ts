import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { deflateSync, gzipSync, zstdCompressSync } from "node:zlib";
import * as fc from "fast-check";
import { ContentError, Report } from "../../../../src/build/source/diagnostics.ts";
import { cellAt, FLIP_HORIZONTAL, mapBounds } from "../../../../src/build/maps/tiled/cells.ts";
import type { ObjectLayer, TileLayer } from "../../../../src/build/maps/tiled/model.ts";
import { readMap } from "../../../../src/build/maps/tiled/read_map.ts";
import { gidsOf, layer, mapOf, readerOf, tmx } from "./fixtures.ts";

const GIDS = [1, 0, FLIP_HORIZONTAL + 2, 16];
const BYTES = Buffer.from(Uint32Array.from(GIDS).buffer);

function packed(bytes: Buffer, compression: string): string {
  const data = `<data encoding="base64" compression="${compression}">\n  ${bytes.toString("base64")}\n</data>`;
  return tmx(2, 2, `<layer name="a">${data}</layer>`);
}

function faultOf(text: string, files: Record<string, string> = {}): string {
  try {
    mapOf(text, files);
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    return `${error.at.file.slice(6)}:${error.at.line}:${error.at.column} ${error.message}`;
  }
  return "no fault";
}

function tmj(layers: string): string {
  return `{"width": 2, "height": 2, "tilewidth": 8, "tileheight": 8, "note": "{ \\" {",
"tilesets": [{"firstgid": 1, "source": "tiles.tsx"}],
"layers": [${layers}]}`;
}

Deno.test("every encoding of layer data gives the same cells", () => {
  const texts = [
    tmx(2, 2, layer("a", GIDS)),
    tmx(2, 2, layer("a", `\n${GIDS.join(" ,\n")},\n`)),
    tmx(2, 2, layer("a", `1,0,<!-- <data encoding="csv">7 -->${GIDS[2]},16`)),
    tmx(2, 2, `<layer name="a"><data>${GIDS.map((gid) => `<tile gid="${gid}"/>`).join("")}</data></layer>`),
    packed(BYTES, ""),
    packed(deflateSync(BYTES), "zlib"),
    packed(gzipSync(BYTES), "gzip"),
    packed(zstdCompressSync(BYTES), "zstd"),
    tmj(`{"type": "tilelayer", "name": "a", "data": [${GIDS}]}`),
    tmj(`{"type": "tilelayer", "name": "a", "encoding": "base64", "data": "${BYTES.toString("base64")}"}`),
  ];
  for (const text of texts) assert.deepEqual(gidsOf(mapOf(text), "a"), GIDS, text);
});

Deno.test("the chunks of an infinite map keep their places", () => {
  const chunks =
    `<chunk x="-16" y="-2" width="2" height="1">1,2</chunk><chunk x="3" y="0" width="1" height="1">3</chunk>`;
  const map = mapOf(tmx(9, 9, layer("a", chunks), `infinite="1"`));
  const cells = [[-16, -2], [-15, -2], [3, 0], [0, 0]].map(([x, y]) => cellAt(map.layers[0] as TileLayer, x, y));
  assert.deepEqual(cells, [1, 2, 3, 0]);
  assert.deepEqual(mapBounds(map), { x: -16, y: -16, width: 32, height: 32 });
});

Deno.test("an object takes from its template what it does not state, and all files read are recorded", () => {
  const template =
    `<template><tileset firstgid="5" source="../tiles.tsx"/><object name="cat" type="Pet" gid="7"/></template>`;
  const objects = `<objectgroup><object template="t/cat.tx" name="Tom" x="3"/></objectgroup>`;
  const map = mapOf(tmx(1, 1, objects), { "t/cat.tx": template });
  const [{ id, name, className, x, width, tile }] = (map.layers[0] as ObjectLayer).objects;
  assert.deepEqual([id, name, className, x, width, tile?.id], [1, "Tom", "Pet", 3, 8, 2]);
  assert.equal(tile?.tileset, map.tilesets[0].tileset);
  assert.deepEqual([...map.sources], ["/game/map.tmx", "/game/tiles.tsx", "/game/t/cat.tx"]);
});

Deno.test("faults in XML and in values name their place, also after layer data", () => {
  const data = layer("😀", "\n1,2,\n3,4\n");
  assert.equal(
    faultOf(tmx(2, 2, `${data}\n <group opacity="half"/>`)),
    `map.tmx:8:2 The "opacity" of this group must be a number, but is "half".`,
  );
  assert.equal(
    faultOf(tmx(2, 2, `${data}\n<group a=1/>`)),
    "map.tmx:8:10 This is not well-formed XML: Attribute value expected.",
  );
  assert.match(faultOf(tmx(2, 2, "").replace("orthogonal", "isometrc")), /Did you mean "isometric"\?$/);
  assert.equal(faultOf(tmx(2, 2, `<tileset firstgid="30" source="no.tsx"/>`)), `map.tmx:4:1 No "/game/no.tsx".`);
  assert.equal(
    faultOf(tmx(1, 1, ""), { "tiles.tsx": "\n<tileset/>" }),
    `tiles.tsx:2:1 This tileset has no "tilewidth".`,
  );
  assert.match(
    faultOf(tmx(1, 1, `<objectgroup><object template="a.tx"/></objectgroup>`), {
      "a.tx": `<template><object template="a.tx"/></template>`,
    }),
    /^a.tx:1:11 .* refers to itself/,
  );
});

Deno.test("faults in JSON name their place", () => {
  assert.equal(faultOf(tmj(`{"type": "tiles"}`)), `map.tmx:3:12 There is no layer type "tiles".`);
  assert.equal(faultOf(tmj(`1,]`)), `map.tmx:3:14 This is not valid JSON: "]" is not expected here.`);
  assert.equal(faultOf(`{"width": 2`), "map.tmx:1:12 This is not valid JSON: it ends too early.");
  assert.equal(
    faultOf(tmj(`{"type": "tilelayer", "name": "a", "data": [1, -2]}`)),
    `map.tmx:3:12 The layer "a" has -2 in place of a gid.`,
  );
});

Deno.test("bad layer data names the layer and the cause", () => {
  const csv = (text: string) => faultOf(tmx(2, 2, layer("a", text)));
  assert.equal(
    csv("\n1,2,\n3,22"),
    `map.tmx:6:3 The layer "a" at 1, 1 has the gid 22, which is outside every tileset.`,
  );
  assert.equal(csv("\n1,2,\nx,4"), `map.tmx:6:1 The layer "a" has "x" in place of a gid.`);
  assert.match(csv("1,2 3,4,5"), /has "2 3" in place/);
  assert.match(csv("1,,3,4"), /has "" in place/);
  assert.match(csv("1,4294967297,3,4"), /has "4294967297" in place/);
  assert.equal(csv("1,2,3"), `map.tmx:4:17 The layer "a" has 3 cells, but needs 4.`);
  assert.match(csv("1,2,3,4,5"), /has 5 cells, but needs 4/);
  assert.match(faultOf(packed(BYTES.subarray(0, 15), "")), /has 3 cells, but needs 4/);
  assert.match(faultOf(packed(deflateSync(BYTES).subarray(0, 9), "zlib")), /zlib data that is damaged or cut short/);
  assert.match(faultOf(packed(BYTES, "lzma")), /must be one of zlib, gzip, zstd, but is "lzma"/);
});

Deno.test("a tile that was removed from a collection is outside every tileset", () => {
  const tiles = [0, 2].map((id) => `<tile id="${id}"><image source="${id}.png"/></tile>`).join("");
  const collection = `<tileset firstgid="30" tilewidth="8" tileheight="8" tilecount="2">${tiles}</tileset>`;
  assert.deepEqual(gidsOf(mapOf(tmx(2, 1, collection + layer("a", [30, 32]))), "a"), [30, 32]);
  assert.match(faultOf(tmx(2, 1, collection + layer("a", [30, 31]))), /has the gid 31/);
});

Deno.test("sizes past a limit are refused", () => {
  assert.equal(
    faultOf(tmx(100000, 100000, layer("a", "1"))),
    "map.tmx:1:1 The map spans 100000 x 100000 cells, and the limit is 67108864 cells.",
  );
  const far = [0, 99999].map((at) => `<chunk x="${at}" y="${at}" width="1" height="1">1</chunk>`).join("");
  assert.match(faultOf(tmx(1, 1, layer("a", far), `infinite="1"`)), /The layer "a" spans 100000 x 100000 cells/);
  for (const [compress, name] of [[deflateSync, "zlib"], [zstdCompressSync, "zstd"]] as const) {
    assert.match(faultOf(packed(compress(Buffer.alloc(1 << 20)), name)), /holds more than its 4 cells/);
  }
  for (const depth of [200, 50000]) {
    assert.match(faultOf(tmx(1, 1, "<group>".repeat(depth) + "</group>".repeat(depth))), /more than 100 levels deep/);
  }
});

Deno.test("a damaged file is read or refused, and never crashes the reader", async () => {
  const texts = [tmx(2, 2, layer("a", GIDS)), tmj(`{"type": "tilelayer", "name": "a", "data": [${GIDS}]}`)];
  const noise = fc.string({ unit: fc.constantFrom(...`<>/"{}[],:-.019ae `), maxLength: 3 });
  await fc.assert(
    fc.property(fc.constantFrom(...texts), fc.nat(300), fc.nat(8), noise, (text, at, length, insert) => {
      assert.match(faultOf(text.slice(0, at) + insert + text.slice(at + length)), /^no fault$|^\S+:\d+:\d+ \S/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("a fault inside a layer names the innermost layer", () => {
  assert.equal(
    faultOf(tmx(1, 1, `<group name="all"><objectgroup name="props"><object gid="99"/></objectgroup></group>`)),
    `map.tmx:4:45 In the layer "props": This object has the gid 99, which is outside every tileset.`,
  );
  assert.match(faultOf(packed(BYTES, "lzma")), /In the layer "a": The "compression"/);
});

Deno.test("what has no effect is named in a warning", () => {
  const wide = `<layer name="a" x="1" width="2" height="1"><data encoding="csv">0,1</data></layer>`;
  const text = tmx(1, 1, `${wide}\n<objectgroup><object><star/></object></objectgroup><editorsettings/>`);
  const report = new Report();
  readMap("/game/map.tmx", report, { read: readerOf({ "map.tmx": text }) });
  assert.deepEqual(report.diagnostics.map(({ line, message }) => `${line} ${message}`), [
    '4 The "x" and "y" of the layer "a" are not supported. Give it an offset.',
    `4 The layer "a" has tiles outside the map's 1 x 1 cells, which are left out.`,
    '5 The element "star" is not supported, and has no effect on the game.',
  ]);
});
