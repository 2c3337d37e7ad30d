/** The shape of an entity. Only exactly rounded arithmetic is used, and shapes that merely touch do not collide. */
import { boundsOf, type Box, cornersOf, moveShape, type Point, type Shape } from "../../../format/map/shapes.ts";

const [NEAR, FAR] = [Math.sqrt(2 - Math.SQRT2) / 2, Math.sqrt(2 + Math.SQRT2) / 2];
const QUARTER = [0, NEAR, Math.SQRT1_2, FAR, 1, FAR, Math.SQRT1_2, NEAR];
/** The sines of a turn in sixteen steps. */
const SINES = [...QUARTER, ...QUARTER.map((sine) => -sine)];

export class Hitbox {
  /** Counts the changes of all offsets, by which a map knows that its index is out of date. */
  static edits = 0;
  readonly r: number = 0;
  readonly w: number = 0;
  readonly h: number = 0;
  no_hit = true;
  vertices: [number, number][] | null = null;
  /** The top left of the bounding box, before the offsets. */
  private left = 0;
  private top = 0;
  private offsetX = 0;
  private offsetY = 0;

  static get NO_HIT(): Hitbox {
    return new Hitbox();
  }

  /** Its origin is its centre. */
  static new_circle(r: number): Hitbox {
    return Object.assign(Hitbox.new_rectangle(2 * size(r), 2 * r), { r, left: -r, top: -r });
  }

  /** Its origin is its top left corner. */
  static new_rectangle(w: number, h: number): Hitbox {
    return Object.assign(new Hitbox(), { w: size(w), h: size(h), no_hit: false });
  }

  /** Convex, in either winding. */
  static new_polygon(vertices: readonly (readonly number[])[]): Hitbox {
    const points = vertices.map(([x, y]) => ({ x, y }));
    if (!isConvex(points)) {
      throw new Error(`A hitbox must be a convex polygon of three or more [x, y], not ${JSON.stringify(vertices)}.`);
    }
    const { x: left, y: top, width, height } = boundsOf(points);
    return Object.assign(Hitbox.new_rectangle(width, height), { left, top, vertices: points.map((p) => [p.x, p.y]) });
  }

  /** It is subtracted from every x that the hitbox is given. */
  get x_offset(): number {
    return this.offsetX;
  }

  set x_offset(offset: number) {
    if (!this.no_hit) this.offsetX = offset;
    Hitbox.edits++;
  }

  get y_offset(): number {
    return this.offsetY;
  }

  set y_offset(offset: number) {
    if (!this.no_hit) this.offsetY = offset;
    Hitbox.edits++;
  }

  bb_left(x: number, _y?: number): number {
    return this.no_hit ? 0 : x - this.offsetX + this.left;
  }

  bb_top(_x: number, y: number): number {
    return this.no_hit ? 0 : y - this.offsetY + this.top;
  }

  bb_right(x: number, _y?: number): number {
    return this.bb_left(x) + this.w;
  }

  bb_bottom(x: number, y: number): number {
    return this.bb_top(x, y) + this.h;
  }

  bounding_box(x: number, y: number): [left: number, top: number, right: number, bottom: number] {
    return [this.bb_left(x), this.bb_top(x, y), this.bb_right(x), this.bb_bottom(x, y)];
  }

  /** Whether this hitbox at the first position overlaps another at the second. */
  collision(x1: number, y1: number, x2: number, y2: number, other: Hitbox): boolean {
    const boxesOverlap = this.bb_left(x1) < other.bb_right(x2) && other.bb_left(x2) < this.bb_right(x1) &&
      this.bb_top(x1, y1) < other.bb_bottom(x2, y2) && other.bb_top(x2, y2) < this.bb_bottom(x1, y1);
    if (!boxesOverlap || this.no_hit || other.no_hit) return false;
    if (!(this.r || other.r || this.vertices || other.vertices)) return true;
    return coresMeet(this.core(x1, y1), other.core(x2, y2), this.r + other.r);
  }

  /** Whether it overlaps a shape of the map. */
  meets(x: number, y: number, shape: Shape): boolean {
    return !this.no_hit && coresMeet(this.core(x, y), cornersOf(shape), this.r);
  }

  /** What the player walks against. A circle has sixteen sides here. */
  shapesAt(x: number, y: number): Shape[] {
    if (this.no_hit) return [];
    const { r, vertices, w: width, h: height } = this;
    const points = r
      ? SINES.map((sine, step) => ({ x: r * sine, y: r * SINES[(step + 4) % SINES.length] }))
      : vertices?.map(([x, y]) => ({ x, y }));
    return [
      moveShape(points ? { points } : { x: 0, y: 0, width, height }, { x: x - this.offsetX, y: y - this.offsetY }),
    ];
  }

  /** The corners, or the centre of a circle. */
  private core(x: number, y: number): Point[] {
    return this.r ? [{ x: x - this.offsetX, y: y - this.offsetY }] : cornersOf(this.shapesAt(x, y)[0]);
  }
}

export function boxAt(hitbox: Hitbox, x: number, y: number): Box {
  return { x: hitbox.bb_left(x), y: hitbox.bb_top(x, y), width: hitbox.w, height: hitbox.h };
}

/** A rectangle that covers a box around its owner's position, unless the box is empty. */
export function hitboxOver({ x, y, width, height }: Box): Hitbox {
  if (!(width > 0 && height > 0)) return new Hitbox();
  return Object.assign(Hitbox.new_rectangle(width, height), { offsetX: 0 - x, offsetY: 0 - y });
}

function size(value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new Error(`The size of a hitbox must be a number from 0, not ${value}.`);
}

/** Whether all points lie on the same side of every edge, which a star's do not. */
function isConvex(points: Point[]): boolean {
  const sides = new Set<number>();
  points.forEach((from, index) => {
    const to = points[(index + 1) % points.length];
    for (const { x, y } of points) {
      const side = (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
      if (!(Math.abs(side) < 1e-9)) sides.add(Math.sign(side));
    }
  });
  return sides.size === 1 && !sides.has(NaN);
}

/** Whether two convex sets of points are closer than `radius` on every separating axis. */
function coresMeet(a: Point[], b: Point[], radius: number): boolean {
  const isParted = (x: number, y: number): boolean => {
    const [first, second] = [a, b].map((points) => points.map((point) => point.x * x + point.y * y));
    const gap = Math.max(Math.min(...first) - Math.max(...second), Math.min(...second) - Math.max(...first));
    return (x !== 0 || y !== 0) && gap >= 0 && gap * gap >= radius * radius * (x * x + y * y);
  };
  const partedByEdge = (points: Point[]): boolean =>
    points.some((to, index) => isParted(to.y - points.at(index - 1)!.y, points.at(index - 1)!.x - to.x));
  if (partedByEdge(a) || partedByEdge(b)) return false;
  return !radius || !a.some((from) => b.some((to) => isParted(to.x - from.x, to.y - from.y)));
}
