/** The moments that the player can step back and forward to. Each is a save that is kept in memory. */
import type { Save } from "../../format/save.ts";
import type { Game } from "../game.ts";
import type { GameState, LogEntry, Pause } from "../state.ts";
import { isSameMoment, type Moment, sizeOf, takeMoment } from "./moment.ts";

/** Lines and moves are counted apart, so that a long walk leaves the lines before it within reach. */
const MAX_LINES = 200;
const MAX_MOVES = 200;
/** A game with a large state keeps fewer moves: they hold about this many values between them. */
const MAX_VALUES_IN_MOVES = 500_000;

/** What the game waits for at a checkpoint: the answer to a line, a choice or a text field, or a move on a grid map. */
type Stop = "line" | "move";

export interface Checkpoint extends Moment {
  /** Absent for any other moment that `Back` was pressed at. Only `Forward` returns to such a one. */
  stop?: Stop;
  /** The serial number of its line in the log. */
  serial?: number;
  /** The play time at which it was first reached. */
  reachedAt: number;
  /** Where the player's answer led, if that is no checkpoint. It tells the same answer from a different one. */
  outcome?: Moment;
  /** The whole log as the player left it, of which a save holds only the end. */
  log?: LogEntry[];
  /** Set if a jump back passed over it, so that `Forward` passes over it too. */
  isSkipped?: boolean;
}

export class Checkpoints {
  /** The way back, oldest first. */
  list: Checkpoint[] = [];
  /** The way forward, furthest first. */
  ahead: Checkpoint[] = [];
  /** The state that the checkpoints belong to. A load or a new game replaces the state, which invalidates them. */
  state?: GameState;
  /** The checkpoint that the game stood at when it was last noted. */
  #current?: Checkpoint;
  /** What the game waited for at the last note. */
  #waited?: { pause?: Pause; stop?: Stop };
  /** The game after its last change, to tell whether an input has made another. */
  #seen?: Moment;
  /** Set from a step back or forward until its note, because that change is not one of play. */
  #isRestored = false;

  /** `onDiverge` hears that the player has given up the way forward, and how much play time it held. */
  constructor(readonly game: Game, readonly onDiverge?: (lostTime: number) => void) {}

  /** The checkpoint that the game stands at, which is the last of `list`. */
  get current(): Checkpoint | undefined {
    return this.#isRestored || this.game.state.pause === this.#waited?.pause ? this.#current : undefined;
  }

  /** The checkpoint that one step back returns to. */
  get previous(): Checkpoint | undefined {
    return this.list.at(this.current ? -2 : -1);
  }

  /** The checkpoint that one step forward returns to. */
  get next(): Checkpoint | undefined {
    return this.ahead.findLast(({ isSkipped }) => !isSkipped);
  }

  /**
   * Call it after each action, with the save of that moment if one was made anyway. `isInput` tells an action of the
   * player from the passing of time on a map, which makes no step.
   */
  note(save?: Save, isInput = false): void {
    const { game } = this;
    const { state } = game;
    if (state !== this.state) [this.state, this.ahead] = [state, []];
    else if (!state.barrier) return this.#follow(save, isInput);
    this.#diverge();
    this.list = [];
    state.barrier =
      this.#current =
      this.#waited =
      this.#seen =
        undefined;
    this.#follow(save, isInput);
  }

  /** Tells of a step back or forward, which has put a checkpoint's state into the game. */
  noteRestored(to: Checkpoint): void {
    this.state = this.game.state;
    this.#current = to.stop && to;
    this.#isRestored = true;
  }

  #follow(save: Save | undefined, isInput: boolean): void {
    const { game, ahead } = this;
    const current = this.#current;
    if (!game.config.common.saves.rollback) return;
    if (game.fault) return this.#current = undefined;
    const [{ pause }, stop, waited] = [game.state, stopOf(game), this.#waited];
    const hasGoneOn = !waited || pause !== waited.pause || stop !== waited.stop;
    this.#waited = { pause, stop };
    if (this.#isRestored) {
      [this.#seen, this.#isRestored] = [takeMoment(game, save), false];
      return;
    }
    if (!hasGoneOn && !isInput) return;
    // A free walk comes here at every frame, and must not pay for a save.
    if (!stop && !current && ahead.length === 0) return;
    const [before, now] = [this.#seen, this.#seen = takeMoment(game, save)];
    if (!hasGoneOn && isSameMoment(now, before)) return;
    if (stop === "line" && current && !hasGoneOn) this.#diverge();
    else if (stop) this.#reach(now, stop);
    else this.#pass(now, hasGoneOn);
  }

  /** Adds a checkpoint, or takes the next one of the way forward if it is the same. */
  #reach(now: Moment, stop: Stop): void {
    if (this.#current) this.#current.outcome = undefined;
    const last = this.#current = this.list.at(-1);
    // A script with a wait in it may end the move where it began.
    if (stop === "move" && isSameMoment(now, last)) return;
    const index = this.ahead.findLastIndex((checkpoint) => checkpoint.stop);
    if (isSameMoment(now, this.ahead[index])) this.#current = this.ahead.splice(index)[0];
    else {
      this.#diverge();
      const { log, playTime } = this.game.state;
      this.#current = { ...now, stop, serial: stop === "line" ? log.at(-1)?.serial : undefined, reachedAt: playTime };
    }
    this.list.push(this.#current);
    this.#forgetOldest(this.#current);
  }

  /** Follows a moment that is no checkpoint: a wait, a line that advances by itself, a screen or a free walk. */
  #pass(now: Moment, hasGoneOn: boolean): void {
    const [current, { ahead }] = [this.#current, this];
    if (isSameMoment(now, ahead.at(-1))) ahead.pop();
    else if (current ? !isSameMoment(now, current.outcome) : !hasGoneOn) this.#diverge();
    if (current) current.outcome = now;
    this.#current = undefined;
  }

  #diverge(): void {
    const [furthest] = this.ahead;
    this.ahead = [];
    if (furthest) this.onDiverge?.(furthest.save.playTime - (this.list.at(-1)?.reachedAt ?? 0));
  }

  #forgetOldest(newest: Checkpoint): void {
    const { stop } = newest;
    const room = stop === "line" ? MAX_LINES : Math.min(MAX_MOVES, 2 + MAX_VALUES_IN_MOVES / sizeOf(newest));
    const forgotten = new Set(this.list.filter((other) => other.stop === stop).slice(0, -room));
    if (forgotten.size > 0) this.list = this.list.filter((other) => !forgotten.has(other));
  }
}

function stopOf(game: Game): Stop | undefined {
  const { pause } = game.state;
  // A line that advances by itself is no checkpoint, since going back to it would move forward again at once.
  if (pause?.kind === "line" ? !pause.auto : pause?.kind === "choice" || pause?.kind === "text") return "line";
  return game.story.world?.awaitsMove(game) ? "move" : undefined;
}
