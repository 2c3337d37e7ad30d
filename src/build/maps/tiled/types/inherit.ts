import type { Layer, MapObject, Part, Properties, Property, Tile, TileMap, Tileset } from "../model.ts";
import { classOf, type CustomTypes, findClass } from "./custom_types.ts";

export type AnyPart = TileMap | Tileset | Tile | Layer | MapObject;

/**
 * A part's class and properties with all that it inherits. Its class's defaults lie lowest; on an object, then come
 * its tile's, its template's and its own. The members of a nested class are inherited one by one.
 */
export function resolvePart(part: AnyPart): Pick<Part, "className" | "properties"> {
  const object = "shape" in part ? part : undefined;
  const tile = object?.tile?.tileset.tiles.get(object.tile.id);
  const className = part.className || (tile?.className ?? "");
  const types = part.types ?? tile?.types;
  const type = findClass(types, className, useOf(part)) ??
    (className === tile?.className ? findClass(types, className, "tile") : undefined);
  const layers = [type?.members, tile?.properties, object?.template?.object.properties, part.properties];
  return { className, properties: withDefaults(layers.reduce<Properties>(overlay, new Map()), types) };
}

function useOf(part: AnyPart): string {
  if ("shape" in part) return "object";
  if ("kind" in part) return "layer";
  if ("animation" in part) return "tile";
  return "tiles" in part ? "tileset" : "map";
}

function overlay(lower: Properties | undefined, upper: Properties | undefined): Properties {
  const result = new Map(lower);
  for (const [name, property] of upper ?? []) {
    const below = result.get(name);
    const isSameClass = property.type === "class" && below?.type === "class" &&
      (property.customType ?? below.customType) === below.customType;
    result.set(name, isSameClass ? { ...below, value: overlay(below.value, property.value) } : property);
  }
  return result;
}

function withDefaults(properties: Properties, types: CustomTypes | undefined): Properties {
  return types ? new Map([...properties].map(([name, property]) => [name, filledIn(property, types)])) : properties;
}

function filledIn(property: Property, types: CustomTypes): Property {
  if (property.type === "list") return { ...property, value: property.value.map((item) => filledIn(item, types)) };
  if (property.type !== "class") return property;
  return { ...property, value: withDefaults(overlay(classOf(property, types)?.members, property.value), types) };
}
