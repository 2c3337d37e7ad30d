/** Turns keys, the mouse and touches into where the player wants to go. */
import { DIRECTIONS } from "../../engine/world/movement/touch.ts";
import type { Facing } from "../../format/baked_map.ts";
import type { Point } from "../../format/shapes.ts";

/** By physical key, so that WASD keeps its place on every keyboard layout. */
const WALK_KEYS: Readonly<Record<string, Facing>> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  KeyW: "up",
  KeyS: "down",
  KeyA: "left",
  KeyD: "right",
};

export interface ControlListener {
  /** Whether input belongs to the map now, rather than to the dialogue or a menu. */
  active(): boolean;
  /** A walk key or the pointer went down. */
  push(): void;
  action(): void;
  /** A click or tap, in parts of the canvas's width and height. */
  tap(at: Point): void;
}

export class Controls {
  /** Where the pointer is held, in parts of the canvas's width and height. */
  pointer?: Point;
  readonly #held = new Set<string>();

  constructor(readonly canvas: HTMLCanvasElement, readonly listener: ControlListener, signal: AbortSignal) {
    addEventListener("keydown", (event) => this.#keyDown(event), { signal, capture: true });
    addEventListener("keyup", (event) => this.#keyUp(event), { signal, capture: true });
    addEventListener("blur", () => this.#releaseAll(), { signal });
    this.#listenToPointer(signal);
  }

  /** The sum of the held keys. */
  get keys(): Point {
    const facings = [...new Set([...this.#held].map((code) => WALK_KEYS[code]))];
    const sum = (axis: keyof Point) => facings.reduce((total, facing) => total + DIRECTIONS[facing][axis], 0);
    return { x: sum("x"), y: sum("y") };
  }

  #keyDown(event: KeyboardEvent): void {
    const { code, repeat } = event;
    const within = (selector: string) =>
      event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;
    if (event.ctrlKey || event.altKey || event.metaKey || !this.listener.active()) return;
    // The Space that ends a conversation must not start it again.
    if (event.defaultPrevented || within("input, textarea, select, [contenteditable]")) return;
    if (code in WALK_KEYS) {
      // A menu's button keeps the focus when its dialog closes, and would take the next Space.
      within("button")?.blur();
      const isNew = !this.#held.has(code);
      this.#held.add(code);
      if (isNew) this.listener.push();
    } else if (code === "KeyE" || (["Space", "Enter", "NumpadEnter"].includes(code) && !within("button, a"))) {
      if (!repeat) this.listener.action();
    } else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #keyUp({ code, key }: KeyboardEvent): void {
    // macOS reports no release of other keys while Command is down.
    if (key === "Meta") this.#held.clear();
    this.#held.delete(code);
  }

  #releaseAll(): void {
    this.#held.clear();
    this.pointer = undefined;
  }

  #listenToPointer(signal: AbortSignal): void {
    const { canvas, listener } = this;
    const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void) =>
      canvas.addEventListener(type, handle, { signal });
    const place = ({ clientX, clientY }: MouseEvent): Point => {
      const { left, top, width, height } = canvas.getBoundingClientRect();
      return { x: (clientX - left) / width, y: (clientY - top) / height };
    };
    let ownsClick = false;
    on("pointerdown", (event) => {
      ownsClick = event.button === 0 && listener.active();
      if (!ownsClick) return;
      canvas.setPointerCapture(event.pointerId);
      this.pointer = place(event);
      listener.push();
    });
    on("pointermove", (event) => this.pointer &&= place(event));
    on("lostpointercapture", () => this.pointer = undefined);
    on("contextmenu", (event) => this.pointer && event.preventDefault());
    addEventListener("click", (event) => {
      if (!ownsClick || event.target !== canvas) return;
      // Letting go after walking into an object must not skip its first line.
      event.stopImmediatePropagation();
      if (listener.active()) listener.tap(place(event));
    }, { signal, capture: true });
  }
}
