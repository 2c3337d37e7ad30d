import { GID_MASK } from "../../tiled/cells.ts";
import type { Rectangle } from "../../tiled/model.ts";
import type { Condition } from "../rules/rule.ts";
import type { Input } from "./inputs.ts";

const SLOTS = 4096;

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
    const cells = new Int32Array(box.width);
    [...gids].forEach(([target, named], place) => {
      this.#starts[target] = place * size;
      const sorter = new Sorter(named);
      for (let row = 0; row < box.height; row++) {
        inputs[target].readRow(box.x, box.y + row, cells);
        sorter.sortRow(cells, this.kinds, place * size + row * box.width);
      }
      this.examples[target] = sorter.examples;
    });
  }

  offsetOf({ target, x, y }: Condition): number {
    return this.#starts[target] + y * this.box.width + x;
  }
}

/** Gives the cells of one layer their kinds. All tiles that no condition names are of one kind. */
class Sorter {
  readonly examples = [0];
  readonly #known = new Map([[0, 0]]);
  /** The last cell seen for each slot and its kind, because a map look-up for every cell would be most of the work. */
  readonly #recentCells = new Int32Array(SLOTS);
  readonly #recentKinds = new Int32Array(SLOTS);
  #unnamedKind: number | undefined;

  constructor(readonly named: Set<number>) {}

  sortRow(cells: Int32Array, kinds: Planes["kinds"], start: number): void {
    const recentCells = this.#recentCells;
    const recentKinds = this.#recentKinds;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      const slot = (cell ^ (cell >>> 20)) & (SLOTS - 1);
      if (recentCells[slot] !== cell) {
        recentCells[slot] = cell;
        recentKinds[slot] = this.#known.get(cell) ?? this.#learn(cell);
      }
      kinds[start + column] = recentKinds[slot];
    }
  }

  #learn(cell: number): number {
    const add = () => this.examples.push(cell) - 1;
    const kind = this.named.has(cell & GID_MASK) ? add() : this.#unnamedKind ??= add();
    this.#known.set(cell, kind);
    return kind;
  }
}
