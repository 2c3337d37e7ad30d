/** Gives a save the variables that the story has gained since it was made. */
import type { Config } from "../../../format/config/mod.ts";
import type { Default } from "../../../format/starting_values.ts";
import { applyDefault, fillIfLacking, startingValues } from "../../defaults.ts";
import type { Game } from "../../game.ts";
import type { Dictionary, GameState, Value } from "../../state.ts";
import { pack } from "../encoding/pack.ts";
import { unpack } from "../encoding/unpack.ts";

/** Changes only `state`. If the starting values are those that the save knew, what it lacks was left out on purpose. */
export function fitStartingValues(game: Game, state: GameState, config: Config): void {
  const start = startingValues(game);
  if (!start || start.digest === state.startDigest || state.scene !== "playing") return;
  const running = { state: game.state, config: game.config, profile: game.profile };
  // A default sees the save's variables, and none of its locals. The profile is changed only by the load itself.
  const profile = { ...game.profile, globalSaveData: unpack(pack(game.profile.globalSaveData)) as Dictionary };
  Object.assign(game, { state: { ...state, stack: [] }, config, profile });
  applyAll(game, start.defaults);
  Object.assign(game, running);
  const values = unpack(start.constants) as Value[];
  start.constantPaths.forEach((path, index) => fillIfLacking(state.data, path, () => values[index]));
  state.startDigest = start.digest;
}

/** For a game that has just been loaded. Its profile may be another than the one that the save was made with. */
export function applyGlobalDefaults(game: Game): void {
  const { state } = game;
  const defaults = startingValues(game)?.defaults.filter(({ path }) => path[0] === "global") ?? [];
  game.state = { ...state, stack: [] };
  applyAll(game, defaults);
  game.state = state;
}

function applyAll(game: Game, defaults: Default[]): void {
  for (const one of defaults) {
    try {
      applyDefault(game, one);
    } catch {
      // A default that fails on this save's values must not keep the save from opening.
    }
  }
}
