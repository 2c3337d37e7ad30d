import { type Box, boxesMeet } from "../../format/shapes.ts";

/** An item that covers more buckets than this is tried at every query instead, so that its size costs nothing. */
const MAX_BUCKETS = 1024;

/** The broad phase: finds the items near a box without looking at the rest of the map. */
export class SpatialIndex<T> {
  readonly #buckets = new Map<number, number[]>();
  readonly #huge: number[] = [];
  readonly #boxes: Box[];

  constructor(readonly items: T[], boxOf: (item: T) => Box, readonly bucketSize: number) {
    this.#boxes = items.map(boxOf);
    this.#boxes.forEach((box, index) => {
      if ((box.width / bucketSize + 1) * (box.height / bucketSize + 1) > MAX_BUCKETS) return this.#huge.push(index);
      for (const key of this.#keys(box)) {
        const bucket = this.#buckets.get(key);
        if (bucket) bucket.push(index);
        else this.#buckets.set(key, [index]);
      }
    });
  }

  /** The items whose box meets the area, in their original order. */
  near(area: Box): T[] {
    const found = new Set(this.#huge);
    for (const key of this.#keys(area)) this.#buckets.get(key)?.forEach((index) => found.add(index));
    return [...found].filter((index) => boxesMeet(this.#boxes[index], area))
      .sort((a, b) => a - b).map((index) => this.items[index]);
  }

  *#keys({ x, y, width, height }: Box): Generator<number> {
    const size = this.bucketSize;
    for (let row = Math.floor(y / size); row * size <= y + height; row++) {
      // Far buckets may share a key, which only adds candidates.
      for (let column = Math.floor(x / size); column * size <= x + width; column++) yield row * 32768 + column;
    }
  }
}
