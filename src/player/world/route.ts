/** Finds the moves that take the player to a point that was tapped. */
import { type Entity, PLACEMENT } from "../../engine/world/entities/entity.ts";
import { isUsable, usableNear } from "../../engine/world/movement/interaction.ts";
import { placedBox } from "../../engine/world/entities/space.ts";
import type { Button, LiveMap } from "../../engine/world/mod.ts";
import { findPath } from "../../engine/world/movement/path.ts";
import { distance } from "../../engine/world/movement/search.ts";
import { neighbourOf } from "../../engine/world/movement/steps.ts";
import { DIRECTIONS } from "../../engine/world/movement/touch.ts";
import type { Facing } from "../../format/map/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../format/map/geometry.ts";
import { boxesMeet, growBox, type Point } from "../../format/map/shapes.ts";
import type { Route } from "./controls.ts";

/** A finger may miss what can be used by this many tiles. */
const FINGER_TILES = 0.25;

/** The last stretch to a thing is walked straight, if it is no longer than this many tiles. */
const PUSH_TILES = 1.5;

/** The button whose step on the grid is most like a direction on the screen. */
export function buttonTowards({ map: { grid }, player }: LiveMap, way: Point): Button {
  const cell = cellAtPoint(grid, player);
  const from = cellCentre(grid, ...cell);
  const likeness = (facing: Facing) => {
    const to = cellCentre(grid, ...neighbourOf(grid, cell, facing));
    const [x, y] = [to.x - from.x, to.y - from.y];
    return (x * way.x + y * way.y) / Math.hypot(x, y);
  };
  return (Object.keys(DIRECTIONS) as Facing[]).sort((a, b) => likeness(b) - likeness(a))[0].toUpperCase() as Button;
}

/** The middle of the lowest tile of an entity. */
function footOf(entity: Entity): Point {
  const { x, y, width, height } = placedBox(entity);
  return { x: x + width / 2, y: y + height - Math.min(height, entity[PLACEMENT].space.map.grid.tileHeight) / 2 };
}

/** What can be used or bumped into at a point. */
function thingAt(live: LiveMap, at: Point): Entity | undefined {
  const spot = { x: at.x, y: at.y, width: 0, height: 0 };
  const finger = growBox(spot, FINGER_TILES * live.map.grid.tileHeight);
  return live.entitiesNear(finger)
    .filter((entity) => isUsable(entity) || (entity.solid && boxesMeet(placedBox(entity), spot)))
    .sort((a, b) => +isUsable(b) - +isUsable(a) || distance(footOf(a), at) - distance(footOf(b), at))[0];
}

/** Walks to a point, and uses or bumps into what is there. On a grid, a tap on the player is ACTION. */
export function* routeTo(live: LiveMap, at: Point): Route {
  const { player, map: { grid, movement } } = live;
  const thing = thingAt(live, at);
  if (movement && !thing && distance(at, player) < grid.tileHeight / 2) return void (yield "ACTION");
  const isInReach = () => thing !== undefined && usableNear(live) === thing;
  const goal = thing ? footOf(thing) : at;
  const path = findPath(live, goal) ?? [];
  const pushes = thing && distance(path.at(-1) ?? player, goal) <= PUSH_TILES * grid.tileWidth;
  let isNew = true;
  for (const next of pushes ? [...path, goal] : path) {
    // On a grid the player need not stand in the very middle of a cell.
    const near = movement ? grid.tileHeight / 2 : 0.01;
    for (let left; (left = distance(next, player)) >= near && !isInReach(); isNew = false) {
      const way = { x: next.x - player.x, y: next.y - player.y };
      yield movement ? buttonTowards(live, way) : { ...way, limit: left, isNew };
      const hasBumped = thing?.solid && player.touching.includes(thing.id);
      if (!isInReach() && (hasBumped || distance(next, player) > left - 0.005)) return;
    }
  }
  if (isInReach()) yield "ACTION";
}
