/** What is where on a map: its walls, and the bodies of its entities. */
import type { BakedMap } from "../../../format/map/baked_map.ts";
import { type Box, boxesMeet, growBox, moveShape, type Point, type Shape } from "../../../format/map/shapes.ts";
import { describe, type Description, Entity, PLACEMENT, REPLACEABLE_MEMBERS } from "./entity.ts";
import { ownCopy } from "./fields.ts";
import { overlaps } from "../geometry/collision.ts";
import type { Hitbox } from "../geometry/hitbox.ts";
import { SpatialIndex } from "../geometry/spatial_index.ts";
import { BUCKET_TILES, fence, type Walls, wallsOf } from "../geometry/walls.ts";

export interface Obstacle {
  shape: Shape;
  /** Absent for a wall. */
  entity?: Entity;
}

/** Where an entity keeps a hitbox, which then takes the place of the shapes that the map gives it. */
export const HITBOX = Symbol();

export type Embodied = Entity & { [HITBOX]?: Hitbox };

/** Returns the box in map pixels that encloses the entity's picture and its shapes. */
export function placedBox(entity: Embodied, into: Box = { x: 0, y: 0, width: 0, height: 0 }): Box {
  const { x, y, [HITBOX]: hitbox } = entity;
  const { box } = entity[PLACEMENT].baked;
  const hits = hitbox && !hitbox.no_hit;
  const left = x + box.x;
  const top = y + box.y;
  into.x = hits ? Math.min(left, hitbox.bb_left(x)) : left;
  into.y = hits ? Math.min(top, hitbox.bb_top(x, y)) : top;
  into.width = hits ? Math.max(left + box.width, hitbox.bb_right(x)) - into.x : box.width;
  into.height = hits ? Math.max(top + box.height, hitbox.bb_bottom(x, y)) - into.y : box.height;
  return into;
}

const scratch: Box = { x: 0, y: 0, width: 0, height: 0 };

/** Whether an entity's box meets an area. */
export function reaches(entity: Entity, area: Box): boolean {
  return boxesMeet(placedBox(entity, scratch), area);
}

export function placedShapes(entity: Embodied): Shape[] {
  return entity[HITBOX]?.shapesAt(entity.x, entity.y) ??
    entity[PLACEMENT].baked.shapes.map((shape) => moveShape(shape, entity));
}

export function blocks(entity: Entity): boolean {
  return Boolean(entity.solid) && !entity.hidden;
}

/** A map as it starts, without a game's code. */
export function startingSpace(map: BakedMap): Space {
  const space = new Space(map);
  for (const baked of map.objects) space.place(new Entity(), describe(baked));
  return space;
}

export class Space {
  /** False on a level that has turned off the built-in player figure. */
  hasPlayer = true;
  /** How many pixels beyond its box an entity may draw. */
  drawMargin = 0;
  readonly walls: Walls;
  #fence?: { bounds: Box; edges: Box[] };
  readonly #bodies: SpatialIndex<Entity>;
  readonly #entities = new Map<number, Entity>();
  readonly #moved: Entity[] = [];
  #placed = 0;

  constructor(readonly map: BakedMap) {
    this.walls = wallsOf(map);
    this.#bodies = new SpatialIndex(BUCKET_TILES * map.grid.tileWidth);
  }

  /** The map's edges. An ASCII map can change its size during play. */
  get fence(): Box[] {
    const { bounds } = this.map;
    if (this.#fence?.bounds !== bounds) this.#fence = { bounds, edges: fence(bounds) };
    return this.#fence.edges;
  }

  /** Gives an entity the fields of its description that its class has not set, and puts it on the map. */
  place(entity: Entity, description: Description): void {
    const fields = entity as unknown as Record<string, unknown>;
    const missing: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(description.fields)) {
      const isUnset = REPLACEABLE_MEMBERS.includes(key) ? !Object.hasOwn(entity, key) : fields[key] === undefined;
      if (isUnset) missing[key] = ownCopy(value);
    }
    // Adding this many fields one by one under computed keys would put the object into V8's slow dictionary mode.
    Object.assign(entity, missing);
    const { baked, handlers, draw } = description;
    // One object literal keeps these fields together in memory, which matters because every frame reads them.
    entity[PLACEMENT] = {
      isGone: false,
      indexedX: 0,
      indexedY: 0,
      slack: 0,
      isMoved: false,
      space: this,
      order: this.#placed++,
      glide: undefined,
      baked,
      draw,
      handlers,
      fields: description.fields,
    };
    this.#entities.set(entity.id, entity);
    this.moved(entity);
  }

  takeOff(entity: Entity): void {
    entity[PLACEMENT].isGone = true;
    this.#entities.delete(entity.id);
    this.#bodies.delete(entity);
  }

  moved(entity: Entity): void {
    const placement = entity[PLACEMENT];
    if (!placement.isMoved) this.#moved.push(entity);
    placement.isMoved = true;
  }

  entity(id: number): Entity | undefined {
    return this.#entities.get(id);
  }

  /** In the map's order, hidden ones included. */
  get entities(): Entity[] {
    return [...this.#entities.values()];
  }

  /**
   * The spatial index of all entities, hidden ones included. It is approximate, so check its results with `reaches`. An
   * entity that has moved gets a margin of one tile, so that most of its steps need no update of the index.
   */
  get bodies(): SpatialIndex<Entity> {
    for (let entity; (entity = this.#moved.pop());) {
      const placement = entity[PLACEMENT];
      placement.isMoved = false;
      if (placement.isGone) continue;
      placement.indexedX = entity.x | 0;
      placement.indexedY = entity.y | 0;
      placement.slack = this.#bodies.has(entity) ? this.map.grid.tileWidth : 0;
      this.#bodies.set(entity, growBox(placedBox(entity, scratch), placement.slack + 1), placement.order);
    }
    return this.#bodies;
  }

  /** The entities that meet an area and are not hidden, in the map's order. */
  entitiesNear(area: Box, fits?: (entity: Entity) => boolean): Entity[] {
    return this.bodies.near(area, (entity) => !entity.hidden && reaches(entity, area) && fits?.(entity) !== false);
  }

  /** The walls and the map's edges that meet an area. */
  wallsNear(area: Box): Shape[] {
    const walls = this.walls.around(area).near(area);
    for (const edge of this.fence) if (boxesMeet(edge, area)) walls.push(edge);
    return walls;
  }

  obstaclesNear(area: Box): Obstacle[] {
    const obstacles: Obstacle[] = this.wallsNear(area).map((shape) => ({ shape }));
    for (const entity of this.entitiesNear(area, blocks)) {
      for (const shape of placedShapes(entity)) obstacles.push({ shape, entity });
    }
    return obstacles;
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
  freeNear(point: Point, tiles: number): Point | undefined {
    if (this.isFree(point)) return point;
    const { x, y } = point;
    const { tileWidth, tileHeight } = this.map.grid;
    const quarters = Array.from({ length: 8 * tiles + 1 }, (_, index) => index / 4 - tiles);
    return quarters.flatMap((down) => quarters.map((across) => ({ across, down })))
      .sort((a, b) => a.across * a.across + a.down * a.down - b.across * b.across - b.down * b.down)
      .map(({ across, down }) => ({ x: x + across * tileWidth, y: y + down * tileHeight }))
      .find((position) => this.isFree(position));
  }
}
