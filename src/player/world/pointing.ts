/** The mouse and touches on a map. */
import type { Button, Input, LiveMap } from "../../engine/world/mod.ts";
import type { Point } from "../../format/map/shapes.ts";
import type { Controls, Move } from "./controls.ts";
import { mapInWindow } from "./drawing/in_window.ts";
import { buttonTowards, routeTo } from "./route.ts";

const POINTER_EVENTS = ["pointerdown", "pointermove", "pointerup", "lostpointercapture", "contextmenu", "click"];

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

export class Pointing {
  held?: Held;
  /** Where the pointer was last seen, held or not. */
  #hover?: Point;
  /** The pointer of the click to come, if the map takes it. */
  #owned?: Held;

  constructor(readonly controls: Controls, signal: AbortSignal) {
    for (const type of POINTER_EVENTS) {
      addEventListener(type, (event) => this.#handle(event as PointerEvent), { signal, capture: true });
    }
    // Otherwise Chromium takes a quick swipe for a fling, and spends the next tap on stopping it.
    controls.lens.canvas.addEventListener("touchmove", (event) => event.preventDefault(), { signal });
  }

  #handle(event: PointerEvent): void {
    const { type, x, y } = event;
    const { lens, listener } = this.controls;
    if (event.target !== lens.canvas && type !== "pointerup") return;
    const live = listener.activeMap();
    if (type === "click") return this.#click(event, live);
    if (type === "contextmenu") return this.held && event.preventDefault();
    if (!event.isPrimary) return;
    this.#hover = { x, y };
    if (type === "pointerdown") {
      this.held = this.#owned = live && event.button === 0
        ? { x, y, from: { x, y }, since: event.timeStamp }
        : undefined;
      if (this.held) {
        lens.canvas.setPointerCapture(event.pointerId);
        listener.use();
      }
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
    if (!live || this.#owned.steers) return;
    this.controls.route = routeTo(live, this.#onMap(this.#owned));
    this.controls.listener.change();
  }

  /** The point of the map under a point of the window. */
  #onMap(point: Point): Point {
    const { x, y, scale } = mapInWindow(this.controls.lens);
    return { x: (point.x - x) / scale, y: (point.y - y) / scale };
  }
}
