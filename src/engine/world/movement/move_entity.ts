/** Moves an entity as the player moves: up to what is in the way, and then along it. */
import { type Box, boxesMeet, growBox } from "../../../format/map/shapes.ts";
import { type Entity, mapOf } from "../entities/entity.ts";
import { slide } from "../geometry/collision.ts";
import type { Hitbox } from "../geometry/hitbox.ts";
import { blocks, reaches } from "../entities/space.ts";
import type { LiveMap } from "../live_map.ts";

// Most moves hit nothing. These objects are reused, so that such a move allocates no memory.
const swept: Box = { x: 0, y: 0, width: 0, height: 0 };
let mover: Entity | undefined;
const blocksMover = (entity: Entity): boolean => entity !== mover && blocks(entity) && reaches(entity, swept);
const meetsSwept = (box: Box): boolean => boxesMeet(box, swept);
const always = (): boolean => true;

/** Moves the bounding box of the entity's hitbox, and returns whether nothing was in the way. */
export function moveEntity(entity: Entity, hitbox: Hitbox, dx: number, dy: number): boolean {
  if (!Number.isFinite(dx + dy)) throw new Error(`An entity moves by two numbers, not by ${dx} and ${dy}.`);
  const live = mapOf(entity);
  const x = hitbox.bb_left(entity.x);
  const y = hitbox.bb_top(entity.x, entity.y);
  swept.x = Math.min(x, x + dx);
  swept.y = Math.min(y, y + dy);
  swept.width = hitbox.w + Math.abs(dx);
  swept.height = hitbox.h + Math.abs(dy);
  mover = entity;
  // A solid entity blocks the player, so the player blocks it too.
  const feet = entity.solid && live.hasPlayer ? live.feetAt(live.player) : undefined;
  if (hitbox.no_hit || isClear(live, feet)) {
    entity.x += dx;
    entity.y += dy;
    return true;
  }
  const box = { x, y, width: hitbox.w, height: hitbox.h };
  const obstacles = live.obstaclesNear(growBox(box, Math.abs(dx) + Math.abs(dy))).filter((it) => it.entity !== entity);
  if (feet) obstacles.push({ shape: feet });
  const { legs, struck } = slide(box, { x: dx, y: dy }, obstacles);
  for (const leg of legs) {
    entity.x += leg.x;
    entity.y += leg.y;
  }
  entity.x = withoutRoundingError(entity.x);
  entity.y = withoutRoundingError(entity.y);
  return struck.length === 0;
}

/** Drops a rounding error, so that what has stopped at a wall does not overlap it. */
function withoutRoundingError(value: number): number {
  const round = Math.round(value * 256) / 256;
  return Math.abs(round - value) < 1e-9 ? round : value;
}

function isClear(live: LiveMap, feet: Box | undefined): boolean {
  return !(feet && meetsSwept(feet)) && !live.fence.some(meetsSwept) && !live.walls.around(swept).some(swept, always) &&
    !live.bodies.some(swept, blocksMover);
}
