import type { Game } from "../../engine/game.ts";
import type { Session } from "../session.ts";

/** How often the state is searched for changes that an author's function made without a word. */
const LOOK_MS = 200;

/** A long walk is saved at this interval, and a world that only goes on by itself at the next. */
const SAVE_WALK_MS = 5000;
const SAVE_WORLD_MS = 30_000;

/** On a map that keeps moving, a save costs a frame. So there a walk is over only after a rest, and not at each turn. */
const REST_MS = 500;

/** Runs the world's many small actions. One that changes nothing but the canvas neither renders the page nor saves. */
export class Stepper {
  #unsaved?: "walk" | "world";
  #savedAt = performance.now();
  #lookedAt = 0;
  #walkedAt = 0;
  #seen: string;
  /** Set when the player has pressed something that only an author's class can answer, at the world's next step. */
  isInputPending = false;

  constructor(readonly session: Session) {
    this.#seen = storyOf(session.game);
  }

  run(cause: "walk" | "world" | undefined, action: (game: Game) => void, onLate?: () => void): void {
    const { session, session: { game } } = this;
    if (game.busy) return;
    const signs = () => {
      const { stack, pause, world } = game.state;
      return [stack, pause, world?.player, world?.player?.held, game.fault, session.effects.length];
    };
    const before = signs();
    const isInput = cause === "walk" || (cause === "world" && this.isInputPending);
    if (isInput) this.isInputPending = false;
    const finish = () => {
      if (this.#unsaved !== "walk") this.#unsaved = cause ?? this.#unsaved;
      if (signs().some((sign, index) => sign !== before[index])) session.show(isInput);
      else if (isInput) session.emit({ type: "acted", isInput });
    };
    const done = game.act(action);
    if (game.busy) done.then(finish).then(onLate);
    else finish();
  }

  /** Follows every render of the page. */
  noteShown(): void {
    this.#seen = storyOf(this.session.game);
  }

  /** Follows a frame's actions. */
  review(now: number, isWalking: boolean, isAwake: boolean): void {
    if (isWalking) this.#walkedAt = now;
    if (!this.#unsaved || this.session.game.busy) return;
    const isWalk = this.#unsaved === "walk";
    const isOver = isWalk ? !isWalking && (!isAwake || now > this.#walkedAt + REST_MS) : !isAwake;
    if (!isOver && now < this.#lookedAt + LOOK_MS) return;
    const seen = this.#seen;
    [this.#seen, this.#lookedAt] = [storyOf(this.session.game), now];
    if (seen !== this.#seen) this.session.show();
    else if (isOver || now > this.#savedAt + (isWalk ? SAVE_WALK_MS : SAVE_WORLD_MS)) this.save();
  }

  save(): void {
    if (this.#unsaved) this.session.autosave();
    [this.#unsaved, this.#savedAt] = [undefined, performance.now()];
  }
}

/** All of the state that the page may show. What occurs twice counts once, so data may hold itself. */
function storyOf({ state }: Game): string {
  const met = new Set<unknown>();
  return JSON.stringify(
    { ...state, world: 0, log: 0, playTime: 0, seed: 0 },
    (_, value) => typeof value !== "object" ? value : met.has(value) ? 0 : (met.add(value), value),
  );
}
