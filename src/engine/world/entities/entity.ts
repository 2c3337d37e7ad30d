/**
 * The single entity class. A template's `target`, an object module's `self` and an author's own classes are all
 * entities.
 */
import type { BakedObject } from "../../../format/map/baked_map.ts";
import type { Point } from "../../../format/map/shapes.ts";
import type { Dictionary } from "../../state.ts";
import { cellOf, type CellPosition, isOnScreen, moveToCell } from "./cells.ts";
import type { Glide } from "./glide.ts";
import type { Space } from "./space.ts";
import type { LiveMap } from "../live_map.ts";
import { type Draw, drawBaked } from "./pen.ts";

/** A function, or the name of a script label. */
export type Handler = string | ((...args: never[]) => unknown);

/** Handlers by name, such as `onCollide`, and where they were written. */
export interface Handlers {
  file?: string;
  table: Readonly<Record<string, unknown>>;
  /** Whether they get the entity as `this`, rather than as their first argument. */
  areMethods?: boolean;
}

/**
 * An object's starting fields and handlers, from the map and the game's code. A save holds only the differences from
 * it.
 */
export interface Description {
  baked: BakedObject;
  fields: Record<string, unknown>;
  handlers: Handlers[];
  draw: Draw;
}

/** The engine's internal data for an entity. None of it is saved. */
export interface Placement extends Description {
  space: Space;
  /** Its place among the map's entities, which decides the order of events and of drawing. */
  order: number;
  isGone: boolean;
  glide?: Glide;
  /**
   * The whole-pixel position at which it was indexed. The index stays valid while it is less than `slack` from there.
   */
  indexedX: number;
  indexedY: number;
  slack: number;
  /** Whether it waits to be indexed again. */
  isMoved: boolean;
}

/** Symbols, so that no field of an author's collides with them, and no save holds them. */
export const PLACEMENT = Symbol();
const X = Symbol();
const Y = Symbol();

/** Inherited, because TypeScript can lose the symbol members of a class that another module adds to. */
class Placed {
  declare [PLACEMENT]: Placement;
  declare [X]: number;
  declare [Y]: number;
}

/**
 * It has no constructor, because an author's class need not extend it. `place` initialises its fields instead. All its
 * own string-keyed fields are saved, including those that authors add.
 */
export class Entity extends Placed {
  /** The `key` property, else the object's name. */
  declare key: string | undefined;
  /** The object's class in Tiled, or its template's `type`. */
  declare type: string | undefined;
  declare solid: boolean;
  /** Whether it is drawn. An invisible entity still blocks, and hears events. */
  declare visible: boolean;
  /** A hidden entity is not drawn, and nothing can touch it. */
  declare hidden: boolean;
  /** Whether it is drawn over the player. */
  declare foreground: boolean;
  declare opacity: number;
  /** Whether it has an outline even when the player cannot use it. */
  declare outlined: boolean;
  declare state: Dictionary | undefined;
  /** Its character on an ASCII map. */
  declare symbol: string | undefined;
  /** Whether ACTION ignores it. */
  declare interactionDisabled: boolean | undefined;
  /** The label that ACTION starts. */
  declare conversation: string | undefined;

  /** Tiled's id. It outlives edits of the map, and scripts can name the entity by it. */
  get id(): number {
    return this[PLACEMENT]?.baked.id;
  }

  /** In the map's pixels. */
  get x(): number {
    return this[X];
  }

  set x(x: number) {
    this[X] = x;
    const placed = this[PLACEMENT];
    if (placed && !(Math.abs(x - placed.indexedX) < placed.slack)) placed.space.moved(this);
  }

  get y(): number {
    return this[Y];
  }

  set y(y: number) {
    this[Y] = y;
    const placed = this[PLACEMENT];
    if (placed && !(Math.abs(y - placed.indexedY) < placed.slack)) placed.space.moved(this);
  }

  /** Its column and row. */
  get position(): CellPosition {
    return cellOf(this);
  }

  get isOnScreen(): boolean {
    return isOnScreen(this);
  }

  moveTo(column: number, row: number): void {
    moveToCell(this, column, row);
  }

  hide(): void {
    this.hidden = true;
  }

  show(): void {
    this.hidden = false;
  }

  showOutline(): void {
    this.outlined = true;
  }

  hideOutline(): void {
    this.outlined = false;
  }

  /** Merges into `state`, and calls `render`. */
  setState(changes?: Dictionary): void {
    this.state = { ...this.state, ...changes };
    mapOf(this).render(this);
  }

  /** Takes it off the map for good. */
  remove(): void {
    mapOf(this).remove(this);
  }

  /** The same as `remove`. In an author's class, `destroy` is instead the handler that `remove` calls. */
  destroy(_level?: unknown): void {
    this.remove();
  }
}

/** The members that `classes/entity_methods.ts` adds. An entity without a class may have fields of these names. */
export const REPLACEABLE_MEMBERS = ["hitbox", "create", "update", "draw", "set_pos", "colliding", "move"];

/** Whether no property or saved field may take this name. */
export function isReserved(name: string): boolean {
  return name in Entity.prototype && !REPLACEABLE_MEMBERS.includes(name);
}

/** An entity's fields by name: its properties from Tiled, and whatever its code has added. */
export function fieldsOf(entity: Entity): Record<string, unknown> {
  return entity as unknown as Record<string, unknown>;
}

export function mapOf(entity: Entity): LiveMap {
  return entity[PLACEMENT].space as LiveMap;
}

/** What an object is before any part of the world adds to it. */
export function describe(baked: BakedObject): Description {
  const { x, y, key, class: type, solid = false, hidden = false, opacity = 1, labels, properties = {} } = baked;
  const named = Object.entries(properties).filter(([name]) => name[0] !== "@" && !isReserved(name));
  const free = { visible: true, foreground: false, outlined: false, ...Object.fromEntries(named) };
  return {
    baked,
    fields: { ...free, x, y, key, type, solid, hidden, opacity },
    handlers: labels ? [{ table: labels }] : [],
    draw: drawBaked,
  };
}

export function positionOf({ x, y }: Point): Point {
  return { x, y };
}
