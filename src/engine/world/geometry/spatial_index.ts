import { type Box, boxesMeet } from "../../../format/map/shapes.ts";

/** An item that covers more buckets than this is tried at every query instead, so that its size costs nothing. */
const MAX_BUCKETS = 4096;

/** Distant buckets may share a key. That is harmless, since it only adds candidates. */
const KEYS_A_ROW = 32768;

const NONE: never[] = [];

/** A block of buckets, both ends included. */
export interface Span {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Slot<T> extends Box, Span {
  item: T;
  order: number;
}

/** Sets the buckets that a box covers, and says whether it could. If they are too many, the span is empty. */
export function cover(span: Span, { x, y, width, height }: Box, size: number): boolean {
  const fits = (width / size + 1) * (height / size + 1) <= MAX_BUCKETS && Math.abs(x) + Math.abs(y) < 2 ** 30;
  span.left = fits ? Math.floor(x / size) : 0;
  span.top = fits ? Math.floor(y / size) : 0;
  span.right = fits ? Math.floor((x + width) / size) : -1;
  span.bottom = fits ? Math.floor((y + height) / size) : -1;
  return fits;
}

export function bucketKey(column: number, row: number): number {
  return row * KEYS_A_ROW + column;
}

/** The broad phase: finds the items near a box without looking at the rest of the map. */
export class SpatialIndex<T> {
  readonly #buckets = new Map<number, Slot<T>[]>();
  readonly #slots = new Map<T, Slot<T>>();
  readonly #huge = new Set<Slot<T>>();
  readonly #span: Span = { left: 0, top: 0, right: 0, bottom: 0 };
  #added = 0;

  constructor(readonly bucketSize: number) {}

  /** Adds an item, or moves it. The box is copied. */
  set(item: T, box: Box, order = this.#added++): void {
    const { x, y, width, height } = box;
    const slot = {
      item,
      order: this.#slots.get(item)?.order ?? order,
      x,
      y,
      width,
      height,
      left: 0,
      top: 0,
      right: 0,
      bottom: 0,
    };
    this.delete(item);
    this.#slots.set(item, slot);
    if (!cover(slot, box, this.bucketSize)) this.#huge.add(slot);
    for (let row = slot.top; row <= slot.bottom; row++) {
      for (let column = slot.left; column <= slot.right; column++) {
        const key = bucketKey(column, row);
        if (!this.#buckets.get(key)?.push(slot)) this.#buckets.set(key, [slot]);
      }
    }
  }

  has(item: T): boolean {
    return this.#slots.has(item);
  }

  delete(item: T): void {
    const slot = this.#slots.get(item);
    if (!slot) return;
    this.#slots.delete(item);
    this.#huge.delete(slot);
    for (let row = slot.top; row <= slot.bottom; row++) {
      for (let column = slot.left; column <= slot.right; column++) {
        const bucket = this.#buckets.get(bucketKey(column, row))!;
        bucket[bucket.indexOf(slot)] = bucket[bucket.length - 1];
        bucket.pop();
        if (bucket.length === 0) this.#buckets.delete(bucketKey(column, row));
      }
    }
  }

  /** Visits each item whose box meets the area, in no fixed order, until a visit gives true. It must move nothing. */
  some(area: Box, visit: (item: T) => unknown): boolean {
    const fits = cover(this.#span, area, this.bucketSize);
    const { left, top, right, bottom } = this.#span;
    const { x, y, width, height } = area;
    if (!fits || this.#huge.size > 0) {
      for (const slot of fits ? this.#huge : this.#slots.values()) {
        if (boxesMeet(slot, area) && visit(slot.item) === true) return true;
      }
    }
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        for (const slot of this.#buckets.get(bucketKey(column, row)) ?? NONE) {
          // An item counts only in the first bucket that it shares with the area.
          if (column !== Math.max(left, slot.left) || row !== Math.max(top, slot.top)) continue;
          // This is `boxesMeet` inlined, because that function sees too many object shapes for V8 to optimise it.
          if (slot.x > x + width || x > slot.x + slot.width || slot.y > y + height || y > slot.y + slot.height) {
            continue;
          }
          if (visit(slot.item) === true) return true;
        }
      }
    }
    return false;
  }

  /** The items whose box meets the area, in their order. */
  near(area: Box, fits?: (item: T) => boolean): T[] {
    const found: T[] = [];
    this.some(area, (item) => (!fits || fits(item)) && found.push(item));
    return found.length < 2 ? found : found.sort((a, b) => this.#slots.get(a)!.order - this.#slots.get(b)!.order);
  }
}
