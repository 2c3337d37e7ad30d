/** Decides where the player goes, from what is held and what was tapped. */
import type { Button, LiveMap } from "../../engine/world/mod.ts";
import type { Point } from "../../format/shapes.ts";
import type { Controls } from "./controls.ts";

/** A pointer steers once it has been held this long, or dragged this far. Until then it may be a tap. */
const HOLD_MS = 250;
const DRAG_PIXELS = 24;

/** A walk to a point that was tapped. */
export interface Route {
  /** The next move, or the button that ends the walk. Nothing once it is over. */
  next(): Point | Button | undefined;
}

export function buttonTowards({ x, y }: Point): Button {
  if (Math.abs(x) > Math.abs(y)) return x < 0 ? "LEFT" : "RIGHT";
  return y < 0 ? "UP" : "DOWN";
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

  /** A direction for one step of a free walk, or a button to press. */
  next({ map, player }: LiveMap): Point | Button | undefined {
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
      if (map.movement && drag) return buttonTowards(drag);
      const target = this.pointAt(pointer);
      const way = { x: target.x - player.x, y: target.y - player.y };
      if (Math.hypot(way.x, way.y) < map.grid.tileHeight * (map.movement ? 0.75 : 0.25)) return undefined;
      return map.movement ? buttonTowards(way) : way;
    }
    const move = this.route?.next();
    if (!move) this.route = undefined;
    return move;
  }
}
