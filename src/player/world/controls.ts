/** Listens to keys, the mouse and touches, while they belong to the map. */
import { useEffect, useRef } from "preact/hooks";
import type { Button } from "../../engine/world/mod.ts";
import type { Point } from "../../format/shapes.ts";

/** By physical key, so that WASD keeps its place on every keyboard layout. */
const WALK_KEYS: Readonly<Record<string, Button>> = {
  ArrowUp: "UP",
  ArrowDown: "DOWN",
  ArrowLeft: "LEFT",
  ArrowRight: "RIGHT",
  KeyW: "UP",
  KeyS: "DOWN",
  KeyA: "LEFT",
  KeyD: "RIGHT",
};

export interface ControlListener {
  /** Whether input belongs to the map now, rather than to the dialogue or a menu. */
  active(): boolean;
  /** A key went down that stands for a button. */
  press(button: Button): void;
  /** Any key or the pointer went down or up, or the pointer was dragged. */
  change(): void;
  /** A click or tap that did not steer, in the window's pixels. */
  tap(at: Point): void;
}

/** A pointer that is held, in the window's pixels. */
export interface Pointer extends Point {
  from: Point;
  since: number;
  /** Set once it has moved the player, after which letting go is no tap. */
  steers?: boolean;
}

/** The codes of the keys that are down, the newest last. They outlast a map, so that a walk goes on into the next. */
export function useHeldKeys(): Set<string> {
  const held = useRef(new Set<string>()).current;
  useEffect(() => {
    const mounted = new AbortController();
    const { signal } = mounted;
    // macOS reports no release of other keys while Command is down.
    const release = ({ code, key }: KeyboardEvent) => key === "Meta" ? held.clear() : held.delete(code);
    addEventListener("keyup", release, { signal, capture: true });
    addEventListener("blur", () => held.clear(), { signal });
    return () => mounted.abort();
  }, []);
  return held;
}

export class Controls {
  pointer?: Pointer;
  /** Where the pointer was last seen, held or not. */
  hover?: Point;

  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly held: Set<string>,
    readonly listener: ControlListener,
    signal: AbortSignal,
  ) {
    addEventListener("keydown", (event) => this.#keyDown(event), { signal, capture: true });
    for (const type of ["keyup", "blur"]) addEventListener(type, () => listener.change(), { signal });
    this.#listenToPointer(signal);
  }

  /** The directions that are held, the newest last. */
  get buttons(): Button[] {
    return [...this.held].map((code) => WALK_KEYS[code]).filter(Boolean);
  }

  #keyDown(event: KeyboardEvent): void {
    const { code, repeat } = event;
    const { held, listener } = this;
    const within = (selector: string) =>
      event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;
    if (event.ctrlKey || event.altKey || event.metaKey || !listener.active()) return;
    // The Space that ends a conversation must not start it again.
    if (event.defaultPrevented || within("input, textarea, select, [contenteditable]")) return;
    const acts = code === "KeyE" || (/^(Space|(Numpad)?Enter)$/.test(code) && !within("button, a"));
    const button = acts ? "ACTION" : WALK_KEYS[code];
    // A key that is held through a conversation does not start it again.
    const isNew = !held.has(code) && !repeat;
    held.add(code);
    listener.change();
    if (!button) return;
    // A menu's button keeps the focus when its dialog closes, and would take the next Space.
    within("button")?.blur();
    event.preventDefault();
    event.stopImmediatePropagation();
    if (isNew) listener.press(button);
  }

  #listenToPointer(signal: AbortSignal): void {
    const { canvas, listener } = this;
    const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void) =>
      canvas.addEventListener(type, handle, { signal });
    /** The pointer of the click to come, if the map takes it. */
    let owned: Pointer | undefined;
    on("pointerdown", ({ button, isPrimary, pointerId, x, y }) => {
      if (!isPrimary) return;
      owned = button === 0 && listener.active() ? { x, y, from: { x, y }, since: performance.now() } : undefined;
      if (!owned) return;
      canvas.setPointerCapture(pointerId);
      this.pointer = this.hover = owned;
      listener.change();
    });
    on("pointermove", ({ isPrimary, x, y }) => {
      if (isPrimary) this.hover = { x, y };
      if (!this.pointer || !isPrimary) return;
      Object.assign(this.pointer, { x, y });
      listener.change();
    });
    on("lostpointercapture", ({ isPrimary }) => {
      if (isPrimary) this.pointer = undefined;
      listener.change();
    });
    on("contextmenu", (event) => this.pointer && event.preventDefault());
    addEventListener("click", (event) => {
      if (!owned || event.target !== canvas) return;
      // Letting go after walking into an object must not skip its first line.
      event.stopImmediatePropagation();
      if (listener.active() && !owned.steers) listener.tap(owned);
    }, { signal, capture: true });
  }
}
