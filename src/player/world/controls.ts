/** Listens to input while it belongs to the map, and says where it sends the player. */
import { useEffect, useRef } from "preact/hooks";
import type { Button, Input, LiveMap } from "../../engine/world/mod.ts";
import type { Point } from "../../format/map/shapes.ts";
import type { Lens } from "./drawing/lens.ts";
import { Pointing } from "./pointing.ts";
import type { Renderer } from "./drawing/renderer.ts";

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

/** A button to press, or the direction of one step of a free walk, which is no longer than `limit`. */
export type Move = Button | Point & { limit?: number; isNew?: boolean };

/** The moves of a walk to a point that was tapped. */
export type Route = Generator<Move, undefined>;

export interface ControlListener {
  /** The map, while input belongs to it rather than to the dialogue or a menu. */
  activeMap(): LiveMap | undefined;
  /** A key went down that stands for a button, or a swipe began. */
  press(button: Button): void;
  /** Any other key went down, or else the pointer did. */
  use(key?: string): void;
  /** Any key or the pointer went down or up, or the pointer was dragged. */
  change(): void;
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
  route?: Route;
  readonly lens: Lens;
  readonly #pointing: Pointing;

  constructor(
    { lens }: Renderer,
    readonly held: Set<string>,
    readonly listener: ControlListener,
    signal: AbortSignal,
  ) {
    this.lens = lens;
    addEventListener("keydown", (event) => this.#keyDown(event), { signal, capture: true });
    for (const type of ["keyup", "blur"]) addEventListener(type, () => listener.change(), { signal });
    this.#pointing = new Pointing(this, signal);
  }

  /** Whether `next` may have a move, now or after a while. */
  get isEngaged(): boolean {
    return Boolean(this.route || this.#pointing.held || this.#buttons.length);
  }

  next(live: LiveMap): Move | undefined {
    const buttons = this.#buttons;
    if (buttons.length > 0) {
      this.route = undefined;
      const held = (button: Button) => Number(buttons.includes(button));
      return live.map.movement ? buttons.at(-1) : { x: held("RIGHT") - held("LEFT"), y: held("DOWN") - held("UP") };
    }
    const move = this.#pointing.steer(live) ?? this.route?.next().value;
    if (!move) this.route = undefined;
    return move;
  }

  /** What the author's classes see. Every action key counts as Space. */
  input(move?: Move): Input {
    const keys = [...this.held];
    if (this.held.has("KeyE")) keys.push("Space");
    return this.#pointing.addTo(keys, move);
  }

  /** The directions that are held, the newest last. */
  get #buttons(): Button[] {
    return [...this.held].map((code) => WALK_KEYS[code]).filter(Boolean);
  }

  #keyDown(event: KeyboardEvent): void {
    const { code, repeat } = event;
    const { held, listener } = this;
    const within = (selector: string) =>
      event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;
    if (event.ctrlKey || event.altKey || event.metaKey || !listener.activeMap()) return;
    // The Space that ends a conversation must not start it again.
    if (event.defaultPrevented || within("input, textarea, select, [contenteditable]")) return;
    const acts = code === "KeyE" || (/^(Space|(Numpad)?Enter)$/.test(code) && !within("button, a"));
    const button = acts ? "ACTION" : WALK_KEYS[code];
    // A key that is held through a conversation does not start it again.
    const isNew = !held.has(code) && !repeat;
    held.add(code);
    listener.change();
    if (!button && isNew) listener.use(event.key);
    if (!button) return;
    // A menu's button keeps the focus when its dialog closes, and would take the next Space.
    within("button")?.blur();
    event.preventDefault();
    event.stopImmediatePropagation();
    if (isNew) listener.press(button);
  }
}
