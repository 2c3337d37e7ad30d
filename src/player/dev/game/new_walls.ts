/** A load lets the player share a cell with a solid thing, as a game may. After an edit, that thing is a new wall. */
import type { Game } from "../../../engine/game.ts";
import { openedMap } from "../../../engine/world/live_map.ts";
import { arrive } from "../../../engine/world/presence.ts";
import { cellAtPoint, cellCentre } from "../../../format/map/geometry.ts";

const RESCUE_TILES = 3;

export function standsFree(game: Game): boolean {
  const live = openedMap(game);
  return Boolean(live?.isFree(live.player));
}

export function stepOutOfWall(game: Game): void {
  const live = openedMap(game);
  if (!live?.map.movement || live.isFree(live.player)) return;
  const { grid, start } = live.map;
  const near = live.freeNear(live.player, RESCUE_TILES);
  arrive(live, near ? cellCentre(grid, ...cellAtPoint(grid, near)) : start);
}
