import { type Box, boxesMeet } from "../../../format/shapes.ts";

/** An item that covers more buckets than this is tried at every query instead, so that its size costs nothing. */
const MAX_BUCKETS = 1024;

interface Slot<T> {
  item: T;
  box: Box;
  order: number;
  /** The buckets that hold it. */
  keys: number[];
}

const HUGE = [Infinity];

/** The broad phase: finds the items near a box without looking at the rest of the map. */
export class SpatialIndex<T> {
  readonly #buckets = new Map<number, Set<Slot<T>>>();
  readonly #slots = new Map<T, Slot<T>>();
  #added = 0;

  constructor(readonly bucketSize: number) {}

  /** Adds an item, or moves it. */
  set(item: T, box: Box): void {
    const order = this.#slots.get(item)?.order ?? this.#added++;
    this.delete(item);
    const slot = { item, box, order, keys: this.#keys(box) ?? HUGE };
    this.#slots.set(item, slot);
    for (const key of slot.keys) this.#buckets.set(key, (this.#buckets.get(key) ?? new Set()).add(slot));
  }

  delete(item: T): void {
    const slot = this.#slots.get(item);
    for (const key of slot?.keys ?? []) this.#buckets.get(key)!.delete(slot!);
    this.#slots.delete(item);
  }

  /** The items whose box meets the area, in the order in which they were added. */
  near(area: Box): T[] {
    const keys = this.#keys(area);
    const candidates = keys
      ? [...HUGE, ...keys].flatMap((key) => [...this.#buckets.get(key) ?? []])
      : this.#slots.values();
    return [...new Set(candidates)].filter(({ box }) => boxesMeet(box, area))
      .sort((a, b) => a.order - b.order).map(({ item }) => item);
  }

  #keys({ x, y, width, height }: Box): number[] | undefined {
    const size = this.bucketSize;
    if (!((width / size + 1) * (height / size + 1) <= MAX_BUCKETS && Math.abs(x + y) < 2 ** 40)) return undefined;
    const keys: number[] = [];
    for (let row = Math.floor(y / size); row * size <= y + height; row++) {
      // Far buckets may share a key, which only adds candidates.
      for (let column = Math.floor(x / size); column * size <= x + width; column++) keys.push(row * 32768 + column);
    }
    return keys;
  }
}
