/** The instances of authors' classes on one open map, and the calls of their life-cycle methods. */
import { type Entity, PLACEMENT } from "../entities/entity.ts";
import { ownCopy } from "../entities/fields.ts";
import { guard, reportFailure } from "../events/guard.ts";
import type { LiveMap } from "../live_map.ts";
import { ENTITY_METHODS, LEVEL_ID, type TiledData } from "./entity_methods.ts";
import type { Level } from "./level.ts";

const casts = new WeakMap<LiveMap, Cast>();

export function castOf(live: LiveMap): Cast {
  if (!casts.has(live)) casts.set(live, new Cast(live));
  return casts.get(live)!;
}

export class Cast {
  /** The instances in the map's order, each with the file of its class. The level is one of them. */
  readonly files = new Map<Entity, string | undefined>();
  /** The map's objects whose `create` has yet to run. */
  readonly awaitingCreate = new Set<Entity>();
  /** Whether the entities have had their `update` in this step. */
  hasUpdated = true;
  #updaters?: Entity[];

  constructor(readonly live: LiveMap) {}

  get level(): Level {
    return this.live.entity(LEVEL_ID) as Level;
  }

  /** The ids of the map's objects whose `create` has run. An object that an edit adds gets its own after a load. */
  get created(): Set<number> {
    return (this.live.kept.created ??= new Set()) as Set<number>;
  }

  /** The entities that define their own `update`. The list is a snapshot, so they may add and remove entities. */
  get updaters(): Entity[] {
    return this.#updaters ??= [...this.files.keys()].filter((entity) =>
      entity.id !== LEVEL_ID && entity.update !== ENTITY_METHODS.update
    );
  }

  join(entity: Entity, file?: string): void {
    this.files.set(entity, file);
    this.#updaters = undefined;
  }

  leave(entity: Entity): void {
    const file = this.files.get(entity);
    if (!this.files.delete(entity)) return;
    this.#updaters = undefined;
    if (this.awaitingCreate.delete(entity)) return;
    guard(this.live.game, file, "destroy", () => (entity.destroy as (level: Level) => unknown)(this.level));
  }

  call(entity: Entity, method: string, ...args: unknown[]): void {
    const methods = entity as unknown as Record<string, (...args: unknown[]) => unknown>;
    guard(this.live.game, this.files.get(entity), method, () => methods[method](this.level, ...args));
  }

  /** Calls `create` where it has not run yet, on the level first. */
  runPendingCreates(): void {
    if (this.awaitingCreate.size === 0) return;
    for (const entity of [this.level, ...this.awaitingCreate]) {
      if (!this.awaitingCreate.delete(entity)) continue;
      this.created.add(entity.id);
      this.call(entity, "create", tiledData(entity));
    }
  }

  /** This loop may make a thousand calls a frame, so it avoids the closure that `guard` needs. */
  updateEntities(): void {
    if (this.hasUpdated) return;
    this.hasUpdated = true;
    const { level } = this;
    for (const entity of this.updaters) {
      if (!level.update_enabled || !entity.update_enabled || entity[PLACEMENT].isGone) continue;
      try {
        const result: unknown = entity.update(level);
        if (result) guard(this.live.game, this.files.get(entity), "update", () => result);
      } catch (error) {
        reportFailure(this.live.game, this.files.get(entity), "update", error);
      }
    }
  }
}

function tiledData(entity: Entity): TiledData {
  const { baked } = entity[PLACEMENT];
  const { id, key: name = "", class: className = "", x, y, box: { width, height }, hidden, properties = {} } = baked;
  const data = { id, name, class: className, x, y, width, height, visible: !hidden, properties, ...baked.tiled };
  return ownCopy(data) as TiledData;
}
