import type { Rectangle } from "../../tiled/model.ts";
import type { Rule } from "../rules/rule.ts";
import { type Input, matches } from "./inputs.ts";
import type { Finds } from "./survey.ts";

export interface Visitor {
  readonly rule: Rule;
  apply(x: number, y: number): void;
}

/** Hands over a rule's matches in a box in scan order. Each sees what was applied before it, unless it is certain. */
export function visitMatches(visitor: Visitor, box: Rectangle, inputs: Input[], finds: Finds | undefined): void {
  const { ModX, ModY, OffsetX, OffsetY } = visitor.rule.options;
  // Tiled takes the phase from the sum read as unsigned, so it depends on where the box begins.
  const left = box.x + ((box.x + OffsetX) >>> 0) % ModX;
  const top = box.y + ((box.y + OffsetY) >>> 0) % ModY;
  const right = box.x + box.width;
  let next = finds ? firstFindInRow(finds, top) : 0;
  for (let y = top; y < box.y + box.height; y += ModY) {
    if (finds) next = visitFinds(visitor, inputs, finds, next, left, right, y);
    else scanRow(visitor, inputs, left, right, y);
  }
}

function firstFindInRow({ indices, count, box }: Finds, y: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (indices[middle] < (y - box.y) * box.width) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Returns the first find that is left for the rows below. */
function visitFinds(
  visitor: Visitor,
  inputs: Input[],
  finds: Finds,
  next: number,
  left: number,
  right: number,
  y: number,
) {
  const { rule } = visitor;
  const { indices, count, certain, box } = finds;
  const step = rule.options.ModX;
  const origin = (y - box.y) * box.width - box.x;
  for (; next < count && indices[next] < origin + right; next++) {
    const x = indices[next] - origin;
    if (x < left || (step > 1 && (x - left) % step !== 0)) continue;
    if (certain || matches(rule, inputs, x, y)) visitor.apply(x, y);
  }
  return next;
}

function scanRow(visitor: Visitor, inputs: Input[], left: number, right: number, y: number): void {
  const { rule } = visitor;
  const step = rule.options.ModX;
  const anchor = rule.alternatives.length === 1 ? rule.alternatives[0][0] : undefined;
  for (let x = left; x < right; x += step) {
    if (anchor) x = inputs[anchor.target].skip(anchor, x, y, step, right);
    if (x < right && matches(rule, inputs, x, y)) visitor.apply(x, y);
  }
}
