/** Advances a map's clock when there is no browser to do it. */
import type { Game } from "../engine/game.ts";
import { GLIDE_MS } from "../engine/world/entities/cells.ts";
import { type Button, openedMap, passTime, setInput, sleepTime, STEP_MS } from "../engine/world/mod.ts";

export const MAX_WAIT_MS = 3_600_000;

/** How long a game's code may hold the player still before the next answer is given anyway. */
const MAX_HELD_MS = 60_000;

/** A tolerance for the rounding errors in sums of steps. */
const SLACK_MS = 1e-3;

const KEYS = { UP: "ArrowUp", DOWN: "ArrowDown", LEFT: "ArrowLeft", RIGHT: "ArrowRight", ACTION: "Space" };

/** How much time may pass in one piece. */
export function nextStretch(game: Game, most: number): number {
  const live = openedMap(game);
  return live ? Math.min(most, sleepTime(live) || STEP_MS) : most;
}

/** The time that an answer takes. A script may interrupt it, and the rest passes afterwards. */
export class WorldTime {
  #left = 0;
  #keys: string[] = [];

  /** What is left of the last answer, for a copy of the game to go on with. */
  get rest(): [ms: number, keys: string[]] {
    return [this.#left > SLACK_MS ? this.#left : 0, this.#keys];
  }

  set rest([ms, keys]: [ms: number, keys: string[]]) {
    this.#left = ms;
    this.#keys = keys;
  }

  wait(ms: number): void {
    this.#left = ms;
  }

  /**
   * Holds a key for as long as it takes to walk one tile. A turn on a grid takes time only if code reads input or is
   * waiting.
   */
  press(game: Game, button: Button): void {
    const live = openedMap(game)!;
    const { grid, player, movement } = live.map;
    const pixels = button === "UP" || button === "DOWN" ? grid.tileHeight : grid.tileWidth;
    const isAwaited = live.waits.size + live.world.timers.length > 0;
    if (movement) this.#left = live.kept.input ? STEP_MS : isAwaited ? GLIDE_MS : 0;
    else this.#left = button === "ACTION" ? STEP_MS : 1000 * pixels / player.speed;
    setInput(live, { keys: this.#keys = [KEYS[button]] });
  }

  /** Lets time pass until a script runs or the player is asked. */
  async pass(game: Game): Promise<void> {
    for (let held = 0, live; (live = openedMap(game)) && !game.running && !game.fault;) {
      const isOwed = this.#left > SLACK_MS;
      if (!isOwed && this.#keys.length > 0) setInput(live, { keys: this.#keys = [] });
      if (!isOwed && (!live.player.held || held >= MAX_HELD_MS)) return;
      // An update is always a whole step.
      const ms = sleepTime(live) === 0 ? STEP_MS : nextStretch(game, isOwed ? this.#left : MAX_HELD_MS - held);
      if (isOwed) this.#left -= ms;
      else held += ms;
      await game.act(passTime, ms);
    }
  }
}
