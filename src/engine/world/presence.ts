/** Which map the player is on, and where they appear. */
import { type BakedMap, mapKey } from "../../format/baked_map.ts";
import type { Point } from "../../format/shapes.ts";
import type { Game } from "../game.ts";
import { own } from "../records.ts";
import { Space } from "./space.ts";
import type { PlayerState } from "./state.ts";
import { zonesAt } from "./touch.ts";

/** How many tiles a player who stands in a wall is moved to get out of it. */
const RESCUE_TILES = 3;

/** A map as it is in this game. Like `Game.resource`, it is called before anything is changed. */
export function spaceOf(game: Game, name: string): Space {
  return new Space(game.resource<BakedMap>(mapKey(name)), own(game.state.world?.maps, name));
}

export function enterMap(game: Game, name: string, entry?: string): void {
  const space = spaceOf(game, name);
  const { entries, start } = space.map;
  const point = entry === undefined ? start : own(entries, entry);
  if (!point) {
    const known = Object.keys(entries).map((key) => `"${key}"`).join(", ") || "none";
    throw new Error(`The map "${name}" has no entry point "${entry}". It has ${known}.`);
  }
  const world = game.state.world ??= { maps: {} };
  world.player = { map: name, ...(entry && { entry }), facing: point.facing, ...arrival(space, point) };
}

export function leaveMap(game: Game): void {
  delete game.state.world?.player;
}

/** An area that the player appears in has not been walked into, so a door does not send them straight back. */
function arrival(space: Space, point: Point): Pick<PlayerState, "x" | "y" | "touching"> {
  const { x, y } = space.freeNear(point, RESCUE_TILES) ?? point;
  return { x, y, touching: zonesAt(space, { x, y }).map(({ id }) => id) };
}

/**
 * Fits a loaded game to today's maps. A player in a new wall steps out of it, or else returns to the entry point.
 * If the map is gone, the story goes on at its recovery label.
 */
export function settle(game: Game): void {
  const player = game.state.world?.player;
  if (!player) return;
  if (!game.resources.exists(mapKey(player.map))) {
    if (game.running) return;
    const { recoveryLabel = "main" } = game.story.config.common.saves;
    game.jump(game.program.search(recoveryLabel) ? recoveryLabel : "main");
    return leaveMap(game);
  }
  const space = spaceOf(game, player.map);
  if (space.isFree(player)) return;
  const { entries, start } = space.map;
  const place = space.freeNear(player, RESCUE_TILES) ?? own(entries, player.entry ?? "") ?? start;
  Object.assign(player, arrival(space, place));
}
