/** Plane geometry that the build and the engine share. Lengths are pixels, and y points down. */

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** Convex, in either winding. Two points make a line. */
export interface Polygon {
  points: Point[];
}

export type Shape = Box | Polygon;

/** An affine map, in the order of a canvas's `transform`. */
export type Matrix = [a: number, b: number, c: number, d: number, x: number, y: number];

export function transformPoint([a, b, c, d, left, top]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + left, y: b * x + d * y + top };
}

/** The map that applies `inner` and then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [p, q, r, s] = inner;
  const { x, y } = transformPoint(outer, { x: inner[4], y: inner[5] });
  return [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, x, y];
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** Clockwise. Quarter turns are exact. */
export function rotation(degrees: number): Matrix {
  const exact = (value: number) => degrees % 90 === 0 ? Math.round(value) : value;
  const cos = exact(Math.cos(degrees * Math.PI / 180));
  const sin = exact(Math.sin(degrees * Math.PI / 180));
  return [cos, sin, -sin, cos, 0, 0];
}

export function cornersOf(shape: Shape): Point[] {
  if ("points" in shape) return shape.points;
  const { x, y, width, height } = shape;
  return [{ x, y }, { x: x + width, y }, { x: x + width, y: y + height }, { x, y: y + height }];
}

export function boundsOf(points: Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function moveShape<S extends Shape>(shape: S, by: Point): S {
  if ("points" in shape) return { ...shape, points: shape.points.map(({ x, y }) => ({ x: x + by.x, y: y + by.y })) };
  return { ...shape, x: shape.x + by.x, y: shape.y + by.y };
}

export function growBox({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** Whether two boxes overlap or share an edge. */
export function boxesMeet(a: Box, b: Box): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;
}
