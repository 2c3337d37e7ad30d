/** Which entities the player walks into, walks against, or can speak to. */
import type { Facing } from "../../../format/map/baked_map.ts";
import { growBox, moveShape, type Point } from "../../../format/map/shapes.ts";
import { overlaps, separation, slide, sweep } from "../geometry/collision.ts";
import { placedShapes, type Space } from "../entities/space.ts";
import type { Entity } from "../entities/entity.ts";
import { hasHandler } from "../events/events.ts";
import { reactsTo } from "../reactions/touch_tasks.ts";

/** How far the player reaches with ACTION, in tiles: into the next cell from anywhere in their own, and no further. */
const REACH = 0.75;

export const DIRECTIONS: Readonly<Record<Facing, Point>> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};

/** Returns the event that touching the entity raises, or `undefined` if nothing would react to it. */
export function touchEvent(entity: Entity): "enter" | "collide" | undefined {
  const collides = entity.solid || (hasHandler(entity, "onCollide") && !hasHandler(entity, "onEnter"));
  const kind = collides ? "collide" : "enter";
  return reactsTo(entity, kind) ? kind : undefined;
}

function isZone(entity: Entity): boolean {
  return !entity.solid && touchEvent(entity) !== undefined;
}

/** Returns the zones that a player at this position stands in. If `among` is given, only those are tested. */
export function zonesAt(space: Space, position: Point, among?: Entity[]): Entity[] {
  const feet = space.feetAt(position);
  return (among ?? space.entitiesNear(feet, isZone)).filter((entity) =>
    placedShapes(entity).some((shape) => overlaps(feet, shape))
  );
}

export interface Step {
  to: Point;
  /** The zones that the move enters, in the order of entry. */
  entered: Entity[];
  /** The zones in which it ends. */
  inside: Entity[];
  /** The solid entities that react and were in the way. */
  struck: Entity[];
}

/** Where a move ends and what it meets. Nothing is changed. */
export function tryStep(space: Space, from: Point, move: Point): Step {
  const start = space.feetAt(from);
  const area = growBox(start, Math.abs(move.x) + Math.abs(move.y));
  const { legs, struck } = slide(start, move, space.obstaclesNear(area));
  const zones = space.entitiesNear(area, isZone);
  const entered: Entity[] = [];
  let to = { x: from.x, y: from.y };
  for (const leg of legs) {
    const hits = zones.flatMap((zone) =>
      placedShapes(zone).flatMap((shape) => {
        const hit = sweep(space.feetAt(to), leg, shape);
        return hit ? [{ zone, time: hit.time }] : [];
      })
    );
    entered.push(...hits.sort((a, b) => a.time - b.time).map(({ zone }) => zone));
    to = { x: to.x + leg.x, y: to.y + leg.y };
  }
  const reacting = struck.flatMap(({ entity }) => entity && touchEvent(entity) ? [entity] : []);
  return { to, entered, inside: zonesAt(space, to, zones), struck: reacting };
}

/** Of the entities within reach that fit, the one nearest to where the player looks. */
export function withinReach(
  space: Space,
  position: Point,
  facing: Facing,
  fits: (entity: Entity) => boolean,
): Entity | undefined {
  const { tileWidth, tileHeight } = space.map.grid;
  const reach = REACH * Math.min(tileWidth, tileHeight);
  const feet = space.feetAt(position);
  const ahead = moveShape(feet, { x: DIRECTIONS[facing].x * reach, y: DIRECTIONS[facing].y * reach });
  return space.entitiesNear(growBox(feet, reach), fits)
    .flatMap((entity) => placedShapes(entity).map((shape) => ({ entity, shape })))
    .filter(({ shape }) => separation(feet, shape) <= reach)
    .sort((a, b) => separation(ahead, a.shape) - separation(ahead, b.shape))[0]?.entity;
}
