/** Loads a save, and fits it to today's story. In the browser this is part of the lazy chunk. */
import type { Config } from "../../format/config/mod.ts";
import type { Save } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { leaveGame } from "../inputs.ts";
import { interrupt } from "../interpreter/interrupt.ts";
import type { GameState } from "../state.ts";
import type { WorldSystem } from "../world/system.ts";
import { checkSave } from "./check.ts";
import { configOf } from "./config_changes.ts";
import type { Doubt } from "./fit/doubts.ts";
import { fitPicks } from "./fit/picks.ts";
import { isSpent } from "./fit/spent.ts";
import { fitStack } from "./fit/stack.ts";
import { applyGlobalDefaults, fitStartingValues } from "./fit/starting_values.ts";
import { fitLabelNames, fitToConfig } from "./fit/state.ts";
import { fitMaps } from "./maps/mod.ts";
import { migrate } from "./migrate.ts";
import { SaveError } from "./read.ts";
import { restoreUntouched } from "./encoding/untouched.ts";

/** A save as it stands in today's story. */
export interface FittedSave {
  state: GameState;
  config: Config;
  doubts: Doubt[];
}

/** Fits a save to today's story, and leaves the running game as it is. It may throw `NotLoaded`, and can be repeated. */
export function fitSave(game: Game, save: Save): FittedSave {
  const state = checkSave(save);
  if (state.world && (game.story.world as WorldSystem)?.isWhole(state.world) === false) throw new SaveError("damaged");
  const config = configOf(game, state);
  restoreUntouched(state, game.story.config);
  fitToConfig(state, config);
  fitStartingValues(game, state, config);
  const { renamed, doubts, isEdited } = fitStack(game, state, migrate(save).places);
  // It fetches the whole story's fingerprints, which is worth it only if a pick matters or the story has surely changed.
  if (isEdited || config.common.dialogPanel.lockSeenChoices) fitPicks(game, state);
  fitLabelNames(game, state, renamed);
  doubts.push(...fitMaps(game, state));
  return { state, config, doubts };
}

/** The action that replaces the running game by a saved one, fitted to today's story. */
export function loadSave(game: Game, save: Save): void {
  loadFitted(game, fitSave(game, save));
}

/** The same, for a host that has looked at the doubts first. A `FittedSave` can be loaded once. */
export function loadFitted(game: Game, fitted: FittedSave): void {
  install(game, fitted, game.story.config.common.saves.runOnReload);
}

/** Loads a save as if the game had never been away, so without `runOnReload`. */
export function restore(game: Game, save: Save): void {
  install(game, fitSave(game, save));
}

function install(game: Game, { state, config }: FittedSave, runOnReload?: string): void {
  const onReload = runOnReload && game.program.search(runOnReload);
  // A save that was made while that label ran goes on with it.
  const isReloading = state.stack.some(({ label, interrupted }) => interrupted && label === runOnReload);
  leaveGame(game);
  Object.assign(game, { state, config, isSpent: state.spent && isSpent });
  applyGlobalDefaults(game);
  if (onReload && !isReloading) interrupt(game, onReload.name);
}
