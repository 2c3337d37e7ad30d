/** Makes an entity of an author's class, which need know nothing of the engine. */
import { type Description, Entity, REPLACEABLE_MEMBERS } from "../entities/entity.ts";
import { hitboxOver } from "../geometry/hitbox.ts";
import { type Embodied, HITBOX } from "../entities/space.ts";
import { FIRST_MADE_ID } from "../state.ts";
import { giveHitbox } from "./entity_methods.ts";

export type AnyClass = new () => object;

/**
 * A starting value that equals nothing, so the field is always saved. A constructor may set another value at the next
 * load.
 */
const ALWAYS_SAVED = Symbol();

/** If the author's class extends nothing, the engine's class is inserted at the root of its prototype chain. */
export function instantiate(type: AnyClass, base: typeof Entity): Entity {
  if (type !== base && !(type.prototype instanceof base)) {
    let root = type.prototype;
    while (![Object.prototype, Entity.prototype].includes(Object.getPrototypeOf(root))) {
      root = Object.getPrototypeOf(root);
    }
    Object.setPrototypeOf(root, base.prototype);
  }
  return new type() as Entity;
}

/** Decides whether the class, the map or the engine gives each field its starting value. */
export function adopt(entity: Entity, { baked, fields, handlers }: Description, file?: string): void {
  const own = entity as unknown as Record<string, unknown>;
  const { x, y, hitbox } = entity;
  // A property of the map must not hide a method of the class.
  for (const name of REPLACEABLE_MEMBERS) delete fields[name];
  // A declared field would hide the engine's accessor.
  for (const key of ["x", "y", "id", "hitbox"]) if (Object.hasOwn(own, key)) delete own[key];
  if (baked.id < FIRST_MADE_ID) {
    Object.assign(entity, { x: x ?? baked.x, y: y ?? baked.y });
    fields.x = fields.y = ALWAYS_SAVED;
  } else Object.assign(entity, { x: fields.x, y: fields.y });
  fields.update_enabled ??= true;
  const table = Object.create(Object.getPrototypeOf(entity));
  for (const [key, value] of Object.entries(own)) {
    if (typeof value === "function") table[key] = value;
    else if (Object.hasOwn(baked.properties ?? {}, key) && key in fields) own[key] = undefined;
    else if (value !== undefined) fields[key] = ALWAYS_SAVED;
  }
  if (hitbox) giveHitbox(entity, hitbox);
  else (entity as Embodied)[HITBOX] = hitboxOver(baked.box);
  handlers.push({ table, file, areMethods: true });
}
