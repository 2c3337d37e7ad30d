import type { TileLayer } from "../../tiled/model.ts";
import { accepts, type Border, type Condition, type Rule } from "../rules/rule.ts";

export function wrap(value: number, size: number): number {
  return (value % size + size) % size;
}

/** A layer as rules read it, also beyond its edges. A missing layer is empty. */
export class Input {
  /** The layer's own memory, read as signed. */
  readonly cells: Int32Array;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;

  constructor(layer: TileLayer | undefined, readonly border: Border) {
    const { cells = new Uint32Array(), x = 0, y = 0, width = 0, height = 0 } = layer ?? {};
    this.cells = new Int32Array(cells.buffer, cells.byteOffset, cells.length);
    [this.x, this.y, this.width, this.height] = [x, y, width, height];
  }

  read(x: number, y: number): number {
    const { width, height } = this;
    const column = x - this.x;
    const row = y - this.y;
    if (column >= 0 && row >= 0 && column < width && row < height) return this.cells[row * width + column];
    if (this.border === "empty" || this.cells.length === 0) return 0;
    if (this.border === "wrap") return this.cells[wrap(row, height) * width + wrap(column, width)];
    return this.cells[Math.max(0, Math.min(row, height - 1)) * width + Math.max(0, Math.min(column, width - 1))];
  }

  /** Fills `cells` with what is read from `x`, `y` to the right. */
  readRow(x: number, y: number, cells: Int32Array): void {
    const row = y - this.y;
    const inside = row >= 0 && row < this.height;
    const start = inside ? Math.min(Math.max(0, this.x - x), cells.length) : 0;
    const end = inside ? Math.max(start, Math.min(cells.length, this.x + this.width - x)) : 0;
    const offset = row * this.width + x - this.x;
    for (let index = 0; index < start; index++) cells[index] = this.read(x + index, y);
    if (start < end) cells.set(this.cells.subarray(offset + start, offset + end), start);
    for (let index = end; index < cells.length; index++) cells[index] = this.read(x + index, y);
  }

  /** The first `x` in steps along a row at which the condition may pass. Cells beyond the edges are not judged. */
  skip(condition: Condition, x: number, y: number, step: number, right: number): number {
    const { x: dx, y: dy, wanted, entries } = condition;
    const row = y + dy - this.y;
    const shift = dx - this.x;
    if (row < 0 || row >= this.height || x + shift < 0) return x;
    const { cells } = this;
    const { cell, mask } = entries[0];
    const start = row * this.width + shift;
    const end = Math.min(right, this.width - shift);
    if (wanted && entries.length === 1) {
      while (x < end && ((cells[start + x] ^ cell) & mask) !== 0) x += step;
      return x;
    }
    // Cells come in runs, above all empty ones, and a run needs only one test.
    while (x < end && !accepts(condition, cells[start + x])) {
      const refused = cells[start + x];
      while (x < end && cells[start + x] === refused) x += step;
    }
    return x;
  }
}

export function passes(conditions: Condition[], inputs: Input[], x: number, y: number): boolean {
  for (let index = 0; index < conditions.length; index++) {
    const condition = conditions[index];
    if (!accepts(condition, inputs[condition.target].read(x + condition.x, y + condition.y))) return false;
  }
  return true;
}

export function matches({ alternatives }: Rule, inputs: Input[], x: number, y: number): boolean {
  for (let index = 0; index < alternatives.length; index++) if (passes(alternatives[index], inputs, x, y)) return true;
  return false;
}
