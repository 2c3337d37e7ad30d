/** A baked map with a game's changes laid over it: what is where, now. */
import type { BakedMap, BakedObject } from "../../format/baked_map.ts";
import { type Box, boxesMeet, moveShape, type Point, type Shape } from "../../format/shapes.ts";
import { overlaps, shapeBounds } from "./collision.ts";
import { SpatialIndex } from "./spatial_index.ts";
import type { MapChanges } from "./state.ts";

/** An object as it is now. */
export type Entity = Readonly<BakedObject>;

export interface Obstacle {
  shape: Shape;
  /** Absent for a wall. */
  entity?: Entity;
}

interface Indexes {
  walls: SpatialIndex<Shape>;
  objects: SpatialIndex<BakedObject>;
  byId: Map<number, BakedObject>;
}

/** A baked map never changes, so every game that uses it can share what is derived from it. */
const derived = new WeakMap<BakedMap, Indexes>();

const BUCKET_TILES = 4;

function indexesOf(map: BakedMap): Indexes {
  let indexes = derived.get(map);
  if (!indexes) {
    const size = BUCKET_TILES * map.grid.tileWidth;
    indexes = {
      walls: new SpatialIndex([...map.walls, ...fence(map.bounds)], shapeBounds, size),
      objects: new SpatialIndex(map.objects, placedBox, size),
      byId: new Map(map.objects.map((object) => [object.id, object])),
    };
    derived.set(map, indexes);
  }
  return indexes;
}

/** The four edges of the map, as walls. */
function fence({ x, y, width, height }: Box): Box[] {
  return [
    { x, y, width, height: 0 },
    { x, y: y + height, width, height: 0 },
    { x, y, width: 0, height },
    { x: x + width, y, width: 0, height },
  ];
}

export function placedBox(entity: Entity): Box {
  return moveShape(entity.box, entity);
}

export function placedShapes(entity: Entity): Shape[] {
  return entity.shapes.map((shape) => moveShape(shape, entity));
}

export class Space {
  readonly #indexes: Indexes;

  constructor(readonly map: BakedMap, readonly changes?: MapChanges) {
    this.#indexes = indexesOf(map);
  }

  /** The entities that meet an area and are not hidden. */
  entitiesNear(area: Box): Entity[] {
    const changed = this.changes?.objects ?? {};
    const found = this.#indexes.objects.near(area).filter(({ id }) => !changed[id]);
    for (const [id, changes] of Object.entries(changed)) {
      const baked = this.#indexes.byId.get(Number(id));
      const entity = baked && { ...baked, ...changes };
      if (entity && boxesMeet(placedBox(entity), area)) found.push(entity);
    }
    return found.filter(({ hidden }) => !hidden);
  }

  obstaclesNear(area: Box): Obstacle[] {
    const solids = this.entitiesNear(area).filter(({ solid }) => solid);
    return [
      ...this.#indexes.walls.near(area).map((shape) => ({ shape })),
      ...solids.flatMap((entity) => placedShapes(entity).map((shape) => ({ shape, entity }))),
    ];
  }

  /** The player's hitbox at a position. */
  feetAt(position: Point): Box {
    return moveShape(this.map.player.hitbox, position);
  }

  /** Whether the player can stand at a position. */
  isFree(position: Point): boolean {
    const feet = this.feetAt(position);
    return overlaps(feet, this.map.bounds) && !this.obstaclesNear(feet).some(({ shape }) => overlaps(feet, shape));
  }

  /** The free position nearest to the given one, if there is one within some tiles of it. */
  freeNear({ x, y }: Point, tiles: number): Point | undefined {
    if (this.isFree({ x, y })) return { x, y };
    const { tileWidth, tileHeight } = this.map.grid;
    const quarters = Array.from({ length: 8 * tiles + 1 }, (_, index) => index / 4 - tiles);
    return quarters.flatMap((down) => quarters.map((across) => ({ across, down })))
      .sort((a, b) => a.across * a.across + a.down * a.down - b.across * b.across - b.down * b.down)
      .map(({ across, down }) => ({ x: x + across * tileWidth, y: y + down * tileHeight }))
      .find((position) => this.isFree(position));
  }
}
