import { boundsOf } from "../../tiled/cells.ts";
import type { Rectangle } from "../../tiled/model.ts";
import { sweep } from "../geometry.ts";
import { type Condition, isSelective, type Rule } from "../rules/rule.ts";
import { type Candidate, DecisionTree } from "./decision_tree.ts";
import { type Input, passes } from "./inputs.ts";
import { Planes } from "./planes.ts";

/** The positions at which a rule may match, as rising indices into a box. */
export class Finds {
  indices = new Int32Array(16);
  count = 0;

  /** If `certain` is false, the rule also reads layers that change meanwhile, and must be tested again. */
  constructor(readonly box: Rectangle, readonly certain: boolean) {}

  add(index: number): void {
    if (this.count > 0 && this.indices[this.count - 1] === index) return;
    if (this.count === this.indices.length) {
      // Large steps leave little garbage, and pages that are never written to cost no memory.
      const larger = new Int32Array(Math.min(this.count * 8, this.box.width * this.box.height));
      larger.set(this.indices);
      this.indices = larger;
    }
    this.indices[this.count++] = index;
  }
}

/**
 * Tests all rules in one pass over a box of positions, on the input targets that are `settled`: those that no rule
 * changes before its matches are applied. A rule about which they say too little gets no finds, and must be scanned for.
 */
export function survey(rules: Rule[], inputs: Input[], settled: boolean[], box: Rectangle): (Finds | undefined)[] {
  const isSettled = ({ target }: Condition) => settled[target];
  const candidates: Candidate[] = [];
  const finds = rules.map(({ alternatives }, rule) => {
    const certain = alternatives.every((conditions) => conditions.every(isSettled));
    const known = alternatives.map((conditions) => conditions.filter(isSettled));
    if (!certain && !known.every((conditions) => conditions.some(isSelective))) return undefined;
    for (const conditions of known) candidates.push({ rule, conditions });
    return new Finds(box, certain);
  });
  if (candidates.length === 0) return finds;

  const largest = boundsOf(rules.map(({ input }) => ({ ...input, x: 0, y: 0 })));
  const planes = new Planes(inputs, candidates.flatMap(({ conditions }) => conditions), sweep(box, largest));
  const tree = new DecisionTree(planes, candidates);
  for (let row = 0; row < box.height; row++) surveyRow(tree, inputs, finds, box, row);
  return finds;
}

function surveyRow(tree: DecisionTree, inputs: Input[], finds: (Finds | undefined)[], box: Rectangle, row: number) {
  const start = row * tree.planes.box.width;
  for (let column = 0; column < box.width; column++) {
    const candidates = tree.candidatesAt(start + column);
    for (let index = 0; index < candidates.length; index++) {
      const { rule, conditions } = candidates[index];
      if (conditions.length > 0 && !passes(conditions, inputs, box.x + column, box.y + row)) continue;
      finds[rule]!.add(row * box.width + column);
    }
  }
}
