/** Hands input and time to the engine. */
import type { GameState } from "../../engine/state.ts";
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
import { inputOf } from "../../engine/world/classes/input.ts";
import { GLIDE_MS } from "../../engine/world/entities/cells.ts";
import type { Point } from "../../format/map/shapes.ts";
import { type Action, keyOf, KEYS } from "../input/hotkeys.ts";
import type { Session } from "../session.ts";
import { Controls, type Move } from "./controls.ts";
import type { Renderer } from "./drawing/renderer.ts";
import { Stepper } from "./stepper.ts";

/** After a longer stall the world loses time rather than jumping ahead. */
const MAX_STEPS_A_FRAME = 6;

/** On a grid, a held direction is pressed again after this long, and from then on as each step has been shown. */
const FIRST_REPEAT_MS = 250;

const STILL = { x: 0, y: 0 };

/** What a map is shown with, until `signal` ends it. */
export interface MapScreen {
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
  /** The last step's move. */
  #stride: Point = STILL;
  #nextRepeat = 0;
  /** A button that was pressed while the engine was loading something. */
  #buffered?: Button;
  /** The state at the last frame. A step back or forward replaces it, which ends a walk to a point. */
  #state?: GameState;

  constructor({ session, renderer, held, signal }: MapScreen, readonly wake: () => void) {
    this.session = session;
    this.renderer = renderer;
    this.stepper = new Stepper(session);
    this.#controls = new Controls(renderer, held, {
      activeMap: () => this.#isActive ? this.live : undefined,
      press: (button) => this.#push(button),
      use: (key) => this.#noticeUse(key),
      change: () => this.#noticeInput(),
    }, signal);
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
    return this.#isActive && (this.#controls.isEngaged || this.#buffered !== undefined);
  }

  get #isActive(): boolean {
    return this.live !== undefined && canWalk(this.session.game) && !this.session.dialog;
  }

  /** Lets the world catch up with the page's time. */
  advance(now: number): void {
    const { game } = this.session;
    if (!this.#isActive || game.state !== (this.#state ?? game.state)) this.#interrupt();
    this.#state = game.state;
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
      const move = walks ? this.#controls.next(live) : undefined;
      setInput(live, this.#controls.input(move));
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
    this.#controls.route = this.#buffered = undefined;
    if (this.renderer.map.movement && this.#controls.isEngaged) this.#nextRepeat = Infinity;
  }

  #repeat(live: LiveMap, now: number): void {
    const move = this.#controls.next(live);
    if (move) this.#nextRepeat = (now < this.#nextRepeat + GLIDE_MS ? this.#nextRepeat : now) + GLIDE_MS;
    this.#move(move);
  }

  /** A push takes effect at once, so that even a tap between two frames moves. */
  #push(button: Button): void {
    const now = performance.now();
    this.#controls.route = this.#buffered = undefined;
    this.#nextRepeat = now + FIRST_REPEAT_MS;
    if (!this.walked) this.advance(now);
    const { live } = this;
    if (this.session.game.busy) this.#buffered = button;
    else if (button === "ACTION" || live?.map.movement) this.#move(button);
    else if (live && !this.walked) this.#move(this.#controls.next(live), true);
    this.wake();
  }

  /** An author's class may answer any key, so one that is no hotkey counts as playing on, for rollback. */
  #noticeUse(key?: string): void {
    const { config } = this.session.game;
    const isHotkey = key && (Object.keys(KEYS) as Action[]).some((name) => keyOf(config, name) === key.toLowerCase());
    if (!isHotkey && key !== "Tab" && inputOf(this.live!)) this.stepper.isInputPending = true;
  }

  #noticeInput(): void {
    const { live } = this;
    if (live) setInput(live, this.#controls.input());
    if (!this.#controls.isEngaged) this.#nextRepeat = 0;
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
