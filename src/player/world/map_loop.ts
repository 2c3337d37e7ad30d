/** Hands time and input to the engine and draws the result. It sleeps whenever nothing moves. */
import { canWalk, currentMap, press, STEP_MS, walk } from "../../engine/world/mod.ts";
import { placedBox } from "../../engine/world/geometry/space.ts";
import type { PlayerState } from "../../engine/world/state.ts";
import { usableNear } from "../../engine/world/events/interaction.ts";
import { boxesMeet, growBox, type Point } from "../../format/shapes.ts";
import type { Session } from "../session.ts";
import { Controls } from "./controls.ts";
import type { Renderer } from "./renderer.ts";

/** After a longer stall the world loses time rather than jumping ahead. */
const MAX_STEPS_A_FRAME = 6;

/** A long walk is saved at this interval, and every walk when it ends. */
const AUTOSAVE_STEPS = 300;

export class MapLoop {
  readonly #controls: Controls;
  #request = 0;
  #alarm?: ReturnType<typeof setTimeout>;
  /** During a walk: the time up to which the world has been stepped. */
  #clock?: number;
  /** The steps of this walk. */
  #steps = 0;
  /** The last step's move. */
  #stride: Point = { x: 0, y: 0 };
  /** What the last frame showed. Empty if the next one must be drawn in any case. */
  #shown = "";

  constructor(readonly session: Session, readonly name: string, readonly renderer: Renderer, signal: AbortSignal) {
    const { canvas } = renderer;
    this.#controls = new Controls(canvas, {
      active: () => this.#active,
      push: () => this.#push(),
      action: () => session.act(press, "ACTION"),
      tap: (at) => this.#tap(at),
    }, signal);
    addEventListener("pagehide", () => this.#steps > 0 && session.autosave(), { signal });
    const resizes = new ResizeObserver(() => this.#draw(performance.now()));
    resizes.observe(canvas);
    const stopListening = session.listen(({ type }) => type === "change" && this.#wake());
    signal.addEventListener("abort", () => {
      stopListening();
      resizes.disconnect();
      cancelAnimationFrame(this.#request);
      clearTimeout(this.#alarm);
      // No later wake can ask for a frame.
      this.#request = -1;
    });
  }

  get #player(): PlayerState | undefined {
    const player = this.session.game.state.world?.player;
    return player?.map === this.name ? player : undefined;
  }

  get #active(): boolean {
    const { game, dialog } = this.session;
    return this.#player !== undefined && canWalk(game) && !game.busy && !dialog;
  }

  #wake(): void {
    this.#request ||= requestAnimationFrame((time) => {
      this.#request = 0;
      this.#advance(time);
      this.#draw(time);
    });
  }

  /** The first step is taken at once, so that even a tap between two frames moves. */
  #push(): void {
    if (this.#clock === undefined && this.#direction()) {
      this.#clock = performance.now();
      this.#step(true);
    }
    this.#wake();
  }

  #advance(time: number): void {
    if (!this.#direction()) {
      if (this.#steps > 0) this.session.autosave();
      [this.#clock, this.#steps] = [undefined, 0];
      return;
    }
    this.#clock = Math.max(this.#clock ?? time, time - MAX_STEPS_A_FRAME * STEP_MS);
    for (; this.#clock + STEP_MS <= time; this.#clock += STEP_MS) this.#step(false);
    this.#wake();
  }

  #step(isNewPush: boolean): void {
    const { session } = this;
    const [from, direction] = [this.#player, this.#direction()];
    if (!from || !direction) return;
    // A step that starts no script changes nothing on the page but the canvas, so it need not render or save.
    session.game.act(walk, direction, isNewPush).then(() => {
      if (session.game.running || session.game.fault || this.#player !== from) session.act(() => {});
    });
    const to = this.#player ?? from;
    this.#stride = { x: to.x - from.x, y: to.y - from.y };
    // A script may have sent the player elsewhere, which is not a stride to be smoothed.
    if (Math.hypot(this.#stride.x, this.#stride.y) > 2 * this.#stepLength) this.#stride = { x: 0, y: 0 };
    if (++this.#steps % AUTOSAVE_STEPS === 0) session.autosave();
  }

  get #stepLength(): number {
    return this.renderer.map.player.speed * STEP_MS / 1000;
  }

  /** Where the player is being steered, if anywhere. */
  #direction(): Point | undefined {
    if (!this.#active) return undefined;
    const { keys, pointer } = this.#controls;
    if (keys.x || keys.y) return keys;
    if (!pointer) return undefined;
    const [target, player] = [this.#onMap(pointer), this.#player!];
    const [x, y] = [target.x - player.x, target.y - player.y];
    return Math.hypot(x, y) > this.#stepLength ? { x, y } : undefined;
  }

  #onMap(at: Point): Point {
    const { x, y, width, height } = this.renderer.camera;
    return { x: x + at.x * width, y: y + at.y * height };
  }

  /** A tap on or just beside what is within reach is ACTION. */
  #tap(at: Point): void {
    const speaker = usableNear(currentMap(this.session.game)!);
    const finger = growBox({ ...this.#onMap(at), width: 0, height: 0 }, this.renderer.map.grid.tileWidth / 2);
    if (speaker && boxesMeet(finger, placedBox(speaker))) this.session.act(press, "ACTION");
  }

  #draw(time: number): void {
    const { game } = this.session;
    const { canvas } = this.renderer;
    const player = this.#player;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((css) => Math.round(css * devicePixelRatio));
    if (!player || !width || !height) return;
    // A screen may refresh more often than the world steps, so a walk is shown between its last two steps.
    const lag = this.#steps && this.#clock ? Math.min(1, Math.max(0, 1 - (time - this.#clock) / STEP_MS)) : 0;
    const shown = { x: player.x - this.#stride.x * lag, y: player.y - this.#stride.y * lag, facing: player.facing };
    const walked = this.#stride.x || this.#stride.y ? this.#steps * STEP_MS : 0;
    const space = currentMap(game)!;
    const speaker = canWalk(game) ? usableNear(space) : undefined;
    const picture = JSON.stringify([width, height, shown, walked, speaker?.id]);
    if (picture === this.#shown) return;
    this.#shown = picture;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const nextChange = this.renderer.draw({ space, player: shown, time, walked, speaker });
    Object.assign(canvas.dataset, { x: +player.x.toFixed(2), y: +player.y.toFixed(2), facing: player.facing });
    clearTimeout(this.#alarm);
    if (nextChange === Infinity) return;
    this.#alarm = setTimeout(() => {
      this.#shown = "";
      this.#wake();
    }, nextChange - time);
  }
}
