import type { Point } from "../../../format/map/shapes.ts";
import { Entity, mapOf } from "../entities/entity.ts";
import { worldApi } from "../events/world_api.ts";
import { boxAt, Hitbox, hitboxOver } from "../geometry/hitbox.ts";
import { castOf } from "./cast.ts";
import { type Body, hitboxOf, type TiledData } from "./entity_methods.ts";
import { Renderer, Sprite } from "./renderer.ts";
import { Engine, Keyboard, Mouse } from "./services.ts";

type Class<T> = abstract new () => T;

/** A map as class code sees it. A map whose own class is `Module::Class` gets an instance of that. */
export class Level extends Entity {
  /** If false, the built-in player figure is not drawn and does not walk. */
  declare has_player: boolean;
  /** What the camera follows in place of the player: an entity, or any point. */
  declare camera: Point | null;
  /** An entity's `draw` runs while it is within this many pixels of the screen. */
  declare draw_margin: number;

  // Gives access to `Engine` in a module that has no imports.
  get Engine(): typeof Engine {
    return Engine;
  }

  get Keyboard(): typeof Keyboard {
    return Keyboard;
  }

  get Mouse(): typeof Mouse {
    return Mouse;
  }

  get Renderer(): typeof Renderer {
    return Renderer;
  }

  get Hitbox(): typeof Hitbox {
    return Hitbox;
  }

  get Sprite(): typeof Sprite {
    return Sprite;
  }

  get delta(): number {
    return Engine.delta;
  }

  /** The same `world` object that handlers receive. */
  get world(): object {
    return worldApi(mapOf(this).game);
  }

  /** Where the built-in figure is now. A level that has a field of this name keeps it. */
  get player(): Body | null {
    const { player: { x, y }, map } = mapOf(this);
    return this.has_player ? { x, y, hitbox: hitboxOver(map.player.hitbox) } : null;
  }

  set player(value: unknown) {
    Object.defineProperty(this, "player", { value, writable: true, enumerable: true, configurable: true });
  }

  get entity_count(): number {
    return castOf(mapOf(this)).files.size - 1;
  }

  pre_frame(): void {}

  /** Updates the entities. If an override does not call it, that happens afterwards. */
  override update(): void {
    castOf(mapOf(this)).updateEntities();
  }

  /** Draws over the map. */
  override draw(): void {}

  /** Runs whenever the player leaves the map. */
  override destroy(): void {}

  /** Creates the map's entities. If `create` does not call it, that happens afterwards. */
  load(_file?: string): void {
    castOf(mapOf(this)).runPendingCreates();
  }

  add_entity<T extends object>(type: new () => T, data: Partial<TiledData> | null = null): T & Entity {
    const live = mapOf(this);
    const name = live.nameOfClass(Object.create(type.prototype));
    if (!name) throw new Error(`The class "${type.name}" must be exported, so that a save can name it.`);
    const { x = 0, y = 0, width = 0, height = 0, properties } = data ?? {};
    const layer = live.map.layers.findIndex((layer) => layer.kind === "objects" && layer.withPlayer);
    const box = { x: 0, y: 0, width, height };
    const entity = live.add({ class: name, x, y, box, shapes: [], layer, ...(properties && { properties }) });
    entity.set_pos(data?.x ?? entity.x, data?.y ?? entity.y);
    castOf(live).call(entity, "create", data);
    return entity as T & Entity;
  }

  remove_entity(entity: object | null): void {
    if (entity instanceof Entity && entity !== this) mapOf(this).remove(entity);
  }

  /** Removes the entities that have a class. */
  remove_all_entities(): void {
    for (const entity of this.get_entities()) this.remove_entity(entity);
  }

  get_entities<T = Entity>(type?: Class<T>): (T & Entity)[] {
    return [...castOf(mapOf(this)).files.keys()].filter((entity) => isOf(entity, this, type));
  }

  get_entity<T = Entity>(type?: Class<T>): (T & Entity) | null {
    for (const entity of castOf(mapOf(this)).files.keys()) if (isOf(entity, this, type)) return entity;
    return null;
  }

  /** The first other entity of a class that an entity overlaps, where it is or at another position. */
  entity_collision<T>(entity: Entity, ...rest: [Class<T>] | [x: number, y: number, Class<T>]): (T & Entity) | null {
    const [x, y, type] = rest.length === 3 ? rest : [entity.x, entity.y, rest[0]];
    const hitbox = hitboxOf(entity);
    const found = mapOf(this).entitiesNear(boxAt(hitbox, x, y)).filter((other) => isOf(other, entity, type));
    return found.find((other) => hitbox.collision(x, y, other.x, other.y, hitboxOf(other))) ?? null;
  }
}

function isOf<T>(entity: Entity, except: Entity, type?: Class<T>): entity is T & Entity {
  return entity !== except && (!type || entity instanceof type);
}
