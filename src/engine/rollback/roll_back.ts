import type { Game } from "../game.ts";
import { configOf } from "../save/config_changes.ts";
import { readSave, restoreEarlierLog } from "../save/read.ts";
import { unpack } from "../save/unpack.ts";
import type { Dictionary } from "../state.ts";
import type { Checkpoint, Checkpoints } from "./checkpoints.ts";

/** The action that returns to a checkpoint. Play time, achievements and settings stay as they are. */
export function rollBack(
  game: Game,
  checkpoints: Checkpoints,
  to: Checkpoint | undefined = checkpoints.previous,
): void {
  const index = checkpoints.list.indexOf(to!);
  if (!to || index < 0 || game.state !== checkpoints.state || game.state.barrier) return;
  const state = readSave(to.save);
  restoreEarlierLog(state, game.state.log);
  state.playTime = game.state.playTime;
  state.barrier = undefined;
  game.profile.globalSaveData = unpack(to.global) as Dictionary;
  game.config = configOf(game, state);
  game.state = checkpoints.state = state;
  game.fault = undefined;
  checkpoints.list.length = index + 1;
  to.pause = state.pause;
}
