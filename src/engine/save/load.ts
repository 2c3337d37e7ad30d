/** Apart from `mod.ts`, because a player fetches it only when there is a save to load. */
import type { Place, Save } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { leaveGame } from "../inputs.ts";
import { goTo, newFrame } from "../interpreter/call_stack.ts";
import { newState } from "../new_state.ts";
import { own } from "../records.ts";
import type { GameState } from "../state.ts";
import type { WorldSystem } from "../world/system.ts";
import { findLine, findNeighbour, startOfChoice } from "./find_place.ts";
import { readSave } from "./mod.ts";
import { recoveryLabel } from "./recovery.ts";

/** The action that replaces the running game by a saved one, fitted to today's story. */
export function loadSave(game: Game, save: Save): void {
  const state = readSave(save);
  if (state.world && (game.story.world as WorldSystem)?.isWhole(state.world) === false) {
    throw new Error("This save is damaged.");
  }
  // Nothing of the game is touched until all labels are loaded and found.
  fitStack(game, state, save.places);
  if (state.world?.player && !game.story.world) {
    // The game has lost all its maps, and with them the code that would see to one that is gone.
    delete state.world.player;
    if (state.stack.length === 0) state.stack = [newFrame(game, recoveryLabel(game))];
  }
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
      state.stack = [newFrame(game, recoveryLabel(game))];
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
