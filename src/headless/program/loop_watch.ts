/** Proves a loop endless by its jumps, or by meeting the same state twice, long before the engine's limits would stop it. */
import type { Game } from "../../engine/game.ts";
import { Runaway } from "../../engine/interpreter/call_stack.ts";
import type { CallFrame } from "../../engine/state.ts";
import { closedLabels } from "./closed_labels.ts";
import { looksOutside } from "./listing.ts";
import { Liveness } from "./liveness.ts";
import { joinParts, stateParts } from "./state_parts.ts";

/** How many labels start before the first state is recorded. The interval then doubles each time. */
const FIRST_INTERVAL = 256;
/** How many later states a noted one is compared with, so that a long computation is hardly slowed. */
const COMPARISONS = 64;
const DEEPEST_STACK = 100;

/** Whether the message is that of a script that would never stop. */
export function isEndless(message: string): boolean {
  return /It loops (without end )?here\.$|run itself without end\?$/.test(message);
}

export class LoopWatch {
  #closed?: Set<string>;
  #starts = 0;
  #noted?: { label: string; state: string; comparisons: number; firstLabel: string; isProven?: boolean };

  constructor(private liveness?: Liveness) {}

  /** Call this after each input of the player, since a loop that takes input is not endless. */
  reset(): void {
    this.#starts = 0;
    this.#noted = undefined;
  }

  /** Call it before each line. Every loop passes the start of a label. */
  see(game: Game, { label, line }: CallFrame): void {
    if (line !== 0 || ++this.#starts < FIRST_INTERVAL || game.state.stack.length > DEEPEST_STACK) return;
    const noted = this.#noted;
    if (noted?.isProven) {
      // The same loop is blamed on the same line, wherever it was entered.
      if (label !== noted.firstLabel && noted.comparisons++ < FIRST_INTERVAL) return;
      throw new Runaway("The story goes round in a circle and asks nothing. It loops without end here.");
    }
    if ((this.#starts & (this.#starts - 1)) === 0) {
      this.#noted = { label, state: this.#describe(game), comparisons: 0, firstLabel: label };
    } else if (noted) {
      if (label < noted.firstLabel) noted.firstLabel = label;
      if (label === noted.label && noted.comparisons++ < COMPARISONS) {
        noted.isProven = this.isClosed(game, label) ||
          (!looksOutside(game.story) && noted.state === this.#describe(game));
      }
    }
  }

  /** Whether the script can never leave a loop once it has reached this label. */
  isClosed({ story }: Game, label: string): boolean {
    return (this.#closed ??= closedLabels(story)).has(label);
  }

  #describe(game: Game): string {
    game.story.world?.beforeSave(game);
    const { seed, world } = game.state;
    return joinParts(stateParts(game, this.liveness ??= new Liveness(game.story), { seed, world }));
  }
}

/**
 * This borrows the `isSpent` hook, which the engine calls before each line, so the browser's code needs no further
 * hook.
 */
export function beforeEachLine(game: Game, watch: (frame: CallFrame) => void): void {
  const { isSpent } = game;
  game.isSpent = (state, frame, line) => {
    watch(frame);
    return isSpent?.(state, frame, line) ?? false;
  };
}
