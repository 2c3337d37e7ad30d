import { GID_MASK } from "../../tiled/cells.ts";
import type { Rectangle } from "../../tiled/model.ts";
import type { Condition } from "../rules/rule.ts";
import type { Input } from "./inputs.ts";

/**
 * The input layers with each cell replaced by a small number, its kind: cells of one kind pass the same conditions.
 * The planes lie one after another and include what is beyond the map's edges, so a condition is one offset away.
 */
export class Planes {
  readonly kinds: Uint16Array | Uint32Array;
  /** By input target: a cell of each kind. */
  readonly examples: number[][] = [];
  readonly #starts: number[] = [];

  constructor(inputs: Input[], conditions: Condition[], readonly box: Rectangle) {
    const gids = new Map<number, Set<number>>();
    for (const { target, entries } of conditions) {
      if (!gids.has(target)) gids.set(target, new Set([0]));
      for (const { cell } of entries) gids.get(target)!.add(cell & GID_MASK);
    }
    const size = box.width * box.height;
    // Each gid comes in up to 16 flips.
    const fewKinds = [...gids.values()].every((named) => named.size * 16 < 0xffff);
    this.kinds = new (fewKinds ? Uint16Array : Uint32Array)(size * gids.size);
    [...gids].forEach(([target, named], place) => {
      this.#starts[target] = place * size;
      this.examples[target] = this.#fill(place * size, inputs[target], named);
    });
  }

  offsetOf({ target, x, y }: Condition): number {
    return this.#starts[target] + y * this.box.width + x;
  }

  #fill(start: number, input: Input, named: Set<number>): number[] {
    const { kinds, box } = this;
    const examples = [0];
    const known = new Map([[0, 0]]);
    let unnamedKind: number | undefined;

    function kindOf(cell: number): number {
      let kind = known.get(cell);
      if (kind === undefined) {
        kind = named.has(cell & GID_MASK) ? examples.push(cell) - 1 : unnamedKind ??= examples.push(cell) - 1;
        known.set(cell, kind);
      }
      return kind;
    }

    let [index, previous, kind] = [start, 0, 0];
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) {
        const cell = input.read(x, y);
        if (cell !== previous) kind = kindOf(cell);
        previous = cell;
        kinds[index++] = kind;
      }
    }
    return examples;
  }
}
