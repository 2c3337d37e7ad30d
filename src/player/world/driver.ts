/** Hands input and time to the engine. */
import { shownPlayer } from "../../engine/world/camera.ts";
import {
  type Button,
  canWalk,
  type LiveMap,
  openedMap,
  passTime,
  press,
  setInput,
  sleepTime,
  STEP_MS,
  walk,
} from "../../engine/world/mod.ts";
import { GLIDE_MS } from "../../engine/world/grid/cells.ts";
import type { Point } from "../../format/shapes.ts";
import type { Session } from "../session.ts";
import { Controls } from "./controls.ts";
import { type Move, Pilot } from "./pilot.ts";
import type { Renderer } from "./renderer.ts";
import { Stepper } from "./stepper.ts";

/** After a longer stall the world loses time rather than jumping ahead. */
const MAX_STEPS_A_FRAME = 6;

/** On a grid, a held direction is pressed again after this long, and from then on as each step has been shown. */
const FIRST_REPEAT_MS = 250;

const STILL = { x: 0, y: 0 };

/** What a map is shown with, until `signal` ends it. */
export interface Stage {
  session: Session;
  renderer: Renderer;
  held: Set<string>;
  signal: AbortSignal;
}

export class Driver {
  readonly session: Session;
  readonly renderer: Renderer;
  readonly stepper: Stepper;
  /** Whether the world has been stepped since this was cleared. */
  hasStepped = false;
  /** How long the player has been walking, in milliseconds. */
  walked = 0;
  /** The time of the page up to which the world has run. Absent while nothing waits for time. */
  clock?: number;
  readonly #controls: Controls;
  readonly #pilot: Pilot;
  /** The last step's move. */
  #stride: Point = STILL;
  #nextRepeat = 0;
  /** A button that was pressed while the engine was loading something. */
  #buffered?: Button;

  constructor({ session, renderer, held, signal }: Stage, readonly wake: () => void) {
    this.session = session;
    this.renderer = renderer;
    this.stepper = new Stepper(session);
    this.#controls = new Controls(renderer.lens.canvas, held, {
      active: () => this.#isActive,
      press: (button) => this.#push(button),
      change: () => this.#noticeInput(),
      tap: (at) => this.#tap(renderer.lens.pointAt(at)),
    }, signal);
    this.#pilot = new Pilot(this.#controls, (at) => renderer.lens.pointAt(at));
  }

  /** The map that is shown, unless the player has just left it. */
  get live(): LiveMap | undefined {
    const live = openedMap(this.session.game);
    return live?.map.tiles === this.renderer.map.tiles ? live : undefined;
  }

  get isPaused(): boolean {
    return Boolean(this.session.dialog || this.session.game.fault) || document.hidden;
  }

  get isSteered(): boolean {
    return this.#isActive && (this.#pilot.isEngaged || this.#buffered !== undefined);
  }

  get #isActive(): boolean {
    return this.live !== undefined && canWalk(this.session.game) && !this.session.dialog;
  }

  /** Lets the world catch up with the page's time. */
  advance(now: number): void {
    const { game } = this.session;
    if (!this.#isActive) this.#interrupt();
    if (!this.isSteered) [this.walked, this.#stride] = [0, STILL];
    // Half a step, so that the jitter of a screen that refreshes as often does not make frames of no step or two.
    this.clock ??= now - STEP_MS / 2;
    for (let live; (live = this.live) && !game.busy && !this.isPaused;) {
      const walks = this.isSteered && !live.map.movement;
      const sleep = walks ? 0 : sleepTime(live);
      if (sleep === 0) this.clock = Math.max(this.clock, now - MAX_STEPS_A_FRAME * STEP_MS);
      const ms = sleep === 0 ? STEP_MS : Math.min(sleep, now - this.clock);
      if (ms <= 0 || this.clock + ms > now + 1e-6) break;
      this.clock += ms;
      const move = walks ? this.#pilot.next(live) : undefined;
      this.#shareInput(live, move);
      if (walks) this.#move(move);
      this.#run(ms >= sleep ? "world" : undefined, () => passTime(game, ms));
    }
    const { live } = this;
    if (!live || !this.isSteered || game.busy) return;
    if (this.#buffered) this.#push(this.#buffered);
    else if (live.map.movement && now >= this.#nextRepeat) this.#repeat(live, now);
  }

  /** A screen may refresh more often than the world steps, so a walk is shown between its last two steps. */
  shownPlayer(live: LiveMap, now: number): Point {
    const lag = Math.min(1, Math.max(0, 1 - (now - (this.clock ?? 0)) / STEP_MS));
    const { x, y } = shownPlayer(live, live.world.time);
    return { x: x - this.#stride.x * lag, y: y - this.#stride.y * lag };
  }

  /** A script ends a walk to a point. On a grid it ends repeats too, or a held key would start the script again. */
  #interrupt(): void {
    this.#pilot.route = this.#buffered = undefined;
    if (this.renderer.map.movement && this.#pilot.isEngaged) this.#nextRepeat = Infinity;
  }

  #repeat(live: LiveMap, now: number): void {
    const move = this.#pilot.next(live);
    if (move) this.#nextRepeat = (now < this.#nextRepeat + GLIDE_MS ? this.#nextRepeat : now) + GLIDE_MS;
    this.#move(move);
  }

  /** A push takes effect at once, so that even a tap between two frames moves. */
  #push(button: Button): void {
    const now = performance.now();
    this.#pilot.route = this.#buffered = undefined;
    this.#nextRepeat = now + FIRST_REPEAT_MS;
    if (!this.walked) this.advance(now);
    const { live } = this;
    if (this.session.game.busy) this.#buffered = button;
    else if (button === "ACTION" || live?.map.movement) this.#move(button);
    else if (live && !this.walked) this.#move(this.#pilot.next(live), true);
    this.wake();
  }

  #noticeInput(): void {
    const { live } = this;
    if (live) this.#shareInput(live);
    if (!this.#pilot.isEngaged) this.#nextRepeat = 0;
    if (live?.map.movement && this.#pilot.beginsSwipe) this.#push(this.#pilot.next(live) as Button);
    this.wake();
  }

  /** For the author's classes. A steering pointer counts as the arrow keys, and every action key as Space. */
  #shareInput(live: LiveMap, move?: Move): void {
    const { held, hover, pointer } = this.#controls;
    const keys = [...held];
    if (held.has("KeyE")) keys.push("Space");
    if (pointer && typeof move === "object") {
      if (Math.abs(move.x) > Math.abs(move.y) / 2) keys.push(move.x < 0 ? "ArrowLeft" : "ArrowRight");
      if (Math.abs(move.y) > Math.abs(move.x) / 2) keys.push(move.y < 0 ? "ArrowUp" : "ArrowDown");
    }
    setInput(live, { keys, pointer: hover && { ...this.renderer.lens.pointAt(hover), down: pointer !== undefined } });
  }

  async #tap(at: Point): Promise<void> {
    // Without the code that finds a way, a tap still uses what is near.
    const routes = await import("./route.ts").catch(() => this.#push("ACTION"));
    if (routes && this.#isActive) this.#pilot.route = routes.routeTo(this.live!, at);
    this.wake();
  }

  #move(move: Move | undefined, isNewPush = false): void {
    const { player, map } = this.live!;
    const { x, y } = player;
    if (move) {
      this.#run(
        "walk",
        (game) => typeof move === "string" ? press(game, move) : walk(game, move, isNewPush || move.isNew, move.limit),
      );
    }
    const stride = { x: player.x - x, y: player.y - y };
    const length = Math.hypot(stride.x, stride.y);
    // A script may have sent the player elsewhere, which is not a stride to be smoothed.
    const isStride = typeof move === "object" && length > 0 && length < 2 * map.player.speed * STEP_MS / 1000;
    [this.#stride, this.walked] = isStride ? [stride, this.walked + STEP_MS] : [STILL, 0];
    if (!this.#isActive) this.#interrupt();
  }

  #run(...[cause, action]: Parameters<Stepper["run"]>): void {
    if (cause) this.hasStepped = true;
    this.stepper.run(cause, action, () => {
      // A frame may have been drawn while the action waited for a promise or a resource.
      this.hasStepped = true;
      this.wake();
    });
  }
}
