import assert from "node:assert/strict";
import * as fc from "fast-check";
import { automap } from "../../../../src/build/maps/automap/automap.ts";
import { cellsIn, contains, toBands } from "../../../../src/build/maps/automap/geometry.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { FLIP_VERTICAL } from "../../../../src/build/maps/tiled/cells.ts";
import { gidsOf, IGNORE, layer, mapOf, properties, tmx } from "../tiled/fixtures.ts";

const [WIDTH, HEIGHT] = [7, 5];
const LAYERS = ["a", "b"] as const;

const four = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: 4, maxLength: 4 });
const tile = fc.constantFrom(1, 2, 1 + FLIP_VERTICAL);
const cells = fc.array(fc.oneof(tile, fc.constant(0)), { minLength: WIDTH * HEIGHT, maxLength: WIDTH * HEIGHT });
const test = fc.record({
  tile,
  role: fc.constantFrom("input", "inputnot", "none"),
  target: fc.constantFrom(...LAYERS),
});

/** Rules of 2 x 2 cells, each of which tests one layer, and all of which write to `b`. */
const scenario = fc.record({
  a: cells,
  b: cells,
  rules: fc.array(fc.record({ tests: four(test), output: four(fc.nat(2)) }), { minLength: 1, maxLength: 8 }),
  border: fc.constantFrom("MatchOutsideMap", "OverflowBorder", "WrapBorder", undefined),
  inOrder: fc.boolean(),
  modX: fc.integer({ min: 1, max: 2 }),
});
type Scenario = typeof scenario extends fc.Arbitrary<infer Value> ? Value : never;

/** Tries every rule at every position. */
function plainAutomap({ a, b, rules, border, inOrder, modX }: Scenario): number[] {
  const result = [...b];
  const layers = { a, b: inOrder ? result : b };
  const indexOf = (x: number, y: number) => {
    if (border === "WrapBorder") return (y + HEIGHT) % HEIGHT * WIDTH + (x + WIDTH) % WIDTH;
    return x >= 0 && y >= 0 && x < WIDTH && y < HEIGHT ? y * WIDTH + x : -1;
  };
  const clamp = (value: number, size: number) =>
    border === "OverflowBorder" ? Math.min(Math.max(value, 0), size - 1) : value;
  const reach = border ? 1 : 0;
  for (const { tests, output } of rules) {
    for (let y = -reach; y < HEIGHT - 1 + reach; y++) {
      for (let x = -reach + reach % modX; x < WIDTH - 1 + reach; x += modX) {
        const matches = tests.every(({ tile, role, target }, i) => {
          const cell = layers[target][indexOf(clamp(x + i % 2, WIDTH), clamp(y + (i >> 1), HEIGHT))];
          return role === "none" || (cell === tile) === (role === "input");
        });
        output.forEach((gid, i) => {
          const index = indexOf(x + i % 2, y + (i >> 1));
          if (matches && gid !== 0 && index !== -1) result[index] = gid;
        });
      }
    }
  }
  return result;
}

function ruleMapOf({ rules, border, inOrder, modX }: Scenario): string {
  const column = (cellsOf: (rule: Scenario["rules"][number]) => number[]) =>
    rules.flatMap((rule) => [...cellsOf(rule), 0, 0]);
  const inputs = LAYERS.flatMap((name) =>
    ["input", "inputnot"].map((wanted) => {
      const pick = ({ tile, role, target }: Scenario["rules"][0]["tests"][0]) =>
        role === wanted && target === name ? tile : 0;
      return layer(`${wanted}_${name}`, column(({ tests }) => tests.map(pick)));
    })
  );
  const options = properties({ MatchInOrder: inOrder, ModX: modX, ...(border && { [border]: true }) });
  const shape = layer("input_a", column(() => new Array(4).fill(IGNORE)));
  return tmx(
    2,
    rules.length * 3,
    options + shape + inputs.join("") + layer("output_b", column(({ output }) => output)),
  );
}

Deno.test("the matcher agrees with trying every rule at every position", async () => {
  await fc.assert(
    fc.property(scenario, (given) => {
      const map = mapOf(tmx(WIDTH, HEIGHT, layer("a", given.a) + layer("b", given.b)));
      assert.deepEqual(gidsOf(automap(map, [mapOf(ruleMapOf(given))], new Report()), "b"), plainAutomap(given));
    }),
    { seed: 1, numRuns: 400 },
  );
});

Deno.test("the matcher stays right when the neighbourhoods outgrow its tree", async () => {
  const [size, side, count] = [60, 4, 120];
  const gids = (length: number, seed: number) =>
    fc.sample(fc.noBias(fc.integer({ min: 1, max: 16 })), { seed, numRuns: length });
  const [cells, banned] = [await gids(size * size, 1), await gids(count * side * side, 2)];
  const patterns = Array.from({ length: count }, (_, i) => banned.slice(i * side * side, (i + 1) * side * side));
  const column = (fill: (pattern: number[], i: number) => number[]) =>
    patterns.flatMap((pattern, i) => [...fill(pattern, i), ...new Array(side).fill(0)]);
  const output = column((pattern, i) => pattern.map((_, place) => place === 0 ? i % 16 + 1 : 0));
  const rules = tmx(
    side,
    count * (side + 1),
    layer("inputnot_a", column((pattern) => pattern)) + layer("output_b", output),
  );
  const expected = cells.map((_, at) => {
    if (at % size > size - side || Math.floor(at / size) > size - side) return 0;
    const fits = (pattern: number[]) => pattern.every((gid, i) => cells[at + (i >> 2) * size + i % side] !== gid);
    return patterns.findLastIndex(fits) % 16 + 1;
  });
  const result = automap(mapOf(tmx(size, size, layer("a", cells))), [mapOf(rules)], new Report());
  assert.deepEqual(gidsOf(result, "b"), expected);
});

Deno.test("bands cover a union of rectangles exactly once", async () => {
  const box = fc.record({ x: fc.nat(6), y: fc.nat(6), width: fc.nat(4), height: fc.nat(4) });
  await fc.assert(
    fc.property(fc.array(box), (boxes) => {
      const bands = toBands(boxes);
      for (const { x, y } of cellsIn({ x: 0, y: 0, width: 10, height: 10 })) {
        const covered = boxes.some((box) => contains(box, x, y));
        assert.equal(bands.filter((band) => contains(band, x, y)).length, Number(covered));
      }
    }),
    { seed: 1 },
  );
});
