/**
 * Authors call `Engine`, `Keyboard` and `Renderer` without passing a game, so these act on the map whose code is
 * running.
 */
import type { LiveMap } from "../live_map.ts";

let active: LiveMap | undefined;

export function activate(live: LiveMap | undefined): void {
  active = live;
}

export function activeMap(): LiveMap {
  if (!active) {
    throw new Error(
      "Engine and Keyboard work only in handlers, and in the methods of an entity class or a level class.",
    );
  }
  return active;
}
