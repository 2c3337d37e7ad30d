/** Turns Tiled's shapes into the convex ones that the engine collides with. */
import earcut from "earcut";
import {
  boundsOf,
  type Box,
  compose,
  cornersOf,
  type Matrix,
  type Point,
  rotation,
  type Shape,
  transformPoint,
  translation,
} from "../../format/shapes.ts";
import type { MapObject, TileReference } from "../../tiled/model.ts";
import { isBodyShape } from "../conventions.ts";
import { marksOf } from "../properties.ts";

/** The sides that stand for a quarter of an ellipse. */
const ARC_SIDES = 4;

/** Rounds to a binary fraction of a pixel. Sums of those are exact, so edges that should meet do. */
export function snap({ x, y }: Point): Point {
  return { x: Math.round(x * 64) / 64 + 0, y: Math.round(y * 64) / 64 + 0 };
}

/** An object's shapes, taken from its own coordinates through `matrix`. */
export function objectShapes(object: MapObject, matrix: Matrix): Shape[] {
  return convexParts(object).map((part) => asShape(part.map((point) => snap(transformPoint(matrix, point)))));
}

/** The shapes from a tile's collision editor, taken from the tile's pixels through `matrix`. */
export function tileShapes({ tileset, id }: TileReference, matrix: Matrix): Shape[] {
  const objects = tileset.tiles.get(id)?.collision?.objects ?? [];
  return objects.filter((object) => isBodyShape(marksOf(object))).flatMap((object) =>
    objectShapes(object, compose(matrix, compose(translation(object.x, object.y), rotation(object.rotation))))
  );
}

export function boxShape(box: Box, matrix: Matrix): Shape {
  return asShape(cornersOf(box).map((point) => snap(transformPoint(matrix, point))));
}

/** A box where the points make one, because boxes can be merged. */
function asShape(points: Point[]): Shape {
  const isBox = points.length === 4 && points.every(({ x, y }, index) => {
    const [next, opposite] = [points[(index + 1) % 4], points[(index + 2) % 4]];
    return (x === next.x || y === next.y) && x !== opposite.x && y !== opposite.y;
  });
  return isBox ? boundsOf(points) : { points };
}

function convexParts({ shape, width, height }: MapObject): Point[][] {
  if ("points" in shape) {
    const { points } = shape;
    const isLine = shape.kind === "polyline" || points.length < 3;
    return isLine ? points.slice(1).map((point, index) => [points[index], point]) : splitPolygon(points);
  }
  if (shape.kind === "point" || shape.kind === "text" || !(width || height)) return [];
  if (shape.kind === "rectangle") return [cornersOf({ x: 0, y: 0, width, height })];
  const radius = Math.min(width, height) / 2;
  const radii = shape.kind === "ellipse" ? { x: width / 2, y: height / 2 } : { x: radius, y: radius };
  const centres = cornersOf({ ...radii, width: width - 2 * radii.x, height: height - 2 * radii.y });
  const corners = shape.kind === "ellipse" ? ARC_SIDES : ARC_SIDES + 1;
  return [centres.flatMap(({ x, y }, quarter) =>
    Array.from({ length: corners }, (_, step) => {
      const angle = (quarter + 2 + step / ARC_SIDES) * Math.PI / 2;
      return { x: x + radii.x * Math.cos(angle), y: y + radii.y * Math.sin(angle) };
    })
  )];
}

function splitPolygon(points: Point[]): Point[][] {
  const turns = points.map((a, index) => {
    const [b, c] = [points[(index + 1) % points.length], points[(index + 2) % points.length]];
    return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
  });
  if (turns.every((turn) => turn > 0) || turns.every((turn) => turn < 0)) return [points];
  const corners = earcut(points.flatMap(({ x, y }) => [x, y])).map((index) => points[index]);
  return Array.from({ length: corners.length / 3 }, (_, index) => corners.slice(3 * index, 3 * index + 3));
}
