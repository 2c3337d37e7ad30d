/** Where the camera looks. The browser decides how much it shows, unless the map has a `view`. */
import type { Box, Point } from "../../format/map/shapes.ts";
import type { LiveMap } from "./live_map.ts";
import { type Glide, shownAt } from "./entities/glide.ts";

/** For events, the screen of a map without a `view` is this many tiles, so that they do not depend on a window. */
const NOMINAL_VIEW = { width: 20, height: 12 };

/** What the camera stores in `LiveMap.kept`. */
interface Kept {
  /** Absent while the camera follows the player. */
  camera?: Point;
}

export function shownPlayer(live: LiveMap, time: number): Point {
  return shownAt(live, live.player, live.playerGlide, time);
}

/** Returns the point that the camera centres on at a world time, before it is clamped to the map's edges. */
export function cameraFocus(live: LiveMap, time: number): Point {
  let to = (live.kept as Kept).camera;
  for (const part of live.parts) to ??= part.focus?.(live, time);
  return shownAt(live, to ?? shownPlayer(live, time), live.cameraGlide, time);
}

/** Sends the camera to a point, or back to the player. */
export function moveCamera(live: LiveMap, to: Point | undefined, ms: number): Glide {
  const { time } = live.world;
  const { x, y } = cameraFocus(live, time);
  if (to) (live.kept as Kept).camera = { x: to.x, y: to.y };
  else delete (live.kept as Kept).camera;
  return live.cameraGlide = { from: { x, y }, start: time, ms };
}

/** Shakes the picture by up to `pixels`. */
export function startShake(live: LiveMap, pixels: number, ms: number): void {
  const { time: start } = live.world;
  const swing = (time: number, period: number): number => Math.cos((time - start) / period) * pixels;
  live.shake = { pixels, at: (time) => time < start + ms ? { x: swing(time, 11), y: swing(time, 17) } : undefined };
}

/** What counts as on the screen, once every glide is over. */
export function screenOf(live: LiveMap): Box {
  const { grid, bounds, view } = live.map;
  const { width, height } = view ??
    { width: NOMINAL_VIEW.width * grid.tileWidth, height: NOMINAL_VIEW.height * grid.tileHeight };
  const focus = cameraFocus(live, Infinity);
  const within = (at: number, size: number, start: number, length: number): number =>
    Math.max(start, Math.min(start + length - size, at - size / 2));
  return {
    x: within(focus.x, width, bounds.x, bounds.width),
    y: within(focus.y, height, bounds.y, bounds.height),
    width,
    height,
  };
}
