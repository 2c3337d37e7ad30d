/** Which map the player is on, and where they appear. */
import type { Entry } from "../../format/map/baked_map.ts";
import type { Point } from "../../format/map/shapes.ts";
import type { Game } from "../game.ts";
import { own } from "../values/records.ts";
import { moveCamera } from "./camera.ts";
import { broadcast, type WorldEvent } from "./events/events.ts";
import { dropMapTasks } from "./events/tasks.ts";
import { levelOf } from "./levels.ts";
import { currentMap, LiveMap, mapFor, openedMap } from "./live_map.ts";
import { zonesAt } from "./movement/touch.ts";
import { type MapState, RESCUE_TILES } from "./state.ts";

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
    delete live.saved.surroundings;
    if (!holdsIds(live.saved)) delete live.saved.drawing;
    live.world.timers = live.world.timers.filter(({ task }) => staysInLevel && task[0] === "broadcast");
  }
  dropMapTasks(game);
  delete game.state.world?.player;
}

/** Whether the state of a map names any of its entities. If not, it needs no drawing to follow them by. */
function holdsIds({ entities, made, parts }: MapState): boolean {
  return Object.keys({ ...entities, ...made }).length > 0 || Boolean(parts.created || parts.onScreen);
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
 * Opens the map of a loaded game, and moves a player who stands in a new wall out of it. The load has already dealt
 * with a map that is gone, and with a player who has no room nearby.
 */
export function settle(game: Game): void {
  const live = !openedMap(game) && currentMap(game);
  if (!live) return;
  const { player, map: { entries, start } } = live;
  const room = roomNear(live, player);
  // What the game's code makes solid is known only now, and may still leave no room.
  if (room !== player) arrive(live, room ?? own(entries, player.entry ?? "") ?? start);
}

/** The point itself if the player can stand there, else the nearest such one. */
function roomNear(live: LiveMap, point: Point): Point | undefined {
  const ruler = live.map.movement && live.parts.find((part) => part.roomNear);
  return ruler ? ruler.roomNear!(live, point, RESCUE_TILES) : live.freeNear(point, RESCUE_TILES);
}
