import { accepts, type Condition, isSelective } from "../rules/rule.ts";
import type { Planes } from "./planes.ts";

/** An alternative of a rule that is still possible, with the conditions that are still to be tested. */
export interface Candidate {
  rule: number;
  conditions: Condition[];
}

/** A node looks at one cell, and has a branch for each kind of cell. A leaf has no branches. */
interface TreeNode {
  offset: number;
  target: number;
  branches: (TreeNode | undefined)[] | undefined;
  candidates: Candidate[];
}

/** Bounds the tree's memory, counted in branches and candidates. Past it, candidates are tested one by one. */
const TREE_BUDGET = 1_000_000;

/**
 * Narrows all rules down to the few that can match at a position, by looking at each cell at most once. A branch is
 * built when the map first leads there, so the tree holds only the neighbourhoods that occur.
 */
export class DecisionTree {
  readonly #root: TreeNode;
  #budget = TREE_BUDGET;

  constructor(readonly planes: Planes, candidates: Candidate[]) {
    this.#root = this.#node(candidates);
  }

  /** The candidates at an index of the planes, in the order in which they were given. */
  candidatesAt(index: number): Candidate[] {
    const { kinds } = this.planes;
    let node = this.#root;
    while (node.branches !== undefined) {
      const kind = kinds[index + node.offset];
      const next = node.branches[kind] ?? this.#branch(node, kind);
      if (next === undefined) break;
      node = next;
    }
    return node.candidates;
  }

  #branch(node: TreeNode, kind: number): TreeNode | undefined {
    if (this.#budget <= 0) return undefined;
    const cell = this.planes.examples[node.target][kind];
    const remaining: Candidate[] = [];
    for (const candidate of node.candidates) {
      const { rule, conditions } = candidate;
      const tested = conditions.findIndex((condition) => this.planes.offsetOf(condition) === node.offset);
      if (tested === -1) remaining.push(candidate);
      else if (accepts(conditions[tested], cell)) remaining.push({ rule, conditions: conditions.toSpliced(tested, 1) });
    }
    return node.branches![kind] = this.#node(remaining);
  }

  /** Looks at the cell that the most candidates ask about, and above all that they ask to be a particular tile. */
  #node(candidates: Candidate[]): TreeNode {
    const scores = new Map<number, number>();
    let best = { score: 0, offset: 0, target: 0 };
    for (const { conditions } of candidates) {
      for (const condition of conditions) {
        const offset = this.planes.offsetOf(condition);
        const score = (scores.get(offset) ?? 0) + (isSelective(condition) ? 4 : 1);
        scores.set(offset, score);
        if (score > best.score) best = { score, offset, target: condition.target };
      }
    }
    const { score, offset, target } = best;
    const branches = score > 0 ? new Array(this.planes.examples[target].length).fill(undefined) : undefined;
    this.#budget -= 8 + 4 * candidates.length + (branches?.length ?? 0);
    return { offset, target, branches, candidates };
  }
}
