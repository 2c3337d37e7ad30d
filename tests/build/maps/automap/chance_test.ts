import assert from "node:assert/strict";
import { automap } from "../../../../src/build/maps/automap/automap.ts";
import { Report } from "../../../../src/build/source/diagnostics.ts";
import { gidsOf, layer, mapOf, properties, tmx } from "../tiled/fixtures.ts";

const SIDE = 100;
const ONES = new Array(SIDE * SIDE).fill(1);
const weight = (Probability: number) => properties({ Probability });
const ruleOf = (options: Parameters<typeof properties>[0], outputs = layer("output_b", [2])) =>
  tmx(1, 1, properties(options) + layer("input_a", [1]) + outputs);

function draw(rules: string, { seed = 1, cells = ONES, width = SIDE } = {}): number[] {
  const map = mapOf(tmx(width, cells.length / width, layer("a", cells)));
  return gidsOf(automap(map, [mapOf(rules)], new Report(), { seed }), "b") ?? cells.map(() => 0);
}

/** Allows four standard deviations of the binomial distribution. */
function assertShare<T>(samples: T[], wanted: T, share: number) {
  const count = samples.filter((sample) => sample === wanted).length;
  const allowed = 4 * Math.sqrt(samples.length * share * (1 - share));
  assert.ok(Math.abs(count - share * samples.length) <= allowed, `${wanted}: ${count} of ${samples.length}`);
}

Deno.test("a rule applies as often as its Probability says", () => {
  for (const Probability of [0, 0.01, 0.4, 0.95, 1]) assertShare(draw(ruleOf({ Probability })), 2, Probability);
});

Deno.test("output indices are drawn by weight, and apart from the rule's own chance", () => {
  const outputs = layer("output1_b", [2], weight(3)) + layer("output2_b", [3]) + layer("output3_b", [4], weight(0)) +
    layer("output4_b", [0], weight(9));
  const cells = draw(ruleOf({ Probability: 0.4 }, outputs));
  for (const [gid, share] of [[0, 0.6], [2, 0.3], [3, 0.1], [4, 0]]) assertShare(cells, gid, share);
});

Deno.test("with a regions layer, an index that writes nothing is drawn too", () => {
  const outputs = layer("regions", [1]) + layer("output_b", [2]) + layer("output1_b", [0], weight(3));
  assertShare(draw(ruleOf({}, outputs)), 2, 0.25);
});

Deno.test("ModX, ModY and the offsets choose a lattice, and chance thins it", () => {
  const cells = draw(ruleOf({ ModX: 2, ModY: 3, OffsetX: 1, OffsetY: 2, Probability: 0.5 }));
  const onLattice = (index: number) => index % SIDE % 2 === 1 && Math.floor(index / SIDE) % 3 === 2;
  assertShare(cells.filter((_, index) => onLattice(index)), 2, 0.5);
  assertShare(cells.filter((_, index) => !onLattice(index)), 2, 0);
});

Deno.test("neighbouring cells, other rules and other seeds are independent", () => {
  const rules = ruleOf({ Probability: 0.5 });
  const cells = draw(rules);
  const assertUnrelated = (others: number[]) => assertShare(others.map((cell, i) => cell === cells[i]), true, 0.5);
  for (const distance of [1, 2, SIDE, SIDE + 1]) assertUnrelated(cells.slice(distance));
  assertUnrelated(draw(rules, { seed: 2 }));
  const twoRules = draw(tmx(3, 1, weight(0.5) + layer("input_a", [1, 0, 1]) + layer("output_b", [2, 0, 3])));
  for (const [gid, share] of [[0, 0.25], [2, 0.25], [3, 0.5]]) assertShare(twoRules, gid, share);
});

Deno.test("an edit in one corner, or a wider map, does not reshuffle the rest", () => {
  const rules = ruleOf({ Probability: 0.7 }, layer("output1_b", [2]) + layer("output2_b", [3]));
  const before = draw(rules);
  const inCorner = (index: number) => index % SIDE < 10 && index < 10 * SIDE;
  const edited = draw(rules, { cells: ONES.map((cell, index) => inCorner(index) ? 5 : cell) });
  assert.deepEqual(edited, before.map((cell, index) => inCorner(index) ? 0 : cell));
  const wider = draw(rules, { cells: [...ONES, ...ONES], width: 2 * SIDE });
  assert.deepEqual(wider.filter((_, index) => index % (2 * SIDE) < SIDE), before);
});
