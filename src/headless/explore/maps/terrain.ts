/** Where each press leads on a map. That stays the same while the entities do, so most states share it. */
import type { Entity } from "../../../engine/world/entities/entity.ts";
import { isUsable } from "../../../engine/world/movement/interaction.ts";
import { placedShapes } from "../../../engine/world/entities/space.ts";
import type { LiveMap } from "../../../engine/world/mod.ts";
import { touchEvent, withinReach } from "../../../engine/world/movement/touch.ts";
import type { BakedMap, Facing } from "../../../format/map/baked_map.ts";
import type { Point } from "../../../format/map/shapes.ts";
import { freeStride, spotOf, strideOnGrid } from "./strides.ts";

/** How many layouts of one map are remembered. Entities that walk about make new ones without end. */
const LAYOUTS_KEPT = 16;

/** A point that the player can stand on. */
export interface Stand extends Point {
  spot: number;
  ways: Partial<Record<Facing, Way>>;
}

export interface Way {
  to: Stand;
  /** As in `Stride`. */
  event?: string;
  /** The id of what ACTION would use after the press. */
  target?: number;
}

type Stands = Map<string, Stand>;

const remembered = new WeakMap<BakedMap, Map<string, Stands>>();

export class Terrain {
  readonly #usable: Set<Entity>;
  readonly #stands: Stands;

  constructor(readonly live: LiveMap) {
    this.#usable = new Set(live.entities.filter(isUsable));
    // Nothing is cached on a grid map, because nearly every state has a different layout.
    this.#stands = live.map.movement ? new Map() : standsOf(live.map, this.#layout());
  }

  standAt({ x, y }: Point): Stand {
    const key = `${x} ${y}`;
    let stand = this.#stands.get(key);
    if (!stand) this.#stands.set(key, stand = { x, y, spot: spotOf(this.live.map, { x, y }), ways: {} });
    return stand;
  }

  wayFrom(stand: Stand, facing: Facing): Way {
    return stand.ways[facing] ??= this.#foresee(stand, facing);
  }

  targetAt(at: Point, facing: Facing): number | undefined {
    if (this.#usable.size > 0) return withinReach(this.live, at, facing, (entity) => this.#usable.has(entity))?.id;
  }

  #foresee(stand: Stand, facing: Facing): Way {
    const { to, event } = (this.live.map.movement ? strideOnGrid : freeStride)(this.live, stand, facing);
    return { to: this.standAt(to), event, target: event ? undefined : this.targetAt(to, facing) };
  }

  /** Describes everything other than walls that a stride can hit, as a cache key. */
  #layout(): string {
    return JSON.stringify(this.live.entities.flatMap((entity) => {
      const roles = [entity.solid, touchEvent(entity), this.#usable.has(entity)];
      return roles.some(Boolean) && !entity.hidden ? [entity.id, roles, placedShapes(entity)] : [];
    }));
  }
}

function standsOf(map: BakedMap, layout: string): Stands {
  const layouts = remembered.get(map) ?? remembered.set(map, new Map()).get(map)!;
  const stands: Stands = layouts.get(layout) ?? new Map();
  // A Map keeps its order, so the first is the one that was used longest ago.
  layouts.delete(layout);
  if (layouts.size === LAYOUTS_KEPT) layouts.delete(layouts.keys().next().value!);
  layouts.set(layout, stands);
  return stands;
}
