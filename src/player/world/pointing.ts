/** The mouse and touches. It is fetched with the map on a touch screen, and else when the mouse first comes over it. */
import { neighbourOf } from "../../engine/world/movement/steps.ts";
import type { Button, Input, LiveMap } from "../../engine/world/mod.ts";
import { DIRECTIONS } from "../../engine/world/movement/touch.ts";
import type { Facing } from "../../format/map/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../format/map/geometry.ts";
import type { Point } from "../../format/map/shapes.ts";
import type { Controls, Move } from "./controls.ts";
import { mapInWindow } from "./drawing/in_window.ts";

/** A pointer steers once it has been held this long, or dragged this far. Until then it may be a tap. */
const HOLD_MS = 250;
const DRAG_PIXELS = 24;

/** A pointer that is held, in the window's pixels. */
interface Held extends Point {
  from: Point;
  since: number;
  /** Set once it has moved the player, after which letting go is no tap. */
  steers?: boolean;
}

/** The button whose step on the grid is most like a direction on the screen. */
export function buttonTowards({ map: { grid }, player }: LiveMap, way: Point): Button {
  const cell = cellAtPoint(grid, player);
  const from = cellCentre(grid, ...cell);
  const likeness = (facing: Facing) => {
    const to = cellCentre(grid, ...neighbourOf(grid, cell, facing));
    const [x, y] = [to.x - from.x, to.y - from.y];
    return (x * way.x + y * way.y) / Math.hypot(x, y);
  };
  return (Object.keys(DIRECTIONS) as Facing[]).sort((a, b) => likeness(b) - likeness(a))[0].toUpperCase() as Button;
}

export class Pointing {
  held?: Held;
  /** Where the pointer was last seen, held or not. */
  #hover?: Point;
  /** The pointer of the click to come, if the map takes it. */
  #owned?: Held;

  constructor(readonly controls: Controls) {
    // Otherwise Chromium takes a quick swipe for a fling, and spends the next tap on stopping it.
    controls.lens.canvas.addEventListener("touchmove", (event) => event.preventDefault());
  }

  /** `live` is the map, if input belonged to it when the event came. */
  handle(event: PointerEvent, live: LiveMap | undefined): void {
    const { type, x, y } = event;
    const { lens, listener } = this.controls;
    if (type === "click") return this.#click(event, live);
    if (type === "contextmenu") return this.held && event.preventDefault();
    if (!event.isPrimary) return;
    this.#hover = { x, y };
    if (type === "pointerdown") {
      this.held = this.#owned = live && event.button === 0
        ? { x, y, from: { x, y }, since: event.timeStamp }
        : undefined;
      // An event that has waited for this code may be of a pointer that is gone.
      if (this.held && event.eventPhase) lens.canvas.setPointerCapture(event.pointerId);
    } else if (!this.held) return;
    else if (type === "pointermove") Object.assign(this.held, { x, y });
    else this.held = undefined;
    listener.change();
    if (live?.map.movement && this.#drag && !this.held!.steers) listener.press(this.steer(live) as Button);
  }

  /** Where a pointer that is held or dragged sends the player. */
  steer(live: LiveMap): Move | undefined {
    const { map, player } = live;
    const [held, drag] = [this.held, this.#drag];
    if (!held || !(drag || performance.now() > held.since + HOLD_MS)) return undefined;
    this.controls.route = undefined;
    held.steers = true;
    if (map.movement && drag) return buttonTowards(live, drag);
    const target = this.#onMap(held);
    const way = { x: target.x - player.x, y: target.y - player.y };
    if (Math.hypot(way.x, way.y) < map.grid.tileHeight * (map.movement ? 0.75 : 0.25)) return undefined;
    return map.movement ? buttonTowards(live, way) : way;
  }

  /** Adds the pointer to what the author's classes see. While it steers, it counts as the arrow keys. */
  addTo(keys: string[], move?: Move): Input {
    if (this.held && typeof move === "object") {
      if (Math.abs(move.x) > Math.abs(move.y) / 2) keys.push(move.x < 0 ? "ArrowLeft" : "ArrowRight");
      if (Math.abs(move.y) > Math.abs(move.x) / 2) keys.push(move.y < 0 ? "ArrowUp" : "ArrowDown");
    }
    return { keys, pointer: this.#hover && { ...this.#onMap(this.#hover), down: this.held !== undefined } };
  }

  get #drag(): Point | undefined {
    const { held } = this;
    const drag = held && { x: held.x - held.from.x, y: held.y - held.from.y };
    return drag && Math.hypot(drag.x, drag.y) > DRAG_PIXELS ? drag : undefined;
  }

  #click(event: Event, live: LiveMap | undefined): void {
    if (!this.#owned) return;
    // Letting go after walking into an object must not skip its first line.
    event.stopImmediatePropagation();
    if (live && !this.#owned.steers) this.#walkTo(this.#onMap(this.#owned));
  }

  async #walkTo(at: Point): Promise<void> {
    const { controls, controls: { listener } } = this;
    // Without the code that finds a way, a tap still uses what is near.
    const routes = await import("./route.ts").catch(() => listener.press("ACTION"));
    const live = listener.activeMap();
    if (routes && live) controls.route = routes.routeTo(live, at);
    listener.change();
  }

  /** The point of the map under a point of the window. */
  #onMap(point: Point): Point {
    const { x, y, scale } = mapInWindow(this.controls.lens);
    return { x: (point.x - x) / scale, y: (point.y - y) / scale };
  }
}
