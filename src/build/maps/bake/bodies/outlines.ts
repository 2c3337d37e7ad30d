/** Turns Tiled's shapes into the convex ones that the engine collides with. */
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
} from "../../../../format/map/shapes.ts";
import type { MapObject, TileReference, Tileset } from "../../tiled/model.ts";
import { type Role, roleOf } from "../conventions.ts";
import { objectProjection } from "../grid.ts";
import { marksOf } from "../properties.ts";
import { splitPolygon } from "./split_polygon.ts";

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

/** Takes an object's own coordinates to the drawn ones around its position. It turns after it is projected. */
export function outlineMatrix(object: MapObject, [a, b, c, d]: Matrix): Matrix {
  return compose(rotation(object.rotation), [a, b, c, d, 0, 0]);
}

/** The shapes from the collision editor of a tile that is `height` high, taken from its pixels through `matrix`. */
export function tileShapes({ tileset, id }: TileReference, height: number, matrix: Matrix): Record<Role, Shape[]> {
  const shapes: Record<Role, Shape[]> = { walls: [], navigation: [], occluders: [] };
  const projection = editorProjection(tileset, height);
  for (const object of tileset.tiles.get(id)?.collision?.objects ?? []) {
    const role = roleOf(marksOf(object));
    const { x, y } = transformPoint(projection, object);
    const placed = compose(matrix, compose(translation(x, y), outlineMatrix(object, projection)));
    if (role) shapes[role].push(...objectShapes(object, placed));
  }
  return shapes;
}

/** A tileset with an isometric grid measures shapes along one diamond, at the bottom left of the tile. */
function editorProjection(tileset: Tileset, height: number): Matrix {
  const grid = tileset.uninterpreted?.children.find(({ name }) => name === "grid")?.attributes;
  if (grid?.orientation !== "isometric") return translation(0, 0);
  const tileWidth = Number(grid.width) || tileset.tileWidth;
  const tileHeight = Number(grid.height) || tileset.tileHeight;
  const diamond = objectProjection({ orientation: "isometric", tileWidth, tileHeight, originX: tileWidth / 2 });
  return compose(translation(0, height - tileHeight), diamond);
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
