/** Decides where the player goes, from what is held and what was tapped. */
import { neighbourOf, STEPS } from "../../engine/world/grid/cells.ts";
import type { Button, LiveMap } from "../../engine/world/mod.ts";
import type { Facing } from "../../format/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../format/map_geometry.ts";
import type { Point } from "../../format/shapes.ts";
import type { Controls } from "./controls.ts";

/** A pointer steers once it has been held this long, or dragged this far. Until then it may be a tap. */
const HOLD_MS = 250;
const DRAG_PIXELS = 24;

/** A button to press, or the direction of one step of a free walk, which is no longer than `limit`. */
export type Move = Button | Point & { limit?: number; isNew?: boolean };

/** The moves of a walk to a point that was tapped. */
export type Route = Generator<Move, undefined>;

/** The button whose step on the grid is most like a direction on the screen. */
export function buttonTowards({ map: { grid }, player }: LiveMap, way: Point): Button {
  const cell = cellAtPoint(grid, player);
  const from = cellCentre(grid, ...cell);
  const likeness = (facing: Facing) => {
    const to = cellCentre(grid, ...neighbourOf(grid, cell, facing));
    const [x, y] = [to.x - from.x, to.y - from.y];
    return (x * way.x + y * way.y) / Math.hypot(x, y);
  };
  return (Object.keys(STEPS) as Facing[]).sort((a, b) => likeness(b) - likeness(a))[0].toUpperCase() as Button;
}

export class Pilot {
  route?: Route;

  constructor(readonly controls: Controls, readonly pointAt: (inWindow: Point) => Point) {}

  /** Whether `next` may have a move, now or after a while. */
  get isEngaged(): boolean {
    return Boolean(this.route || this.controls.pointer || this.controls.buttons.length);
  }

  /** Whether the pointer has just been dragged far enough to be a swipe. */
  get beginsSwipe(): boolean {
    return Boolean(this.#drag) && !this.controls.pointer!.steers;
  }

  get #drag(): Point | undefined {
    const { pointer } = this.controls;
    const drag = pointer && { x: pointer.x - pointer.from.x, y: pointer.y - pointer.from.y };
    return drag && Math.hypot(drag.x, drag.y) > DRAG_PIXELS ? drag : undefined;
  }

  next(live: LiveMap): Move | undefined {
    const { map, player } = live;
    const { buttons, pointer } = this.controls;
    if (buttons.length > 0) {
      this.route = undefined;
      const held = (button: Button) => Number(buttons.includes(button));
      return map.movement ? buttons.at(-1) : { x: held("RIGHT") - held("LEFT"), y: held("DOWN") - held("UP") };
    }
    const drag = this.#drag;
    if (pointer && (drag || performance.now() > pointer.since + HOLD_MS)) {
      this.route = undefined;
      pointer.steers = true;
      if (map.movement && drag) return buttonTowards(live, drag);
      const target = this.pointAt(pointer);
      const way = { x: target.x - player.x, y: target.y - player.y };
      if (Math.hypot(way.x, way.y) < map.grid.tileHeight * (map.movement ? 0.75 : 0.25)) return undefined;
      return map.movement ? buttonTowards(live, way) : way;
    }
    const move = this.route?.next().value;
    if (!move) this.route = undefined;
    return move;
  }
}
