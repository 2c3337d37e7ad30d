/** What is where on a map: its walls, and the bodies of its entities. */
import type { BakedMap } from "../../../format/baked_map.ts";
import { type Box, moveShape, type Point, type Shape } from "../../../format/shapes.ts";
import { describe, type Description, Entity, PLACEMENT, positionOf } from "../entities/entity.ts";
import { ownCopy } from "../entities/fields.ts";
import { overlaps, shapeBounds } from "./collision.ts";
import { SpatialIndex } from "./spatial_index.ts";

export interface Obstacle {
  shape: Shape;
  /** Absent for a wall. */
  entity?: Entity;
}

const BUCKET_TILES = 4;

/** A baked map never changes, so every game that uses it can share this. */
const wallIndexes = new WeakMap<BakedMap, SpatialIndex<Shape>>();

function wallsOf(map: BakedMap): SpatialIndex<Shape> {
  let index = wallIndexes.get(map);
  if (!index) {
    wallIndexes.set(map, index = new SpatialIndex(BUCKET_TILES * map.grid.tileWidth));
    for (const wall of [...map.walls, ...fence(map.bounds)]) index.set(wall, shapeBounds(wall));
  }
  return index;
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

/** Holds the entity's picture and its shapes. */
export function placedBox(entity: Entity): Box {
  return moveShape(entity[PLACEMENT].baked.box, positionOf(entity));
}

export function placedShapes(entity: Entity): Shape[] {
  return entity[PLACEMENT].baked.shapes.map((shape) => moveShape(shape, positionOf(entity)));
}

/** A map as it starts, without a game's code. */
export function startingSpace(map: BakedMap): Space {
  const space = new Space(map);
  for (const baked of map.objects) space.place(new Entity(), describe(baked));
  return space;
}

export class Space {
  readonly #walls: SpatialIndex<Shape>;
  readonly #bodies: SpatialIndex<Entity>;
  readonly #entities = new Map<number, Entity>();
  /** Those whose place in the index is out of date. */
  readonly #moved = new Set<Entity>();
  #placed = 0;

  constructor(readonly map: BakedMap) {
    this.#walls = wallsOf(map);
    this.#bodies = new SpatialIndex(BUCKET_TILES * map.grid.tileWidth);
  }

  /** Gives an entity the fields of its description that its class has not set, and puts it on the map. */
  place(entity: Entity, description: Description): void {
    const fields = entity as unknown as Record<string, unknown>;
    for (const [key, value] of Object.entries(description.fields)) {
      if (fields[key] === undefined) fields[key] = ownCopy(value);
    }
    entity[PLACEMENT] = { ...description, space: this, order: this.#placed++, isGone: false, glide: undefined };
    this.#entities.set(entity.id, entity);
    this.moved(entity);
  }

  takeOff(entity: Entity): void {
    entity[PLACEMENT].isGone = true;
    this.#entities.delete(entity.id);
    this.#moved.delete(entity);
    this.#bodies.delete(entity);
  }

  moved(entity: Entity): void {
    if (!entity[PLACEMENT].isGone) this.#moved.add(entity);
  }

  entity(id: number): Entity | undefined {
    return this.#entities.get(id);
  }

  /** In the map's order, hidden ones included. */
  get entities(): Entity[] {
    return [...this.#entities.values()];
  }

  /** The entities that meet an area and are not hidden. */
  entitiesNear(area: Box): Entity[] {
    for (const entity of this.#moved) this.#bodies.set(entity, placedBox(entity));
    this.#moved.clear();
    return this.#bodies.near(area).filter(({ hidden }) => !hidden);
  }

  obstaclesNear(area: Box): Obstacle[] {
    const solids = this.entitiesNear(area).filter(({ solid }) => solid);
    return [
      ...this.#walls.near(area).map((shape) => ({ shape })),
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
