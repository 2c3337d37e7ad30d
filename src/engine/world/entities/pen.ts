/** How the engine says what an entity looks like. The player puts the pixels there. */
import type { BakedObject } from "../../../format/map/baked_map.ts";
import type { Box, Matrix, Point } from "../../../format/map/shapes.ts";
import { type Entity, PLACEMENT } from "./entity.ts";

/** Positions are in the map's pixels. A matrix transforms a picture, and `x` and `y` then translate the result. */
export interface Pen {
  /** The world's time that the frame shows. */
  readonly time: number;
  /** Asks for another frame at this time of the world. Without that, none is drawn until something happens. */
  changesAt(time: number): void;
  /** One of the baked map's `tiles`. An animated one plays. */
  tile(index: number, matrix: Matrix, x: number, y: number): void;
  /** An asset by its path, or a part of it. */
  image(path: string, part: Box | undefined, matrix: Matrix, x: number, y: number): void;
  /** Rows of CSS colours, stretched over a box. An absent one is clear. The same array must mean the same picture. */
  pixels(rows: readonly (readonly (string | undefined)[])[], box: Box): void;
  text(text: NonNullable<BakedObject["text"]>, x: number, y: number): void;
  /** A shape is filled, unless it has a `lineWidth`. */
  polygon(points: readonly Point[], color: string, lineWidth?: number): void;
  circle(x: number, y: number, radius: number, color: string, lineWidth?: number): void;
}

/** `x` and `y` are where the entity is shown, which is not its position during a glide. */
export type Draw = (entity: Entity, pen: Pen, x: number, y: number) => void;

/** Mirrors the picture of an entity that faces away from its starting side, which is `right` by default. */
export function turned(entity: Entity & { facing?: string }, matrix: Matrix): Matrix {
  const { fields, baked: { box } } = entity[PLACEMENT];
  if (entity.facing !== (fields.facing === "left" ? "right" : "left")) return matrix;
  const [a, b, c, d, x, y] = matrix;
  return [-a, b, -c, d, 2 * box.x + box.width - x, y];
}

/** Draws an entity as the baked map describes it. */
export const drawBaked: Draw = (entity, pen, x, y) => {
  const { sprite, text } = entity[PLACEMENT].baked;
  if (sprite) pen.tile(sprite.tile, turned(entity, sprite.matrix), x, y);
  if (text) pen.text(text, x, y);
};
