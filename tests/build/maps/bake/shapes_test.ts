import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { bakeMap } from "../../../../src/build/maps/bake/bake_map.ts";
import { splitPolygon } from "../../../../src/build/maps/bake/bodies/split_polygon.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { boundsOf, cornersOf, type Point, type Shape } from "../../../../src/format/map/shapes.ts";
import { readMap } from "../../../../src/build/maps/tiled/read_map.ts";
import { encodeMap } from "../../../../src/build/maps/tiled/write_map.ts";
import { tempFolder } from "../../../support/files.ts";
import { object, objectLayer, SHEET, tileLayer, tileset, tileShapes, tmx } from "../../../support/maps.ts";

/** Bakes a map as TMX and as JSON, which must agree. */
async function bake(text: string) {
  using folder = tempFolder({ "a.tmx": text, "sheet.png": SHEET });
  const [tmxFile, jsonFile] = [join(folder.path, "a.tmx"), join(folder.path, "a.tmj")];
  const map = readMap(tmxFile, new Report());
  Deno.writeFileSync(jsonFile, encodeMap(map, jsonFile));
  const { baked } = await bakeMap(map, "a", new Report());
  assert.deepEqual((await bakeMap(readMap(jsonFile, new Report()), "a", new Report())).baked, baked);
  assert.equal(JSON.stringify(JSON.parse(JSON.stringify(baked))), JSON.stringify(baked));
  return baked;
}

const box = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
const sides = (points: Point[]) => points.map((a, index) => [a, points[(index + 1) % points.length]]);
const areaOf = (points: Point[]) => Math.abs(sides(points).reduce((sum, [a, b]) => sum + a.x * b.y - a.y * b.x, 0)) / 2;

function holds(shape: Shape, x: number, y: number) {
  const crossed = sides(cornersOf(shape))
    .filter(([a, b]) => a.y > y !== b.y > y && x < a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x));
  return crossed.length % 2 === 1;
}

Deno.test("navigation shapes and occluders flip, merge and block nothing", async () => {
  const shapes = '<object type="navigation" width="16" height="8"/><object class="Occluder" width="4" height="16"/>';
  const objects = objectLayer(object(1, 0, 1, 'type="occluder"'), object(2, 1, 1, 'type="occluder"'));
  const map = await bake(
    tmx(tileLayer("$F.. ....") + objects + objectLayer(object(3, 3, 1, 'gid="3"')), tileset(tileShapes(2, shapes))),
  );
  assert.deepEqual([map.walls, map.objects.filter(({ solid }) => solid)], [[], []]);
  assert.deepEqual(map.navigation, [box(0, 0, 32, 8), box(48, 16, 16, 8)]);
  assert.deepEqual(map.occluders, [box(0, 0, 4, 16), box(0, 16, 32, 16), box(28, 0, 4, 16), box(48, 16, 4, 16)]);
  const plain = await bake(tmx(tileLayer("#.")));
  assert.deepEqual(["navigation" in plain, "occluders" in plain], [false, false]);
});

Deno.test("the shapes of an isometric tileset lie on its diamond, at the tile's foot", async () => {
  const shapes = '<grid orientation="isometric" width="16" height="8"/>' +
    tileShapes(2, '<object x="4" y="0" width="4" height="8"/>');
  const { walls } = await bake(tmx(tileLayer("$."), tileset(shapes)));
  assert.deepEqual(walls, [{ points: [{ x: 12, y: 10 }, { x: 16, y: 12 }, { x: 8, y: 16 }, { x: 4, y: 14 }] }]);
});

Deno.test("the shapes of a tile that is drawn at the grid's size are scaled with it", async () => {
  const text = tmx(tileLayer(".#"), tileset().replace("<tileset", '<tileset tilerendersize="grid" FILL'))
    .replace('tilewidth="16" tileheight="16">', 'tilewidth="32" tileheight="8">');
  assert.deepEqual((await bake(text.replace("FILL", ""))).walls, [box(32, 0, 32, 8)]);
  assert.deepEqual((await bake(text.replace("FILL", 'fillmode="preserve-aspect-fit"'))).walls, [box(44, 0, 8, 8)]);
});

Deno.test("the merged walls of a layer cover what the flipped shapes of its tiles cover", async () => {
  const parts = [box(0, 0, 16, 4), box(0, 8, 4, 8), box(12, 8, 4, 8), box(0, 0, 8, 8)];
  const shapes = parts.map(({ x, y, width, height }) =>
    `<object x="${x}" y="${y}" width="${width}" height="${height}"/>`
  );
  const cells = fc.array(fc.tuple(fc.constantFrom(1, 2, 3, 3), fc.nat(7)), { minLength: 12, maxLength: 12 });
  const property = fc.asyncProperty(cells, async (cells) => {
    const data = cells.map(([gid, flips]) => gid + flips * 2 ** 29);
    const layer = `<layer width="4" height="3"><data encoding="csv">${data}</data></layer>`;
    const { walls } = await bake(tmx(layer, tileset(tileShapes(2, shapes.join("")))));
    for (let y = 2; y < 48; y += 4) {
      for (let x = 2; x < 64; x += 4) {
        const [gid, flips] = cells[(y >> 4) * 4 + (x >> 4)];
        const at = [flips & 4 ? 16 - x % 16 : x % 16, flips & 2 ? 16 - y % 16 : y % 16];
        const [u, v] = flips & 1 ? at.reverse() : at;
        const blocks = gid === 2 || (gid === 3 && parts.some((part) => holds(part, u, v)));
        assert.equal(walls.some((wall) => holds(wall, x, y)), blocks, `at ${x}, ${y}`);
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

Deno.test("a polygon is split into convex parts that cover it once", async () => {
  const star = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 3, maxLength: 14 }).map((radii) =>
    radii.map((radius, index) => {
      const angle = index / radii.length * 2 * Math.PI;
      return { x: Math.round(20 * radius * Math.cos(angle)), y: Math.round(20 * radius * Math.sin(angle)) };
    })
  );
  // A skyline has straight corners and repeated points.
  const skyline = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 8 }).map((heights) => [
    { x: 0, y: 0 },
    ...heights.flatMap((height, index) => [index, index + 1].map((x) => ({ x: 10 * x, y: 10 * height }))),
    { x: 10 * heights.length, y: 0 },
  ]);
  const property = fc.property(fc.oneof(star, skyline), fc.boolean(), (outline, reversed) => {
    const points = reversed ? outline.toReversed() : outline;
    const parts = splitPolygon(points);
    assert.equal(parts.reduce((sum, part) => sum + areaOf(part), 0), areaOf(points));
    for (const part of parts) {
      const turns = sides(part).flatMap(([a, b]) =>
        part.map(({ x, y }) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x))
      );
      assert.ok(turns.every((turn) => turn >= 0) || turns.every((turn) => turn <= 0), "a part is concave");
    }
    const bounds = boundsOf(points);
    for (let step = 1; step < 60; step++) {
      const [x, y] = [bounds.x + step * Math.SQRT2 % 1 * bounds.width, bounds.y + step * Math.E % 1 * bounds.height];
      assert.equal(parts.filter((points) => holds({ points }, x, y)).length, Number(holds({ points }, x, y)));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

Deno.test("an L is split into two parts, not into four triangles", () => {
  const points = [[0, 0], [4, 0], [4, 1], [1, 1], [1, 4], [0, 4]].map(([x, y]) => ({ x, y }));
  assert.equal(splitPolygon(points).length, 2);
});

Deno.test("a text object keeps its words and style, and blocks nothing", async () => {
  const text = '<text wrap="1" bold="1" color="#80ff0000" halign="center" pixelsize="8">A &lt;b&gt;\nsign</text>';
  const map = await bake(
    tmx(tileLayer("..") + objectLayer(`<object id="1" x="2" width="20" height="9">${text}</object>`)),
  );
  const [{ text: baked, box: bounds, solid }] = map.objects;
  assert.deepEqual([map.walls, solid, bounds], [[], undefined, box(0, 0, 20, 9)]);
  const { content, color, align, size, wrap, bold, italic } = baked!;
  assert.deepEqual([content, color, align, size], ["A <b>\nsign", "#ff000080", { x: 0.5, y: 0 }, 8]);
  assert.deepEqual([wrap, bold, italic], [true, true, undefined]);
});
