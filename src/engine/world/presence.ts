/** Which map the player is on, and where they appear. */
import type { Entry } from "../../format/map/baked_map.ts";
import type { Point } from "../../format/map/shapes.ts";
import type { Game } from "../game.ts";
import { own } from "../values/records.ts";
import { recoveryLabel } from "../recovery.ts";
import { moveCamera } from "./camera.ts";
import { broadcast, type WorldEvent } from "./events/events.ts";
import { dropMapTasks } from "./events/tasks.ts";
import { levelOf } from "./levels.ts";
import { currentMap, LiveMap, mapFor, openedMap } from "./live_map.ts";
import { zonesAt } from "./movement/touch.ts";

/** How many tiles a player who stands in a wall is moved to get out of it. */
const RESCUE_TILES = 3;

export function enterMap(game: Game, name: string, entry?: string | Entry): void {
  const map = mapFor(game, name);
  const { entries, start } = map;
  const point = typeof entry === "object" ? entry ?? start : entry === undefined ? start : own(entries, entry);
  if (!point) {
    const known = Object.keys(entries).map((key) => `"${key}"`).join(", ") || "none";
    throw new Error(`The map "${name}" has no entry point "${entry}". It has ${known}.`);
  }
  const from = currentMap(game)?.name;
  const levelName = levelOf(name);
  const isSameLevel = from !== undefined && levelOf(from) === levelName;
  closeMap(game, isSameLevel);
  delete game.state.stage;
  const world = game.state.world ??= { maps: {}, time: 0, queue: [], timers: [] };
  const { x, y, facing } = point;
  world.player = { map: name, ...(typeof entry === "string" && { entry }), x, y, facing, touching: [] };
  const live = new LiveMap(game, world.player, map, true);
  if (!isSameLevel) broadcast(live, { name: "levelDidLoad", levelName });
  broadcast(live, { name: "mapDidLoad", mapName: name });
  arrive(live, live.player);
}

export function leaveMap(game: Game): void {
  closeMap(game, false);
}

function closeMap(game: Game, staysInLevel: boolean): void {
  const live = currentMap(game);
  if (live) {
    notice(live);
    if (!staysInLevel) broadcast(live, { name: "levelWillUnload", levelName: levelOf(live.name) });
    for (const part of live.parts) part.close?.(live);
    moveCamera(live, undefined, 0);
    live.store();
    // Code that was waiting during this visit to the map does not carry over to the next visit.
    delete live.saved.wasWaiting;
    live.world.timers = live.world.timers.filter(({ task }) => staysInLevel && task[0] === "broadcast");
  }
  dropMapTasks(game);
  delete game.state.world?.player;
}

/** Lets the map catch up with what an action or a script has changed. */
export function notice(live: LiveMap): void {
  for (const part of live.parts) part.notice?.(live);
  for (const event of live.world.news?.splice(0) ?? []) broadcast(live, event as WorldEvent);
}

/** An area that the player appears in has not been walked into, so a door does not send them straight back. */
export function arrive(live: LiveMap, point: Point): void {
  const { x, y } = roomNear(live, point) ?? point;
  Object.assign(live.player, { x, y, touching: zonesAt(live, { x, y }).map(({ id }) => id) });
}

/**
 * Adapts a loaded game to the current maps. A player inside a new wall is moved out of it, or else to the entry point.
 * If the map is gone, the story continues at its recovery label, and the result is true.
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
  const room = roomNear(live, player);
  if (room !== player) arrive(live, room ?? own(entries, player.entry ?? "") ?? start);
  return false;
}

/** The point itself if the player can stand there, else the nearest such one. */
function roomNear(live: LiveMap, point: Point): Point | undefined {
  const ruler = live.map.movement && live.parts.find((part) => part.roomNear);
  return ruler ? ruler.roomNear!(live, point, RESCUE_TILES) : live.freeNear(point, RESCUE_TILES);
}
