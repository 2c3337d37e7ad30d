import { type Packed, type Save, SAVE_VERSION } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { newProfile } from "../new_state.ts";
import type { GameState, Profile } from "../state.ts";
import { pack, unpack } from "./pack.ts";
import { placeOf } from "./place.ts";

/** How much of the dialogue a save keeps. */
const SAVED_LOG_ENTRIES = 30;

/** A copy of the running game, as plain JSON. */
export function createSave(game: Game): Save {
  const { state, story, host, program } = game;
  story.world?.beforeSave(game);
  return {
    version: SAVE_VERSION,
    game: story.config.common.saveFileName,
    savedAt: host.now(),
    places: state.stack.map(({ label, line }) => placeOf(program.label(label), line)),
    state: pack({ ...state, log: state.log.slice(-SAVED_LOG_ENTRIES) }),
  };
}

/** The state that a save holds. Throws if the save is damaged or from a newer version. */
export function readSave(save: Save): GameState {
  if (save?.version > SAVE_VERSION) throw new Error("This save was made by a newer version of the game.");
  try {
    const state = unpack(save.state) as GameState;
    const whole = state.stack.every(({ label, operands, locals }, depth) =>
      typeof label === "string" && Array.isArray(operands) && locals && Array.isArray(save.places[depth].after)
    );
    if (whole && save.version === SAVE_VERSION && state.data && Array.isArray(state.log)) return state;
  } catch {
    // Whatever was wrong with its shape, the player can only be told the one thing.
  }
  throw new Error("This save is damaged.");
}

export function packProfile(profile: Profile): Packed {
  return pack(profile);
}

export function unpackProfile(packed: Packed): Profile {
  return { ...newProfile(), ...unpack(packed) as Partial<Profile> };
}
