/** The world's clock. It advances only when the host passes time to it. */
import type { Game } from "../../game.ts";
import { currentMap, type LiveMap } from "../live_map.ts";
import { watched } from "./guard.ts";
import { schedule } from "./tasks.ts";

/** The length of one step of the world, in milliseconds. */
export const STEP_MS = 1000 / 60;

/** Sums of steps have rounding errors. This tolerance lets a wait of one second end on the sixtieth step. */
const SLACK_MS = 1e-6;

/** Whether the player is playing on the map rather than reading, so that its entities and timers run. */
export function isPlaying({ game }: LiveMap): boolean {
  return !game.running && !game.fault;
}

/**
 * Returns the milliseconds until the host must next pass time: 0 while every step is needed, and infinity when idle.
 */
export function sleepTime(live: LiveMap): number {
  const playing = isPlaying(live);
  if (playing && live.parts.some((part) => part.isAwake?.(live))) return 0;
  let sleep = Infinity;
  for (const { due } of live.waits) sleep = Math.min(sleep, due - live.world.time);
  if (playing) { for (const { ms } of live.world.timers) sleep = Math.min(sleep, ms); }
  return Math.max(0, sleep);
}

/** The action that advances the clock: by `STEP_MS` while `sleepTime` is 0, and otherwise by at most `sleepTime`. */
export function passTime(game: Game, ms = STEP_MS): void {
  const live = currentMap(game);
  if (!live) return;
  const { world } = live;
  world.time += ms;
  wake(live, ({ due }) => due <= world.time + SLACK_MS);
  if (!isPlaying(live)) return;
  for (const part of live.parts) part.step?.(live);
  if (world.timers.length === 0) return;
  for (const timer of world.timers) timer.ms -= ms;
  const due = world.timers.filter(({ ms }) => ms <= SLACK_MS).sort((a, b) => a.ms - b.ms);
  world.timers = world.timers.filter(({ ms }) => ms > SLACK_MS);
  for (const { task } of due) schedule(game, task);
}

/** A timer for authors' code. Promises are not saved, so code that awaits one does not resume after a load. */
export function after(live: LiveMap, ms: number): Promise<void> {
  const due = live.world.time + (Number(ms) || 0);
  return watched(live.game, new Promise((resolve) => live.waits.add({ due, resolve })));
}

/** Like `after`, but it resolves once the tasks that have been scheduled so far are done. */
export function untilNow(live: LiveMap): Promise<void> {
  const token = Math.max(0, ...[...live.waits].map(({ token = 0 }) => token)) + 1;
  schedule(live.game, ["wake", token]);
  return watched(live.game, new Promise((resolve) => live.waits.add({ due: Infinity, token, resolve })));
}

export function wake(live: LiveMap | undefined, isOver: (wait: { due: number; token?: number }) => boolean): void {
  for (const wait of live?.waits ?? []) {
    if (!isOver(wait)) continue;
    live!.waits.delete(wait);
    live!.hasWoken = true;
    wait.resolve();
  }
}
