/** A moving box against convex shapes. Only exactly rounded arithmetic is used, so every machine gets the same. */
import { boundsOf, type Box, cornersOf, type Point, type Shape } from "../../../format/map/shapes.ts";

/** An overlap no deeper than this is a touch. It lets a box glide over the joint of two walls. */
const TOLERANCE = 1e-6;

/** A slide can hit one wall and then the other side of a corner, after which it cannot move. */
const MAX_SLIDES = 3;

export interface Hit {
  /** The part of the move that is free, from 0 to 1. */
  time: number;
  /** Points out of the shape. */
  normal: Point;
}

/** Lists the separating axes of a box and a shape, each with the gap along it. A negative gap is an overlap. */
function gaps(box: Box, shape: Shape): { normal: Point; gap: number }[] {
  if (!("points" in shape)) {
    return [
      { normal: { x: 1, y: 0 }, gap: box.x - (shape.x + shape.width) },
      { normal: { x: -1, y: 0 }, gap: shape.x - (box.x + box.width) },
      { normal: { x: 0, y: 1 }, gap: box.y - (shape.y + shape.height) },
      { normal: { x: 0, y: -1 }, gap: shape.y - (box.y + box.height) },
    ];
  }
  const corners = shape.points;
  const axes: Point[] = [{ x: 1, y: 0 }, { x: 0, y: 1 }];
  corners.forEach((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const [x, y] = [to.y - from.y, from.x - to.x];
    const length = Math.sqrt(x * x + y * y);
    if (x && y) axes.push({ x: x / length, y: y / length });
  });
  const own = cornersOf(box);
  return axes.flatMap((axis) => {
    const [mine, theirs] = [own, corners].map((points) => points.map((point) => dot(point, axis)));
    return [
      { normal: axis, gap: Math.min(...mine) - Math.max(...theirs) },
      { normal: { x: -axis.x, y: -axis.y }, gap: Math.min(...theirs) - Math.max(...mine) },
    ];
  });
}

function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y;
}

/** Returns the gap between a box and a shape on the axis where it is widest. It is negative if they overlap. */
export function separation(box: Box, shape: Shape): number {
  return Math.max(...gaps(box, shape).map(({ gap }) => gap));
}

export function overlaps(box: Box, shape: Shape): boolean {
  return separation(box, shape) < -TOLERANCE;
}

/** Where a move first meets a shape, however long it is. A box that starts inside the shape may leave it. */
export function sweep(box: Box, move: Point, shape: Shape): Hit | undefined {
  let hit: Hit | undefined;
  let leaves = 1;
  for (const { normal, gap } of gaps(box, shape)) {
    const change = dot(move, normal);
    const apartBefore = gap >= -TOLERANCE;
    const apartAfter = gap + change >= -TOLERANCE;
    if (apartBefore && apartAfter) return undefined;
    if (apartAfter) leaves = Math.min(leaves, (-TOLERANCE - gap) / change);
    const time = Math.max(0, gap / -change);
    if (apartBefore && (!hit || time > hit.time)) hit = { time, normal };
  }
  return hit && hit.time < leaves ? hit : undefined;
}

export interface Slide<T> {
  /** The straight parts of the way, in order. */
  legs: Point[];
  /** What was run into. */
  struck: T[];
}

/** Moves a box until it hits an obstacle, and slides it along the obstacle for the rest of the move. */
export function slide<T extends { shape: Shape }>(box: Box, move: Point, obstacles: T[]): Slide<T> {
  const result: Slide<T> = { legs: [], struck: [] };
  let rest = move;
  // A slide that turned against the move would make the box tremble in a corner.
  while (result.legs.length < MAX_SLIDES && dot(rest, move) > TOLERANCE * TOLERANCE) {
    const hits: (Hit & { obstacle: T })[] = [];
    for (const obstacle of obstacles) {
      const hit = sweep(box, rest, obstacle.shape);
      if (hit) hits.push({ time: hit.time, normal: hit.normal, obstacle });
    }
    if (hits.length > 1) hits.sort((a, b) => a.time - b.time);
    const time = hits[0]?.time ?? 1;
    const leg = { x: rest.x * time, y: rest.y * time };
    result.legs.push(leg);
    if (hits.length === 0) break;
    // A door that lies flush with its wall is struck together with it.
    for (const hit of hits) if (hit.time <= time + TOLERANCE) result.struck.push(hit.obstacle);
    box = { x: box.x + leg.x, y: box.y + leg.y, width: box.width, height: box.height };
    rest = { x: rest.x - leg.x, y: rest.y - leg.y };
    const { normal } = hits[0];
    const into = dot(rest, normal);
    rest = { x: rest.x - normal.x * into, y: rest.y - normal.y * into };
  }
  return result;
}

export function shapeBounds(shape: Shape): Box {
  return "points" in shape ? boundsOf(shape.points) : shape;
}
