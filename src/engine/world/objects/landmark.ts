import { isDoor, isTriggerArea } from "../../../format/map/object_types.ts";
import { type Entity, fieldsOf, PLACEMENT } from "../entities/entity.ts";

/** Whether a `playerDidInteract` handler may be meant for this entity: it has a key, and is not just a named region. */
export function isLandmark(entity: Entity): boolean {
  const { sprite, properties } = entity[PLACEMENT].baked;
  const { key, type, solid } = entity;
  return Boolean(key && (sprite || solid || properties?.key)) && !isTriggerArea(type) &&
    !isDoor(type, fieldsOf(entity));
}
