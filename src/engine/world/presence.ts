/** Which map the player is on, and where they appear. */
import { type BakedMap, mapKey } from "../../format/baked_map.ts";
import type { Point } from "../../format/shapes.ts";
import type { Game } from "../game.ts";
import { own } from "../records.ts";
import { recoveryLabel } from "../save/recovery.ts";
import { broadcast } from "./events/events.ts";
import { dropMapTasks } from "./events/tasks.ts";
import { currentMap, type LiveMap, openedMap } from "./live_map.ts";
import { zonesAt } from "./movement/touch.ts";

/** How many tiles a player who stands in a wall is moved to get out of it. */
const RESCUE_TILES = 3;

export function enterMap(game: Game, name: string, entry?: string): void {
  const { entries, start } = game.resource<BakedMap>(mapKey(name));
  const point = entry === undefined ? start : own(entries, entry);
  if (!point) {
    const known = Object.keys(entries).map((key) => `"${key}"`).join(", ") || "none";
    throw new Error(`The map "${name}" has no entry point "${entry}". It has ${known}.`);
  }
  leaveMap(game);
  const world = game.state.world ??= { maps: {}, time: 0, queue: [], timers: [] };
  const { x, y, facing } = point;
  world.player = { map: name, ...(entry && { entry }), x, y, facing, touching: [] };
  const live = currentMap(game)!;
  for (const event of ["levelDidLoad", "mapDidLoad"]) broadcast(live, { name: event, mapName: name });
  arrive(live, live.player);
}

export function leaveMap(game: Game): void {
  const live = currentMap(game);
  if (live) {
    broadcast(live, { name: "levelWillUnload", mapName: live.name });
    live.store();
    live.world.timers = [];
  }
  dropMapTasks(game);
  delete game.state.world?.player;
}

/** An area that the player appears in has not been walked into, so a door does not send them straight back. */
export function arrive(live: LiveMap, point: Point): void {
  const { x, y } = live.freeNear(point, RESCUE_TILES) ?? point;
  Object.assign(live.player, { x, y, touching: zonesAt(live, { x, y }).map(({ id }) => id) });
}

/**
 * Fits a loaded game to today's maps. A player in a new wall steps out of it, or else returns to the entry point.
 * If the map is gone, the story goes on at its recovery label, and the result is true.
 */
export function settle(game: Game): boolean {
  const player = game.state.world?.player;
  if (!player || openedMap(game)) return false;
  const live = currentMap(game);
  if (!live) {
    if (game.running) return false;
    game.jump(recoveryLabel(game));
    leaveMap(game);
    return true;
  }
  const { entries, start } = live.map;
  if (!live.isFree(player)) {
    arrive(live, live.freeNear(player, RESCUE_TILES) ?? own(entries, player.entry ?? "") ?? start);
  }
  return false;
}
