import earcut from "earcut";
import type { Point } from "../../../../format/map/shapes.ts";

/** Convex polygons that together cover a simple polygon. */
export function splitPolygon(points: Point[]): Point[][] {
  if (isConvex(points)) return [points];
  const corners = earcut(points.flatMap(({ x, y }) => [x, y]));
  // Each part is a ring of indexes. Two neighbours run along their common side in opposite directions.
  const bySide = new Map<string, number[]>();
  const parts = new Set<number[]>();
  for (let start = 0; start < corners.length; start += 3) {
    const triangle = corners.slice(start, start + 3);
    let part = triangle;
    for (const [from, to] of sidesOf(triangle)) {
      const other = bySide.get(`${to},${from}`);
      if (!other || !parts.has(other)) continue;
      const joined = [...ringFrom(part, to).slice(0, -1), ...ringFrom(other, from).slice(0, -1)];
      if (!isConvex(joined.map((index) => points[index]))) continue;
      parts.delete(other);
      part = joined;
    }
    parts.add(part);
    for (const side of sidesOf(part)) bySide.set(side.join(), part);
  }
  return [...parts].map((part) => withoutStraightCorners(part.map((index) => points[index])))
    .filter((part) => part.length > 2);
}

function sidesOf(ring: number[]): number[][] {
  return ring.map((from, index) => [from, ring[(index + 1) % ring.length]]);
}

function ringFrom(ring: number[], first: number): number[] {
  const start = ring.indexOf(first);
  return [...ring.slice(start), ...ring.slice(0, start)];
}

/** The angle by which the outline turns at each point. */
function turnsOf(points: Point[]): number[] {
  return points.map((b, index) => {
    const [a, c] = [points.at(index - 1)!, points[(index + 1) % points.length]];
    const [inX, inY, outX, outY] = [b.x - a.x, b.y - a.y, c.x - b.x, c.y - b.y];
    return Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
  });
}

/** A star also turns one way only, but goes round twice. A repeated point hides a turn. */
function isConvex(points: Point[]): boolean {
  const turns = turnsOf(points);
  const total = turns.reduce((sum, turn) => sum + turn, 0);
  return Math.abs(Math.abs(total) - 2 * Math.PI) < 1e-6 && turns.every((turn) => turn * total >= 0) &&
    points.every(({ x, y }, index) => x !== points.at(index - 1)!.x || y !== points.at(index - 1)!.y);
}

function withoutStraightCorners(points: Point[]): Point[] {
  const turns = turnsOf(points);
  return points.filter((_, index) => turns[index] !== 0);
}
