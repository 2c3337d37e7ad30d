/** The actions that step back and forward. Play time, achievements and settings stay as they are. */
import type { Game } from "../game.ts";
import { configOf } from "../save/config_changes.ts";
import { readSave, restoreEarlierLog } from "../save/read.ts";
import { unpack } from "../save/encoding/unpack.ts";
import { restoreUntouched } from "../save/encoding/untouched.ts";
import type { Dictionary } from "../state.ts";
import type { Checkpoint, Checkpoints } from "./checkpoints.ts";
import { takeMoment } from "./moment.ts";

/** Returns to an earlier checkpoint, and keeps the present as the place that `rollForward` returns to. */
export function rollBack(
  game: Game,
  checkpoints: Checkpoints,
  to: Checkpoint | undefined = checkpoints.previous,
): void {
  const { list, ahead, current } = checkpoints;
  const index = list.indexOf(to!);
  if (!to || index < 0 || to === current || !isValid(game, checkpoints)) return;
  const { log, playTime } = game.state;
  const passed = list.splice(index + 1).filter((checkpoint) => checkpoint !== current).reverse();
  // The state at a fault is not fit to save.
  if (!game.fault) {
    ahead.push(Object.assign(current ?? { reachedAt: playTime }, takeMoment(game), { log, isSkipped: false }));
  }
  for (const checkpoint of passed) ahead.push(Object.assign(checkpoint, { isSkipped: !game.fault }));
  restore(game, checkpoints, to);
}

/** Undoes the last `rollBack`, however far that went. */
export function rollForward(game: Game, checkpoints: Checkpoints): void {
  const { list, ahead, next } = checkpoints;
  if (!next || !isValid(game, checkpoints)) return;
  list.push(...ahead.splice(ahead.indexOf(next)).filter(({ stop }) => stop).reverse());
  restore(game, checkpoints, next);
}

function isValid({ state }: Game, checkpoints: Checkpoints): boolean {
  return state === checkpoints.state && !state.barrier;
}

function restore(game: Game, checkpoints: Checkpoints, to: Checkpoint): void {
  const state = readSave(to.save);
  restoreUntouched(state, game.story.config);
  restoreEarlierLog(state, to.log ?? game.state.log);
  state.playTime = game.state.playTime;
  state.barrier = undefined;
  game.profile.globalSaveData = unpack(to.global) as Dictionary;
  game.config = configOf(game, state);
  game.state = state;
  game.fault = undefined;
  checkpoints.noteRestored(to);
}
