import type { Properties, Property } from "../format/baked_map.ts";
import type * as tiled from "../tiled/model.ts";
import type { Marked } from "./conventions.ts";

export function plainProperties(properties: tiled.Properties): Properties {
  return Object.fromEntries([...properties].map(([name, property]) => [name, plainValue(property)]));
}

function plainValue(property: tiled.Property): Property {
  if (property.type === "class") return plainProperties(property.value);
  if (property.type === "list") return property.value.map(plainValue);
  // The model's paths are absolute, and no folder of the author's machine belongs on a site.
  return property.type === "file" ? property.value.replace(/.*[\\/]/, "") : property.value;
}

/** A part's name, class and properties. An object has those of its tile and its template below its own. */
export function marksOf(part: tiled.Tile | tiled.Layer | tiled.MapObject): Marked {
  const object = "shape" in part ? part : undefined;
  const tile = object?.tile?.tileset.tiles.get(object.tile.id);
  const properties = [tile, object?.template?.object, part].flatMap((source) => [...source?.properties ?? []]);
  return {
    name: "name" in part ? part.name : "",
    class: part.className || (tile?.className ?? ""),
    properties: plainProperties(new Map(properties)),
  };
}
