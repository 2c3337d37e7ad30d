import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Hitbox } from "../../../src/engine/world/geometry/hitbox.ts";
import { cornersOf } from "../../../src/format/map/shapes.ts";

type Pair = [number, number];

const RUNS = { seed: 1, numRuns: 1500 };
// Whole numbers make exact touches common, and keep the oracle exact.
const whole = (min: number, max: number) => fc.integer({ min, max });
const pair = fc.tuple(whole(-8, 8), whole(-8, 8));
const cross = (a: Pair, b: Pair, c: Pair) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const triangle = fc.tuple(pair, pair, pair).filter((corners) => cross(...corners) !== 0);
const placed = fc.tuple(
  fc.oneof(
    whole(1, 9).map(Hitbox.new_circle),
    fc.tuple(whole(1, 12), whole(1, 12)).map((size) => Hitbox.new_rectangle(...size)),
    triangle.map(Hitbox.new_polygon),
  ),
  pair,
  pair,
).map(([hitbox, [x_offset, y_offset], [x, y]]) => ({
  hitbox: Object.assign(new Hitbox(), hitbox, { x_offset, y_offset }) as Hitbox,
  x,
  y,
}));
type Placed = { hitbox: Hitbox; x: number; y: number };

function outline({ hitbox: { r, w, h, vertices, x_offset, y_offset }, x, y }: Placed): Pair[] {
  const corners = r ? [[0, 0]] : vertices ?? [[0, 0], [w, 0], [w, h], [0, h]];
  const points = corners.map(([left, top]): Pair => [left + x - x_offset, top + y - y_offset]);
  return points.length > 1 && cross(points[0], points[1], points[2]) < 0 ? points.reverse() : points;
}

const edges = (points: Pair[]) => points.map((from, index) => [from, points[(index + 1) % points.length]]);

/** By clipping for two polygons, and by distance where there is a circle. */
function oracle(a: Placed, b: Placed): boolean {
  if (b.hitbox.r && !a.hitbox.r) return oracle(b, a);
  let [mine, theirs] = [outline(a), outline(b)];
  if (a.hitbox.r) {
    const [[x, y]] = mine;
    if (!b.hitbox.r && edges(theirs).every(([from, to]) => cross(from, to, [x, y]) >= 0)) return true;
    return edges(theirs).some(([from, to]) => {
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      const share = Math.max(0, Math.min(1, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0));
      return Math.hypot(from[0] + share * dx - x, from[1] + share * dy - y) < a.hitbox.r + b.hitbox.r - 1e-9;
    });
  }
  for (const [from, to] of edges(theirs)) {
    mine = edges(mine).flatMap(([p, q]) => {
      const [sideP, sideQ] = [cross(from, to, p), cross(from, to, q)];
      const share = sideP / (sideP - sideQ);
      const cut: Pair[] = sideP * sideQ < 0 ? [[p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])]] : [];
      return sideP >= 0 ? [p, ...cut] : cut;
    });
  }
  return edges(mine).reduce((area, [p, q]) => area + cross([0, 0], p, q), 0) > 1e-9;
}

Deno.test("collision is symmetric, and agrees with clipping and distances", async () => {
  await fc.assert(
    fc.property(placed, placed, (a, b) => {
      const expected = oracle(a, b);
      assert.equal(a.hitbox.collision(a.x, a.y, b.x, b.y, b.hitbox), expected);
      assert.equal(b.hitbox.collision(b.x, b.y, a.x, a.y, a.hitbox), expected);
    }),
    RUNS,
  );
});

Deno.test("a bounding box is the tightest box around its shape", async () => {
  await fc.assert(
    fc.property(placed, ({ hitbox, x, y }) => {
      const corners = cornersOf(hitbox.shapesAt(x, y)[0]);
      const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
      const expected = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      assert.deepEqual(hitbox.bounding_box(x, y).map((edge) => edge + 0), expected.map((edge) => edge + 0));
    }),
    { ...RUNS, numRuns: 300 },
  );
});

Deno.test("offsets are subtracted, a circle's origin is its centre, and a vertical edge is exact", () => {
  const circle = Object.assign(Hitbox.new_circle(5), { x_offset: 2, y_offset: -1 });
  assert.deepEqual(circle.bounding_box(10, 10), [3, 6, 13, 16]);
  const tall = Hitbox.new_polygon([[0, 0], [0, 1000], [-50, 500]]);
  const wedge = Hitbox.new_polygon([[0, 0], [9, -1], [9, 1]]);
  for (const y of [1, 500, 999]) {
    assert.deepEqual([-1e-9, 0].map((x) => tall.collision(0, 0, x, y, wedge)), [true, false]);
  }
});

Deno.test("NO_HIT meets nothing, and has no offsets and no box", () => {
  const none = Object.assign(Hitbox.NO_HIT, { x_offset: 3 });
  const big = Hitbox.new_circle(99);
  assert.deepEqual([none.collision(0, 0, 0, 0, big), big.collision(0, 0, 0, 0, none)], [false, false]);
  assert.deepEqual([none.no_hit, none.x_offset, none.bounding_box(7, 7)], [true, 0, [0, 0, 0, 0]]);
});

Deno.test("a concave, crossed, flat or broken polygon is refused, and so is a negative size", () => {
  const star = [[0, -9], [6, 8], [-9, -3], [9, -3], [-6, 8]];
  for (
    const vertices of [[[0, 0], [9, 0], [2, 2], [0, 9]], star, [[0, 0], [1, 1], [2, 2]], [[0, 0], [1], [0, 1]], []]
  ) {
    const message = `A hitbox must be a convex polygon of three or more [x, y], not ${JSON.stringify(vertices)}.`;
    assert.throws(() => Hitbox.new_polygon(vertices), { message });
  }
  assert.throws(() => Hitbox.new_circle(-2), { message: "The size of a hitbox must be a number from 0, not -2." });
});
