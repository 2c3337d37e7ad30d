/** The methods that every entity has in a game with code of its own. */
import type { Properties } from "../../../format/map/baked_map.ts";
import type { Point } from "../../../format/map/shapes.ts";
import { Entity, mapOf, PLACEMENT } from "../entities/entity.ts";
import { drawBaked } from "../entities/pen.ts";
import { boxAt, Hitbox, hitboxOver } from "../geometry/hitbox.ts";
import { type Embodied, HITBOX } from "../entities/space.ts";
import { FIRST_MADE_ID } from "../state.ts";
import { moveEntity } from "../movement/move_entity.ts";
import type { Level } from "./level.ts";
import { currentPen, Renderer, shown, type Sprite } from "./renderer.ts";

/** A level is an entity too, so that it is saved, referred to and told of events like any other. */
export const LEVEL_ID = FIRST_MADE_ID;

/** An object as Tiled has it. */
export interface TiledData extends Point {
  id: number;
  name: string;
  class: string;
  width: number;
  height: number;
  visible: boolean;
  /** These three are absent for a cell of an ASCII map. `gid` is 0 for an object that is no tile. */
  gid?: number;
  rotation?: number;
  point?: boolean;
  properties: Properties;
}

export type Body = Point & { hitbox?: Hitbox };

declare module "../entities/entity.ts" {
  interface Entity {
    hitbox: Hitbox;
    update_enabled: boolean;
    /** Runs once, and not again after a load. `data` is null for an entity that was added without any. */
    create(level: Level, data: TiledData | null): void;
    update(level: Level): void;
    /** Draws `sprite`, else the object's tile. */
    draw(level: Level): void;
    set_pos(x: number, y: number): void;
    /** Whether it would overlap another entity, `level.player`, or the walls of `level`. */
    colliding(other: Body | null | undefined, x?: number, y?: number): boolean;
    /** Slides along walls and solid entities, and says whether nothing was in the way. */
    move(dx: number, dy: number): boolean;
  }
}

/** An entity that has no class is as large as its object. */
export function hitboxOf(body: Body): Hitbox {
  return (body as Embodied)[HITBOX] ?? body.hitbox!;
}

/**
 * This accessor keeps the map's index up to date. Once code reads or sets it, the hitbox becomes an own field, and is
 * saved.
 */
const HITBOX_FIELD: PropertyDescriptor & ThisType<Embodied> = {
  enumerable: true,
  configurable: true,
  get(): Hitbox | undefined {
    const hitbox = this[HITBOX];
    if (hitbox && !Object.hasOwn(this, "hitbox")) giveHitbox(this, hitbox);
    return hitbox ?? (this[PLACEMENT] && hitboxOver(this[PLACEMENT].baked.box));
  },
  set(value: unknown): void {
    const hitbox = value ?? Hitbox.NO_HIT;
    if (hitbox instanceof Hitbox) return giveHitbox(this, hitbox);
    // Any other value is an ordinary field of the author's that happens to have this name.
    Object.defineProperty(this, "hitbox", { value, writable: true, enumerable: true, configurable: true });
  },
};

export function giveHitbox(entity: Embodied, hitbox: Hitbox): void {
  Object.defineProperty(entity, "hitbox", HITBOX_FIELD)[HITBOX] = hitbox;
  entity[PLACEMENT]?.space.moved(entity);
}

export const ENTITY_METHODS: ThisType<Entity & { sprite?: Sprite | string }> & Partial<Entity> = {
  create() {},
  update() {},
  draw() {
    if (this.sprite) Renderer.draw_sprite(this.sprite, this.x, this.y);
    else drawBaked(this, currentPen(), ...shown(this.x, this.y));
  },
  set_pos(x, y) {
    this.x = x;
    this.y = y;
  },
  colliding(other, atX, atY) {
    // An empty cell has no hitbox.
    if (!other || !hitboxOf(other)) return false;
    const [hitbox, x, y] = [hitboxOf(this), atX ?? this.x, atY ?? this.y];
    if ((other as Entity).id !== LEVEL_ID) return hitbox.collision(x, y, other.x, other.y, hitboxOf(other));
    return mapOf(this).wallsNear(boxAt(hitbox, x, y)).some((wall) => hitbox.meets(x, y, wall));
  },
  move(dx, dy) {
    return moveEntity(this, hitboxOf(this), dx, dy);
  },
};

export function addEntityMethods(): void {
  Object.defineProperty(Object.assign(Entity.prototype, ENTITY_METHODS), "hitbox", HITBOX_FIELD);
}
