/** Gathers the shapes of a layer's cells. */
import { type Box, moveShape, type Shape } from "../../../../format/map/shapes.ts";
import { type Role, ROLES } from "../conventions.ts";

/** Adds one shape at a cell's origin. */
export type Placer = (x: number, y: number) => void;

/** Lengthens the last box of its kind where it can, so that a large map never holds a box for each of its cells. */
export class CellShapes {
  readonly #runs = new Map<string, { last?: Box }>();

  constructor(readonly found: Record<Role, Shape[]>) {}

  placersOf(shapes: Record<Role, Shape[]>): Placer[] {
    return ROLES.flatMap((role) => shapes[role].map((shape) => this.#placer(role, shape)));
  }

  #placer(role: Role, shape: Shape): Placer {
    const list = this.found[role];
    if ("points" in shape) return (x, y) => list.push(moveShape(shape, { x, y }));
    const { x: left, y: top, width, height } = shape;
    const key = `${role}:${top}:${height}`;
    const run = this.#runs.get(key) ?? {};
    this.#runs.set(key, run);
    return (x, y) => {
      const { last } = run;
      if (last && last.y === y + top && last.x + last.width === x + left) last.width += width;
      else list.push(run.last = { x: x + left, y: y + top, width, height });
    };
  }
}
