/** Fits the running labels of a save to today's story. */
import type { Label } from "../../../format/program.ts";
import type { SavedLine } from "../../../format/save.ts";
import type { Game } from "../../game.ts";
import type { CallFrame, GameState } from "../../state.ts";
import { recoveryLabel } from "../../recovery.ts";
import { type Doubt, lostPlace } from "./doubts.ts";
import { findRenamed, labelNamed } from "./find_label.ts";
import { FrameFitter } from "./frames.ts";
import { findSpent } from "./spent.ts";

/** A saved frame on its way. */
export interface Fitting {
  frame: CallFrame;
  place: SavedLine;
  /** The label's name in the save. */
  was: string;
  /** Today's version of that label, perhaps by another name. */
  home?: Label;
  /** The effects that the frame had had. */
  ran: string[];
}

/** Gives the new names of the labels that were found to be renamed. */
export function fitStack(
  game: Game,
  state: GameState,
  places: SavedLine[],
): { renamed: Map<string, string>; doubts: Doubt[] } {
  const oldNames = new Set([
    "main",
    ...state.stack.map(({ label }) => label),
    ...state.left?.map(([name]) => name) ?? [],
  ]);
  const fittings = state.stack.map((frame, depth): Fitting => {
    const place = places[depth];
    const home = labelNamed(game, frame.label) ?? findRenamed(game, place, oldNames);
    return { frame, place, was: frame.label, home, ran: frame.ran ?? [] };
  });
  const renamed = new Map(fittings.flatMap(({ was, home }) => home && home.name !== was ? [[was, home.name]] : []));
  const isEdited = renamed.size > 0 || fittings.some(({ home, place }) => home?.revision !== place.revision);
  if (isEdited) state.stack = new FrameFitter(game, state, fittings, renamed).fitAll();
  const spent = [...state.spent ?? [], ...findSpent(game, state, fittings)];
  if (spent.length > 0) state.spent = [...new Set(spent)];
  const doubts = fittings.flatMap(({ was, home }) => home ? [] : lostPlace("label", was, recoveryLabel(game)));
  return { renamed, doubts };
}
