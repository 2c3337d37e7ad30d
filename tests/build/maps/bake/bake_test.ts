import assert from "node:assert/strict";
import { relative } from "node:path";
import sharp from "sharp";
import { bakeMaps } from "../../../../src/build/maps/mod.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { startingSpace } from "../../../../src/engine/world/entities/space.ts";
import type { BakedMap } from "../../../../src/format/map/baked_map.ts";
import { MapPainter } from "../../../../src/format/map/painter.ts";
import { type Files, tempFolder } from "../../../support/files.ts";
import { GOLD, GRASS, object, objectLayer, png, properties, SHEET } from "../../../support/maps.ts";
import { tileLayer, tileset, tileShapes, tmx } from "../../../support/maps.ts";

async function bake(text: string, files: Files = {}, images = true) {
  using folder = tempFolder({ "maps/a.tmx": text, "maps/sheet.png": SHEET, ...files });
  const report = new Report();
  const maps = await bakeMaps(folder.path, report, { images });
  const findings = report.diagnostics.map(({ file, line, severity, message }) =>
    `${relative(folder.path, file)}:${line} ${severity}: ${message}`
  );
  return { ...maps, findings, map: maps.resources.get("map:a") as BakedMap };
}

/** Reads the atlas, from a tile's top left. */
async function atlasOf({ map, images }: Awaited<ReturnType<typeof bake>>) {
  const { data, info } = await sharp(images.get("maps/a.png")).raw().toBuffer({ resolveWithObject: true });
  return (tile: number, x: number, y: number) => {
    const start = ((map.tiles[tile].y + y) * info.width + map.tiles[tile].x + x) * 4;
    return [...data.subarray(start, start + 4)];
  };
}

const FIELD = tileLayer("..... ..... ..... ..... .....");
const cell = (column: number, row: number) => ({ x: column * 16, y: row * 16, width: 16, height: 16 });

Deno.test("a game without maps bakes to nothing", async () => {
  using folder = tempFolder();
  const nothing = { resources: new Map(), images: new Map(), labels: [], places: new Map(), names: [], fresh: [] };
  assert.deepEqual(await bakeMaps(folder.path, new Report()), nothing);
});

Deno.test("the atlas holds only the tiles in use, each with its own edge around it", async () => {
  const baked = await bake(tmx(tileLayer(".$F.") + tileLayer("~~~~", 'name="notes" visible="0"')));
  const pixel = await atlasOf(baked);
  assert.equal(baked.map.tiles.length, 2);
  assert.deepEqual([pixel(0, 16, 16), pixel(1, -1, -1)], [[...GRASS, 255], [...GOLD, 255]]);
});

Deno.test("margin, spacing, a transparent colour and a tint reach the atlas", async () => {
  const sheet = `<tileset firstgid="1" name="s" tilewidth="16" tileheight="16" margin="2" spacing="1">
    <image source="sheet.png" trans="ff00ff"/></tileset>`;
  const image = await png(37, 20, (x, y) => y === 3 ? [255, 0, 255] : [x, y, 200]);
  const pixel = await atlasOf(
    await bake(tmx(tileLayer("#", 'tintcolor="#ffff80"'), sheet), { "maps/sheet.png": image }),
  );
  assert.deepEqual([pixel(0, 0, 0), pixel(0, 0, 1), pixel(0, 15, 15)], [[19, 2, 100, 255], [0, 0, 0, 0], [
    34,
    17,
    100,
    255,
  ]]);
});

Deno.test("the same map gives the same bytes in any folder, and the same data without images", async () => {
  const note = '<properties><property name="note" type="file" value="notes/a.txt"/></properties>';
  const text = tmx(note + tileLayer(".#$ ~F.") + objectLayer(object(1, 0, 0, 'gid="3"')));
  const [first, second, quick] = [await bake(text), await bake(text), await bake(text, {}, false)];
  assert.deepEqual([second.images, JSON.stringify(second.map)], [first.images, JSON.stringify(first.map)]);
  assert.deepEqual([quick.map, quick.images.size, first.images.size], [first.map, 0, 1]);
});

Deno.test("an animated tile shows its frames in turn, and says when the next is due", async () => {
  const frames = '<frame tileid="3" duration="100"/><frame tileid="2" duration="50"/>';
  const { map } = await bake(tmx(tileLayer("~"), tileset(`<tile id="3"><animation>${frames}</animation></tile>`)));
  const at = (time: number) => {
    const painter = Object.assign(new MapPainter(map, () => {}), { time });
    return [painter.frameOf(0), painter.nextChange];
  };
  assert.deepEqual([at(0), at(120), at(160)], [[0, 100], [1, 150], [0, 250]]);
});

Deno.test("tile shapes block, flip with their tile, and merge with their neighbours", async () => {
  const shapes =
    '<object x="0" y="4" width="4" height="8"/><object type="navigation" x="0" y="0" width="9" height="9"/>';
  const { map } = await bake(tmx(tileLayer("##.$ ##.F"), tileset(tileShapes(2, shapes))));
  assert.deepEqual(map.walls, [
    { x: 0, y: 0, width: 32, height: 32 },
    { x: 48, y: 4, width: 4, height: 8 },
    { x: 60, y: 20, width: 4, height: 8 },
  ]);
});

Deno.test("a collision layer blocks even when invisible, and another invisible layer does not", async () => {
  const { map } = await bake(tmx(
    tileLayer("~______", 'name="Collision" visible="0"') + tileLayer("__~____", 'class="collision"') +
      `<group>${properties({ collision: true })}${tileLayer("____~__")}</group>` + tileLayer("______#", 'visible="0"'),
  ));
  assert.deepEqual(map.walls, [cell(0, 0), cell(2, 0), cell(4, 0)]);
});

Deno.test("a bare shape is a wall, and a marker blocks only if it says so", async () => {
  const { map, labels } = await bake(tmx(
    FIELD + objectLayer(
      object(1, 0, 0),
      object(2, 1, 0, 'name="spawn"'),
      object(3, 2, 0, 'type="collision"'),
      object(4, 3, 0, "", { onCollide: "ouch" }),
      object(5, 4, 0, 'gid="2"', { onEnter: "in" }),
      object(6, 0, 1, 'gid="2"'),
      object(7, 1, 1, 'gid="3"'),
      object(8, 2, 1, 'gid="2"', { solid: "false" }),
    ),
  ));
  assert.deepEqual(map.walls, [cell(0, 0)]);
  assert.deepEqual(map.objects.filter(({ solid }) => solid).map(({ id }) => id), [3, 4, 6]);
  assert.deepEqual(labels.map(({ name, at }) => [name, at.line]), [["ouch", 9], ["in", 10]]);
});

Deno.test("concave polygons, ellipses and turned rectangles block their own outline", async () => {
  const { map } = await bake(tmx(
    FIELD + objectLayer(
      '<object id="1" x="0" y="0"><polygon points="0,0 40,0 40,10 10,10 10,40 0,40"/></object>',
      '<object id="2" x="30" y="30" width="50" height="50"><ellipse/></object>',
      '<object id="3" x="80" y="0" width="10" height="20" rotation="90"/>',
    ),
  ));
  const places = [[6, 30], [17, 17], [31, 31], [55, 55], [55, 28], [66, 6]];
  assert.deepEqual(places.map(([x, y]) => startingSpace(map).isFree({ x, y })), [
    false,
    true,
    true,
    false,
    false,
    false,
  ]);
});

Deno.test("objects on an isometric map are placed where they are drawn, and its four sides are walls", async () => {
  const { map } = await bake(tmx(FIELD + objectLayer(object(1, 1, 0)), tileset(), 'orientation="isometric"'));
  assert.deepEqual([{ x: 20, y: 20 }, { x: 40, y: 40 }].map((at) => startingSpace(map).isFree(at)), [false, true]);
  assert.deepEqual(map.walls.slice(4), [{
    points: [{ x: 48, y: 8 }, { x: 56, y: 16 }, { x: 48, y: 24 }, { x: 40, y: 16 }],
  }]);
});

Deno.test("the player's tile stands where it was put, and a missing side mirrors the other", async () => {
  const sides = `<tile id="2">${properties({ facing: "down" })}</tile><tile id="3">${
    properties({ facing: "right" })
  }</tile>`;
  const entries = [
    object(1, 0, 0, 'type="player" name="door"'),
    object(2, 2, 2, 'type="player" gid="3" name="player_entry1"'),
  ];
  const { map } = await bake(tmx(FIELD + objectLayer(...entries), tileset(sides)));
  assert.deepEqual([map.start, map.entries.door], [{ x: 40, y: 44, facing: "down" }, { x: 8, y: 8, facing: "down" }]);
  const { up, left, right } = map.player.sprites!;
  assert.deepEqual(up, { tile: 1, matrix: [1, 0, 0, 1, -8, -12] });
  assert.deepEqual([left, right.tile], [{ tile: 2, matrix: [-1, 0, 0, 1, 8, -12] }, 2]);
});

Deno.test("without an entry point the player starts on a free painted cell", async () => {
  assert.deepEqual((await bake(tmx(tileLayer("##### #_#.# #####")))).map.start, { x: 56, y: 24, facing: "down" });
});

Deno.test("the player is drawn with the entry point's layer, but not under the ground or over the foreground", async () => {
  const heights = async (layers: string) =>
    (await bake(tmx(layers))).map.layers.map((layer) => "withPlayer" in layer ? "player" : layer.kind).join(" ");
  const [dot, entry] = [tileLayer("."), objectLayer(object(1, 0, 0, 'type="player"'))];
  assert.equal(await heights(dot + objectLayer() + entry + dot), "tiles player player tiles");
  assert.equal(await heights(entry + dot), "objects tiles player");
  assert.equal(await heights(dot + tileLayer(".", "", properties({ foreground: true }))), "tiles player tiles");
});

Deno.test("mistakes in objects are reported where they stand", async () => {
  const { findings } = await bake(tmx(
    tileLayer(".#") + objectLayer(
      object(1, 0, 0, "", { onColide: "x" }),
      object(2, 0, 0, "", { onEnter: true }),
      object(3, 1, 0, 'type="player"', { facing: "rihgt", speed: -1 }),
    ),
  ));
  assert.deepEqual(findings, [
    'maps/a.tmx:6 warning: Object 1 has the property "onColide", which is no event. Did you mean "onCollide"?',
    'maps/a.tmx:7 error: "onEnter" of object 2 must name a label, but is true.',
    'maps/a.tmx:8 error: "speed" must be above 0 and at most 100 tiles a second, but is -1.',
    'maps/a.tmx:8 warning: "facing" must be up, down, left or right, but is "rihgt". Did you mean "right"?',
    "maps/a.tmx:8 warning: The entry point (object 3) lies in a wall or outside the map.",
  ]);
});

Deno.test("a missing, damaged or shrunken image is an error, and other maps are still baked", async () => {
  const text = tmx(tileLayer("~"));
  const missing = await bake(text.replace("sheet.png", "gone.png"), { "maps/b.tmx": text });
  assert.match(missing.findings.join("\n"), /^maps\/a\.tmx:3 error: .*gone\.png[^\n]*$/);
  assert.deepEqual([missing.names, [...missing.resources.keys()]], [["a", "b"], ["map:b"]]);
  // Damage behind the header shows only when the atlas is made, which is for all layers at once.
  for (const [bytes, where] of [["text", 'In the layer "ground": '], [SHEET.slice(0, 60), ""]] as const) {
    assert.deepEqual((await bake(text, { "maps/sheet.png": bytes })).findings, [
      `maps/a.tmx:3 error: ${where}The image "sheet.png" is damaged, or is not PNG, JPEG, WebP, GIF, TIFF or SVG.`,
    ]);
  }
  assert.deepEqual((await bake(text, { "maps/sheet.png": await png(16, 16, () => GOLD) })).findings, [
    'maps/a.tmx:4 error: In the layer "ground": The tileset "sheet" has no picture for tile 3.',
  ]);
});
