/** Saves and loads in a playthrough, as a browser would. */
import type { Game } from "../engine/game.ts";
import { withResources } from "../engine/interpreter/with_resources.ts";
import type { Doubt } from "../engine/save/fit/doubts.ts";
import { fitSave, type FittedSave } from "../engine/save/load.ts";
import { createSave } from "../engine/save/mod.ts";
import type { Profile } from "../engine/state.ts";
import type { Save } from "../format/save.ts";
import { usableItems } from "./answers.ts";

/** Gives a game that has not started a player's profile, and fits their save to it. */
export function prepareSave(game: Game, save: Save, profile: Profile): Promise<FittedSave> {
  game.profile = profile;
  return withResources(game, () => fitSave(game, save));
}

export function describeDoubt({ kind, about, name }: Doubt, game: Game): string {
  const place = `the ${about} "${name}"`;
  const start = game.story.config.common.saves.recoveryLabel;
  return {
    gone: `The saved line in ${place} was deleted. The story goes on where it stood.`,
    guess: `The game has changed since the save was made in ${place}, so the story goes on at a guess.`,
    recovery: `The saved place in ${place} is lost. The story goes on at the recovery label "${start}".`,
    restart: `The saved place in ${place} is lost. The story can only start again at "main", with the saved variables.`,
  }[kind];
}

/** Keeps the newest save that a browser would hold of a playthrough. */
export class HeldSave {
  save?: Save;

  /** Call it at every pause. */
  autosave(game: Game): void {
    const { autosaveDisabledOnLabels = [] } = game.config.common.saves;
    const labels = [game.state.lastJump, ...game.state.stack.map(({ label }) => label)];
    if (!autosaveDisabledOnLabels.some((label) => labels.includes(label))) this.#take(game);
  }

  /** Where the autosave is switched off, a player who stops can still save by hand, unless the game forbids that. */
  saveByHand(game: Game): void {
    if (game.config.common.saves.allowManualSave !== false) this.#take(game);
  }

  #take(game: Game): void {
    if (!game.config.common.saves.disabled && !isOver(game)) this.save = createSave(game);
  }
}

/** After an ending there is nothing to continue, so the save stays on the last line or choice. */
function isOver(game: Game): boolean {
  const { state, config } = game;
  if (state.scene === "start-menu") return true;
  const hasButtons = state.screens.some((id) => config.screens.screens[id ?? ""]?.buttons?.length);
  return !(game.running || state.world?.player || hasButtons || state.objects.length || usableItems(game).length);
}
