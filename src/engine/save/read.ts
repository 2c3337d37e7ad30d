/** Reads a save as it is, without fitting it to the story. */
import { type Packed, type Save, SAVE_VERSION } from "../../format/save.ts";
import { newProfile } from "../new_state.ts";
import type { GameState, LogEntry, Profile } from "../state.ts";
import { migrate } from "./migrate.ts";
import { unpack } from "./encoding/unpack.ts";

/** Why a save cannot be opened. */
export class SaveError extends Error {
  constructor(readonly kind: "damaged" | "newer") {
    super(kind === "newer" ? "This save was made by a newer version of the game." : "This save is damaged.");
  }
}

/**
 * The state that a save holds, in today's format, or a `SaveError`. `checkSave` looks deeper. It cannot be played before
 * `restoreUntouched` has completed it.
 */
export function readSave(save: Save): GameState {
  if (save?.version > SAVE_VERSION) throw new SaveError("newer");
  try {
    const { version, places, state: packed } = migrate(save);
    const state = unpack(packed) as GameState;
    const whole = state.stack.every((_, depth) => places[depth] !== undefined) && state.data &&
      Array.isArray(state.log);
    if (whole && version === SAVE_VERSION) return state;
  } catch {
    // Whatever was wrong with its shape, the player can only be told the one thing.
  }
  throw new SaveError("damaged");
}

export function unpackProfile(packed: Packed): Profile {
  return { ...newProfile(), ...unpack(packed) as Partial<Profile> };
}

/** A save holds only the end of the log. This puts back what came before, for a game that still has it. */
export function restoreEarlierLog({ log }: GameState, whole: LogEntry[]): void {
  log.unshift(...whole.filter(({ serial }) => serial < log[0]?.serial));
}
