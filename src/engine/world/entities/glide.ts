/**
 * A thing that is sent somewhere is there at once, and is only shown on its way. So a move that is skipped, or saved
 * half way, ends where a watched one does.
 */
import type { Point } from "../../../format/map/shapes.ts";
import type { Pause } from "../../state.ts";
import type { LiveMap } from "../live_map.ts";

export interface Glide {
  from: Point;
  /** In the world's time. */
  start: number;
  ms: number;
  /** The script's wait for it. If that is skipped, the glide is over too. */
  pause?: Pause;
}

/** From 0 up to 1, which is also the answer for no glide. */
export function progressOf({ game }: LiveMap, glide: Glide | undefined, time: number): number {
  if (!glide || !(glide.ms > 0) || (glide.pause && glide.pause !== game.state.pause)) return 1;
  return Math.max(0, Math.min(1, (time - glide.start) / glide.ms));
}

export function shownAt(live: LiveMap, to: Point, glide: Glide | undefined, time: number): Point {
  const left = 1 - progressOf(live, glide, time);
  return left ? { x: to.x + (glide!.from.x - to.x) * left, y: to.y + (glide!.from.y - to.y) * left } : to;
}
