/**
 * A move changes the position at once, and is then only animated. So a move that is skipped, or saved half way, ends in
 * the same place as one that is watched.
 */
import type { Point } from "../../../format/map/shapes.ts";
import type { Pause } from "../../state.ts";
import type { LiveMap } from "../live_map.ts";

export interface Glide {
  from: Point;
  /** The world time at which it starts. */
  start: number;
  ms: number;
  /** The pause in which the script waits for the glide. If the pause is skipped, the glide ends too. */
  pause?: Pause;
}

/** Returns the progress from 0 to 1. It is 1 if there is no glide. */
export function progressOf({ game }: LiveMap, glide: Glide | undefined, time: number): number {
  if (!glide || !(glide.ms > 0) || (glide.pause && glide.pause !== game.state.pause)) return 1;
  return Math.max(0, Math.min(1, (time - glide.start) / glide.ms));
}

export function shownAt(live: LiveMap, to: Point, glide: Glide | undefined, time: number): Point {
  const left = 1 - progressOf(live, glide, time);
  return left ? { x: to.x + (glide!.from.x - to.x) * left, y: to.y + (glide!.from.y - to.y) * left } : to;
}
