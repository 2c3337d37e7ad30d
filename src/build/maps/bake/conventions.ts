/**
 * What the names, classes and custom properties of a Tiled map mean to a game.
 *
 * The map's own `music` and `ambient` name an audio id or a file, which plays while the player is there.
 *
 * Walls
 * - A tile's shapes from Tiled's collision editor block wherever it is drawn, and flip with it. Shapes of class
 *   `navigation` or `occluder`, or with `isCollisionMask: false`, do not.
 * - Shapes of those two classes, also on object layers, become the map's `navigation` and `occluders`.
 * - A layer or group is a collision layer if it has `collision: true`, or if its class or name is `collision`. Each
 *   tile on it blocks (with its shapes, else with its whole cell), and so does each object, even if it is invisible.
 * - A shape object with no name, class or property is a wall. One that has any of them is a marker and blocks nothing,
 *   unless it has `solid: true`, `onCollide` or the class `collision`. `solid: false` always lets the player through.
 *
 * Objects. They inherit their tile's class and properties. These properties name a script label:
 * - `onCollide`: the object is solid, and the label runs when the player walks against it.
 * - `onEnter`: the object is not solid, and the label runs when the player walks into it.
 * - `conversation`: the label runs on ACTION near the object. A tile object that has it is solid.
 * An object that has `hidden: true`, or is invisible in Tiled, is neither drawn nor touched. A tile object's body is
 * its tile's collision shapes, else its whole picture.
 *
 * The player
 * - An object of class `player` is an entry point, named by its `key` property or else its name. `enter_map` takes
 *   `player_entry1`, else the first. Its `facing` property turns the player, and `speed` is in tiles a second.
 * - If it is a tile object, that tile is the player's picture. Tiles of the same tileset with the property
 *   `facing: up | down | left | right` are shown in those directions (those of the same class, if there are several),
 *   and a missing `left` or `right` mirrors the other. A tile's animation plays while the player walks.
 * - The player is sorted by depth with the tile objects of the entry point's layer and of the object layers next to
 *   it. Higher layers cover the player. With no object layer, only layers from the first `foreground: true` on do.
 */
import type { Facing, Properties } from "../../../format/map/baked_map.ts";
import { HANDLER_NAMES } from "../../../format/map/event_names.ts";
import { isDoor, isTriggerArea } from "../../../format/map/object_types.ts";

export const PLAYER_CLASS = "player";
export const DEFAULT_ENTRY = "player_entry1";
export const OBJECT_EVENTS: readonly string[] = [...HANDLER_NAMES, "conversation"];

/** The yes-or-no properties that the engine reads from an entity. */
export const FLAGS = ["hackable", "interactionDisabled", "disabled", "visible", "foreground", "outlined"];
export const FACINGS: readonly Facing[] = ["down", "up", "left", "right"];

/** Tiles a second. */
export const DEFAULT_SPEED = 5;
export const MAX_SPEED = 100;

/** The size of the player's feet, in tiles. They fit through a gap of one tile with room to spare. */
export const HITBOX = { width: 0.625, height: 0.5 };

/** A layer, an object or a tile's shape, as far as these rules look at it. */
export interface Marked {
  name: string;
  class: string;
  properties: Properties;
}

/** A yes-or-no property. A new property in Tiled is a string unless its type is changed, so text counts too. */
export function flag({ properties }: Marked, name: string): boolean | undefined {
  const value = String(properties[name]).trim().toLowerCase();
  return value === "true" ? true : value === "false" ? false : undefined;
}

const COLLISION = /^collisions?$/i;

/** What holds for a layer that has no `collision` property. */
export function isCollisionLayer(layer: Marked): boolean {
  return COLLISION.test(layer.class) || COLLISION.test(layer.name);
}

/** The lists of a baked map that a shape can go to. */
export const ROLES = ["walls", "navigation", "occluders"] as const;
export type Role = typeof ROLES[number];

/** Whether a shape stands for a body, for where to walk or for what casts a shadow. */
export function roleOf(shape: Marked): Role | undefined {
  const className = shape.class.toLowerCase();
  if (className === "navigation") return "navigation";
  if (className === "occluder") return "occluders";
  return flag(shape, "isCollisionMask") === false ? undefined : "walls";
}

/** Whether nothing tells an object from any other, so that no script can mean it. */
export function isAnonymous({ name, class: className, properties }: Marked): boolean {
  return !name && !className && Object.keys(properties).length === 0;
}

/** Whether the player walks up to an object to use it. */
function isForUse(object: Marked): boolean {
  return Boolean(object.properties.conversation || flag(object, "hackable")) || object.class.toLowerCase() === "npc";
}

/** Whether an object is of no use unless it can be touched. */
export function needsBody(object: Marked): boolean {
  const { class: type, properties } = object;
  return isForUse(object) || Boolean(properties.flavorText) || isTriggerArea(type) || isDoor(type, properties);
}

/** `body` says where the object's shapes come from. */
export function isSolid(object: Marked, body: "shape" | "tile shapes" | "picture", onCollisionLayer: boolean): boolean {
  const { onCollide, onEnter } = object.properties;
  const stated = flag(object, "solid") ?? flag(object, "collision");
  if (stated !== undefined) return stated;
  if (isTriggerArea(object.class) || (body !== "tile shapes" && isDoor(object.class, object.properties))) return false;
  if (onCollide) return true;
  if (onEnter || roleOf(object) !== "walls") return false;
  if (onCollisionLayer || COLLISION.test(object.class)) return true;
  return body === "shape" ? isAnonymous(object) : body === "tile shapes" || isForUse(object);
}
