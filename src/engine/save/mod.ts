import { type Packed, type Save, SAVE_VERSION } from "../../format/save.ts";
import type { Game } from "../game.ts";
import type { Profile } from "../state.ts";
import { configChanges } from "./config_changes.ts";
import { pack } from "./encoding/pack.ts";
import { placesOf } from "./excerpt.ts";
import { compactState } from "./encoding/untouched.ts";

/** How much of the dialogue a save keeps. */
export const SAVED_LOG_ENTRIES = 30;

/** A copy of the running game, as plain JSON. */
export function createSave(game: Game): Save {
  const { state, story, host } = game;
  story.world?.beforeSave(game);
  return {
    version: SAVE_VERSION,
    game: story.config.common.saveFileName,
    savedAt: host.now(),
    playTime: state.playTime,
    line: state.log.at(-1)?.text,
    places: placesOf(game),
    state: compactState({
      ...state,
      log: state.log.slice(-SAVED_LOG_ENTRIES),
      configChanges: configChanges(game),
    }, story.config),
  };
}

export function packProfile(profile: Profile): Packed {
  return pack(profile);
}
