/** Predicts what one key press on a map would hit, with the engine's own geometry and without changing anything. */
import type { Entity } from "../../../engine/world/entities/entity.ts";
import {
  areasOnlyAt,
  isOnMap,
  neighbourOf,
  obstaclesOn,
  standingPoint,
  targetsOf,
} from "../../../engine/world/movement/steps.ts";
import { reactsTo } from "../../../engine/world/reactions/touch_tasks.ts";
import type { LiveMap } from "../../../engine/world/mod.ts";
import { DIRECTIONS, tryStep, zonesAt } from "../../../engine/world/movement/touch.ts";
import type { BakedMap, Facing } from "../../../format/map/baked_map.ts";
import { cellAtPoint } from "../../../format/map/geometry.ts";
import { growBox, type Point } from "../../../format/map/shapes.ts";

export interface Stride {
  to: Point;
  /** Set if the stride may trigger something. Of the strides with the same `event`, only the nearest is tried. */
  event?: string;
}

/** Numbers a cell of a grid, or a quarter of a tile of a free map. */
export function spotOf({ grid, movement }: BakedMap, point: Point): number {
  const [column, row] = movement
    ? cellAtPoint(grid, point)
    : [Math.floor(2 * point.x / grid.tileWidth), Math.floor(2 * point.y / grid.tileHeight)];
  return row * 2 ** 15 + column;
}

export function strideOnGrid(live: LiveMap, at: Point, facing: Facing): Stride {
  const { map } = live;
  const from = cellAtPoint(map.grid, at);
  const cell = neighbourOf(map.grid, from, facing);
  const event = `${from} ${facing}`;
  if (!isOnMap(map, cell)) return { to: at, event: map.neighbours && event };
  const isBlocked = obstaclesOn(live, from, cell).length > 0;
  const touched = [...targetsOf(live, from, cell), ...isBlocked ? [] : areasOnlyAt(live, from, cell)];
  const reacts = touched.some((entity) => reactsTo(entity, entity.solid ? "collide" : "enter"));
  return { to: isBlocked ? at : standingPoint(map, cell), event: reacts ? event : undefined };
}

/** Caches the strides that have no entity nearby. They stay valid, because walls never change on a free map. */
const amongWalls = new WeakMap<BakedMap, Map<string, Stride>>();

export function freeStride(live: LiveMap, at: Point, facing: Facing): Stride {
  const { map } = live;
  const reach = Math.max(map.grid.tileWidth, map.grid.tileHeight);
  if (live.entitiesNear(growBox(live.feetAt(at), reach)).length > 0) return foresee(live, at, facing);
  const known = amongWalls.get(map) ?? amongWalls.set(map, new Map()).get(map)!;
  const key = `${at.x} ${at.y} ${facing}`;
  return known.get(key) ?? known.set(key, foresee(live, at, facing)).get(key)!;
}

function foresee(live: LiveMap, at: Point, facing: Facing): Stride {
  const { grid: { tileWidth, tileHeight }, bounds, neighbours } = live.map;
  const move = { x: DIRECTIONS[facing].x * tileWidth, y: DIRECTIONS[facing].y * tileHeight };
  const { to, entered, struck } = tryStep(live, at, move);
  const [before, after] = [zonesAt(live, at), zonesAt(live, to)];
  const met = [...struck, ...[...entered, ...after].filter((zone) => !before.includes(zone))];
  const ids = (entities: Entity[]): string => [...new Set(entities.map(({ id }) => id))].join();
  if (met.length > 0) return { to, event: `${ids(met)} ${facing}` };
  const [x, y] = [to.x + move.x / 2 - bounds.x, to.y + move.y / 2 - bounds.y];
  const mayCross = neighbours && (x <= 0 || y <= 0 || x >= bounds.width || y >= bounds.height);
  // Leaving a map or a zone counts as a separate event for each cell and direction, since each may lead somewhere else.
  const leaves = mayCross || before.some((zone) => !after.includes(zone));
  return { to, event: leaves ? `${cellAtPoint(live.map.grid, at)} ${facing}` : undefined };
}
