/** The part for walking over the edge of a map into the one that a Tiled world lays beside it. */
import { type BakedMap, type Facing, mapKey } from "../../../format/map/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../../format/map/geometry.ts";
import type { Box, Point } from "../../../format/map/shapes.ts";
import { Space } from "../entities/space.ts";
import type { LiveMap } from "../live_map.ts";
import type { WorldPart } from "../part.ts";
import { enterMap } from "../presence.ts";
import { DIRECTIONS } from "./touch.ts";

/** The edge is tested this far beyond the player's feet, so that only feet that are flush with it cross it. */
const EDGE_MARGIN = 1e-3;

function holds({ x, y, width, height }: Box, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

export default (): WorldPart => ({ crossEdge });

function crossEdge(live: LiveMap, from: Point, facing: Facing): boolean {
  const { neighbours, bounds, grid, movement, player: { hitbox } } = live.map;
  if (!neighbours) return false;
  const { x, y } = DIRECTIONS[facing];
  const [width, height] = movement ? [grid.tileWidth, grid.tileHeight] : [hitbox.width, hitbox.height];
  const beyond = { x: from.x + x * (width / 2 + EDGE_MARGIN), y: from.y + y * (height / 2 + EDGE_MARGIN) };
  const neighbour = !holds(bounds, beyond) && neighbours.find(({ bounds }) => holds(bounds, beyond));
  if (!neighbour) return false;
  const map = live.game.resource<BakedMap>(mapKey(neighbour.name));
  let to = { x: from.x + x * width - neighbour.origin.x, y: from.y + y * height - neighbour.origin.y };
  if (map.movement) to = cellCentre(map.grid, ...cellAtPoint(map.grid, to));
  const space = new Space(map);
  // The feet of a player who comes from a grid, or at a corner, may stick out of the map.
  const landing = space.isFree(to) ? to : !map.movement && space.freeNear(to, 0.25);
  if (landing) enterMap(live.game, neighbour.name, { ...landing, facing });
  return Boolean(landing);
}
