/** Loads a save, and fits it to today's story. In the browser this is part of the lazy chunk. */
import type { Save } from "../../format/save.ts";
import type { Game } from "../game.ts";
import { leaveGame } from "../inputs.ts";
import { newFrame } from "../interpreter/call_stack.ts";
import { interrupt } from "../interpreter/interrupt.ts";
import type { WorldSystem } from "../world/system.ts";
import { checkSave } from "./check.ts";
import { configOf } from "./config_changes.ts";
import { isSpent } from "./fit/spent.ts";
import { fitStack } from "./fit/stack.ts";
import { fitLabelNames, fitToConfig } from "./fit/state.ts";
import { migrate } from "./migrate.ts";
import { SaveError } from "./read.ts";
import { recoveryLabel } from "../recovery.ts";

/** The action that replaces the running game by a saved one, fitted to today's story. */
export function loadSave(game: Game, save: Save): void {
  restore(game, save, game.story.config.common.saves.runOnReload);
}

/** Without `runOnReload`, the game goes on as if it had never been away. */
export function restore(game: Game, save: Save, runOnReload?: string): void {
  const state = checkSave(save);
  if (state.world && (game.story.world as WorldSystem)?.isWhole(state.world) === false) throw new SaveError("damaged");
  // Nothing of the game is touched until all labels are loaded and found.
  fitLabelNames(game, state, fitStack(game, state, migrate(save).places));
  if (state.world?.player && !game.story.world) {
    // The game has lost all its maps, and with them the code that would see to one that is gone.
    delete state.world.player;
    if (state.stack.length === 0) state.stack = [newFrame(game, recoveryLabel(game))];
  }
  const config = configOf(game, state);
  fitToConfig(state, config);
  const onReload = runOnReload && game.program.search(runOnReload);
  // A save that was made while that label ran goes on with it.
  const isReloading = state.stack.some(({ label, interrupted }) => interrupted && label === runOnReload);
  leaveGame(game);
  Object.assign(game, { state, config, isSpent: state.spent && isSpent });
  if (onReload && !isReloading) interrupt(game, onReload.name);
}
