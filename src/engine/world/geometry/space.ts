/** What is where on a map: its walls, and the bodies of its entities. */
import type { BakedMap } from "../../../format/map/baked_map.ts";
import { type Box, boxesMeet, growBox, moveShape, type Point, type Shape } from "../../../format/map/shapes.ts";
import { describe, type Description, Entity, PLACEMENT, type Placement, positionOf } from "../entities/entity.ts";
import { ownCopy } from "../entities/fields.ts";
import { overlaps } from "./collision.ts";
import type { Hitbox } from "./hitbox.ts";
import { SpatialIndex } from "./spatial_index.ts";
import { BUCKET_TILES, fence, type Walls, wallsOf } from "./walls.ts";

export interface Obstacle {
  shape: Shape;
  /** Absent for a wall. */
  entity?: Entity;
}

/** Where an entity keeps a hitbox, which then takes the place of the shapes that the map gives it. */
export const HITBOX = Symbol();

export type Embodied = Entity & { [HITBOX]?: Hitbox };

/** `isMoved` says that its place in the index is out of date. */
type Tracked = Placement & { isMoved?: boolean };

/** Holds the entity's picture and its shapes. */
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

export function placedShapes(entity: Embodied): Shape[] {
  return entity[HITBOX]?.shapesAt(entity.x, entity.y) ??
    entity[PLACEMENT].baked.shapes.map((shape) => moveShape(shape, positionOf(entity)));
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
  /** False on a level that does without the built-in figure. */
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
      if (fields[key] === undefined) missing[key] = ownCopy(value);
    }
    // Added one by one under computed keys, this many fields would make it a slow hash table in V8.
    Object.assign(entity, missing);
    entity[PLACEMENT] = { ...description, space: this, order: this.#placed++, isGone: false, glide: undefined };
    this.#entities.set(entity.id, entity);
    this.moved(entity);
  }

  takeOff(entity: Entity): void {
    entity[PLACEMENT].isGone = true;
    this.#entities.delete(entity.id);
    this.#bodies.delete(entity);
  }

  moved(entity: Entity): void {
    const placement: Tracked = entity[PLACEMENT];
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

  /** The entities by where they are now, hidden ones included. */
  get bodies(): SpatialIndex<Entity> {
    for (let entity; (entity = this.#moved.pop());) {
      const placement: Tracked = entity[PLACEMENT];
      placement.isMoved = false;
      if (!placement.isGone) this.#bodies.set(entity, placedBox(entity, scratch), placement.order);
    }
    return this.#bodies;
  }

  /** The entities that meet an area and are not hidden, in the map's order. */
  entitiesNear(area: Box): Entity[] {
    return this.bodies.near(area, ({ hidden }) => !hidden);
  }

  /** Visits the entities that may show in an area, in no fixed order. A visit must not move or remove any. */
  visitInView(area: Box, visit: (entity: Entity) => void): void {
    this.bodies.some(growBox(area, this.drawMargin), (entity) => void (entity.hidden || visit(entity)));
  }

  /** The walls and the map's edges that meet an area. */
  wallsNear(area: Box): Shape[] {
    const walls = this.walls.around(area).near(area);
    for (const edge of this.fence) if (boxesMeet(edge, area)) walls.push(edge);
    return walls;
  }

  obstaclesNear(area: Box): Obstacle[] {
    const obstacles: Obstacle[] = this.wallsNear(area).map((shape) => ({ shape }));
    for (const entity of this.bodies.near(area, blocks)) {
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
