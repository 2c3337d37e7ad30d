/** A map's walls. They are indexed a region at a time, when something first comes near. */
import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { Box, Shape } from "../../../format/map/shapes.ts";
import { shapeBounds } from "./collision.ts";
import { bucketKey, cover, type Span, SpatialIndex } from "./spatial_index.ts";

export const BUCKET_TILES = 4;
const REGION_TILES = 16;

/** A baked map never changes, so every game that uses it can share its walls. */
const made = new WeakMap<BakedMap, Walls>();

export function wallsOf(map: BakedMap): Walls {
  if (!made.has(map)) made.set(map, new Walls(map));
  return made.get(map)!;
}

export class Walls {
  readonly #index: SpatialIndex<Shape>;
  /** By region, the numbers of the walls that are not in the index yet. */
  readonly #waiting = new Map<number, number[]>();
  readonly #span: Span = { left: 0, top: 0, right: 0, bottom: 0 };
  readonly #regionSize: number;

  constructor(readonly map: Pick<BakedMap, "walls" | "grid">) {
    const { walls, grid } = map;
    const span = this.#span;
    this.#index = new SpatialIndex(BUCKET_TILES * grid.tileWidth);
    this.#regionSize = REGION_TILES * grid.tileWidth;
    for (let number = 0; number < walls.length; number++) {
      if (!cover(span, shapeBounds(walls[number]), this.#regionSize)) this.#add(number);
      for (let row = span.top; row <= span.bottom; row++) {
        for (let column = span.left; column <= span.right; column++) {
          const key = bucketKey(column, row);
          if (!this.#waiting.get(key)?.push(number)) this.#waiting.set(key, [number]);
        }
      }
    }
  }

  /** Returns the index, after adding any missing walls of the area to it. */
  around(area: Box): SpatialIndex<Shape> {
    const span = this.#span;
    if (!cover(span, area, this.#regionSize)) { for (const key of this.#waiting.keys()) this.#open(key); }
    for (let row = span.top; row <= span.bottom; row++) {
      for (let column = span.left; column <= span.right; column++) this.#open(bucketKey(column, row));
    }
    return this.#index;
  }

  #open(region: number): void {
    const numbers = this.#waiting.get(region);
    if (!numbers) return;
    this.#waiting.delete(region);
    for (const number of numbers) this.#add(number);
  }

  #add(number: number): void {
    const wall = this.map.walls[number];
    this.#index.set(wall, shapeBounds(wall), number);
  }
}

/** The four edges of a box, as walls. */
export function fence({ x, y, width, height }: Box): Box[] {
  return [
    { x, y, width, height: 0 },
    { x, y: y + height, width, height: 0 },
    { x, y, width: 0, height },
    { x: x + width, y, width: 0, height },
  ];
}
