/** Runs and draws a map. It sleeps whenever nothing moves. */
import { fieldsOf } from "../../engine/world/entities/entity.ts";
import { usableNear } from "../../engine/world/movement/interaction.ts";
import { canWalk, type LiveMap, sleepTime, STEP_MS } from "../../engine/world/mod.ts";
import { progressOf } from "../../engine/world/entities/glide.ts";
import { shownMap } from "./shown_map.ts";
import { Driver, type MapScreen } from "./driver.ts";
import { MAP_TEXTS } from "./texts.ts";

/** While anything waits for time, the world's is never further behind than this when an action of the page comes. */
const MAX_NAP_MS = 100;

export class MapLoop {
  readonly #driver: Driver;
  #request = 0;
  #alarm?: ReturnType<typeof setTimeout>;
  /** The time of the world at which the picture is out of date. */
  #redrawAt = 0;
  /** What the page has been told, because asking it is slow. */
  readonly #told: Record<string, unknown> = {};

  constructor(readonly screen: MapScreen, readonly status: Element) {
    const { session, renderer, signal } = screen;
    const driver = this.#driver = new Driver(screen, () => this.#wake());
    const resizes = new ResizeObserver(() => this.#resize());
    resizes.observe(renderer.lens.canvas.parentElement!);
    // A window that moves to a screen of another density keeps its size.
    addEventListener("resize", () => this.#resize(), { signal });
    addEventListener("pagehide", () => driver.stepper.save(), { signal });
    document.addEventListener("visibilitychange", () => {
      driver.stepper.save();
      driver.clock = undefined;
      this.#wake();
    }, { signal });
    renderer.assets.onLoad = () => {
      renderer.forgetScenery();
      this.#refresh();
    };
    const stopListening = session.listen(({ type }) => type === "change" && this.#refresh());
    signal.addEventListener("abort", () => {
      stopListening();
      shownMap.isWalking = false;
      resizes.disconnect();
      cancelAnimationFrame(this.#request);
      clearTimeout(this.#alarm);
      // No later wake can ask for a frame.
      this.#request = -1;
    });
    // The observer would wait for the browser's next frame.
    this.#resize();
  }

  #resize(): void {
    const { lens } = this.screen.renderer;
    const { width, height } = lens.canvas.parentElement!.getBoundingClientRect();
    if (!width || !height) return;
    lens.room = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
    const { live } = this.#driver;
    if (live) this.#draw(live, performance.now());
    this.#wake();
  }

  #refresh(): void {
    const { live } = this.#driver;
    if (live) this.screen.renderer.survey(live);
    this.#redrawAt = 0;
    this.#driver.stepper.noteShown();
    this.#wake();
  }

  #wake(): void {
    this.#request ||= requestAnimationFrame((now) => {
      this.#request = 0;
      this.#tick(now);
    });
  }

  #tick(now: number): void {
    const driver = this.#driver;
    clearTimeout(this.#alarm);
    driver.advance(now);
    const { live } = driver;
    if (!live) return;
    if (driver.hasStepped || shownMap.isWalking || live.world.time >= this.#redrawAt) this.#draw(live, now);
    const sleep = sleepTime(live);
    driver.stepper.review(now, driver.isSteered, sleep < Infinity);
    const nap = driver.isSteered ? 0 : Math.min(sleep, this.#redrawAt - live.world.time);
    if (nap === Infinity || driver.isPaused) driver.clock = undefined;
    else if (nap < STEP_MS) this.#wake();
    else this.#alarm = setTimeout(() => this.#tick(performance.now()), Math.min(nap, MAX_NAP_MS));
  }

  #draw(live: LiveMap, now: number): void {
    const driver = this.#driver;
    const { world: { time }, player: { x, y, facing } } = live;
    const isGliding = progressOf(live, live.playerGlide, time) < 1;
    const usable = canWalk(live.game) ? usableNear(live) : undefined;
    const walked = isGliding ? time : driver.walked;
    const changesAt = this.screen.renderer.draw({ live, time, player: driver.shownPlayer(live, now), walked, usable });
    this.#redrawAt = isGliding ? time : changesAt;
    shownMap.isWalking = driver.walked > 0;
    driver.hasStepped = false;
    this.#tell("x", Math.round(x * 100) / 100);
    this.#tell("y", Math.round(y * 100) / 100);
    this.#tell("facing", facing);
    const nearby = usable
      ? MAP_TEXTS.nearby(`${fieldsOf(usable).label ?? usable.key ?? usable.type ?? MAP_TEXTS.something}`)
      : "";
    if (this.#told.nearby !== nearby) this.status.textContent = this.#told.nearby = nearby;
  }

  #tell(name: string, value: number | string): void {
    if (this.#told[name] !== value) this.screen.renderer.lens.canvas.setAttribute(`data-${name}`, `${value}`);
    this.#told[name] = value;
  }
}
