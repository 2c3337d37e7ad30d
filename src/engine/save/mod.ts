import { type Packed, type Place, type Save, SAVE_VERSION } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { leaveGame } from "../inputs.ts";
import { goTo, newFrame } from "../interpreter/call_stack.ts";
import { newProfile, newState } from "../new_state.ts";
import { own } from "../records.ts";
import type { GameState, Profile } from "../state.ts";
import { pack, unpack } from "./pack.ts";
import { findLine, findNeighbour, placeOf, startOfChoice } from "./place.ts";

/** How much of the dialogue a save keeps. */
const SAVED_LOG_ENTRIES = 30;

/** A copy of the running game, as plain JSON. */
export function createSave({ state, story, host, program }: Game): Save {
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

/** The action that replaces the running game by a saved one, fitted to today's story. */
export function loadSave(game: Game, save: Save): void {
  const state = readSave(save);
  // Nothing of the game is touched until all labels are loaded and found.
  fitStack(game, state, save.places);
  const { runOnReload } = game.story.config.common.saves;
  const onReload = runOnReload && game.program.search(runOnReload);
  leaveGame(game);
  game.state = withNewEntries(state, newState(game.config));
  Object.assign(game.config.characters.config, state.cast);
  if (onReload) game.interrupt(onReload.name);
}

/** Adds the items, quests and so on that the game has gained since the save. */
function withNewEntries(saved: GameState, fresh: GameState): GameState {
  const state = { ...fresh, ...saved };
  for (const system of ["items", "stats", "skills", "buttons", "quests"] as const) {
    Object.assign(state, { [system]: { ...fresh[system], ...saved[system] } });
  }
  for (const [id, quest] of Object.entries(state.quests)) {
    quest.objectives = { ...own(fresh.quests, id)?.objectives, ...quest.objectives };
  }
  return state;
}

function fitStack(game: Game, state: GameState, places: Place[]): void {
  for (const [depth, frame] of state.stack.entries()) {
    const label = game.program.search(frame.label);
    const place = places[depth];
    if (label?.revision === place.revision) continue;
    const above = state.stack[depth + 1];
    if (!label) {
      const { recoveryLabel = "main" } = game.story.config.common.saves;
      state.stack = [newFrame(game, game.program.search(recoveryLabel) ? recoveryLabel : "main")];
      state.pause = undefined;
      return;
    }
    const line = findLine(label, place);
    if (line >= 0 && startOfChoice(label, line) === line) {
      frame.line = line;
      continue;
    }
    // The line is gone, or its choice may have other options now. It starts afresh, without what it had called.
    const calling = above !== undefined && !above.interrupted;
    goTo(frame, startOfChoice(label, line >= 0 ? line : findNeighbour(label, place, calling)));
    frame.loop = frame.options = undefined;
    if (above) {
      // The labels above go on to their end, and this one then starts its new line.
      above.interrupted = {};
    } else state.pause = undefined;
  }
}

export function packProfile(profile: Profile): Packed {
  return pack(profile);
}

export function unpackProfile(packed: Packed): Profile {
  return { ...newProfile(), ...unpack(packed) as Partial<Profile> };
}
