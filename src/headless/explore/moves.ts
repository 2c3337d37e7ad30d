/** What can be tried where the game waits. */
import type { Game } from "../../engine/game.ts";
import { callOf } from "../../build/script/listing.ts";
import { type Input, interactions } from "../answers.ts";
import type { Outcome, Throw } from "../dice.ts";
import type { Liveness } from "../program/liveness.ts";
import type { Samples } from "./samples.ts";
import type { Walks } from "./maps/walks.ts";

/**
 * Without `inputs` or `dice`, a move advances past the current line. `seed` is for random numbers in a game's own code.
 */
export interface Move {
  inputs?: Input[];
  /** Identifies the option or the walk's destination across states, since its inputs differ from state to state. */
  aim?: string;
  dice?: Outcome;
  seed?: number;
}

export interface Moves {
  moves: Move[];
  /** Set if the moves are only a sample of what is possible. It names what was sampled. */
  sampled?: string;
  /** On a map: the spots that the player can walk between while nothing happens. */
  region?: Set<number>;
}

export interface Knowledge {
  liveness: Liveness;
  samples: Samples;
  walks: Walks;
}

export function movesAt(game: Game, due: [Throw, string] | undefined, { liveness, samples, walks }: Knowledge): Moves {
  const { frame, state: { pause, stack, world } } = game;
  const isIdle = (keyword: string): boolean =>
    liveness.discards(stack, callOf(game.program.label(frame!.label).lines[frame!.line]), keyword);
  if (due) {
    const all = samples.outcomes(due[0], frame!.label);
    return isIdle(due[1]) && !/roll|shuffle/.test(due[1]) ? { moves: all.moves.slice(0, 1) } : all;
  }
  let own: Moves = { moves: [] };
  if (pause?.kind === "choice") {
    own.moves = pause.options.flatMap(({ locked, line }, index) =>
      locked ? [] : [{ inputs: [index], aim: `${line || index}` }]
    );
  } else if (pause?.kind === "text") {
    const texts = samples.texts(frame!.label).map((text) => ({ inputs: [text] }));
    own = isIdle("text_field") ? { moves: texts.slice(0, 1) } : { moves: texts, sampled: "typed texts" };
  } else if (pause) own.moves = [{}];
  else if (world?.player) own = walks.from(game);
  const more = game.state.scene === "playing" ? interactions(game) : [];
  if (more.length === 0) return own;
  // An item that can be used within its own label could be nested for ever.
  if (pause && stack.some(({ interrupted }) => interrupted?.pause)) {
    return { ...own, sampled: "clicks within a label that a click has started" };
  }
  return { ...own, moves: [...own.moves, ...more.map((interaction) => ({ inputs: [interaction] }))] };
}
