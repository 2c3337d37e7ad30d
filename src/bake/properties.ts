import type { Properties, Property } from "../format/baked_map.ts";
import type * as tiled from "../tiled/model.ts";
import { type AnyPart, resolvePart } from "../tiled/types/inherit.ts";
import type { Marked } from "./conventions.ts";

export function plainProperties(properties: tiled.Properties): Properties {
  return Object.fromEntries([...properties].map(([name, property]) => [name, plainValue(property)]));
}

function plainValue(property: tiled.Property): Property {
  if (property.type === "class") return plainProperties(property.value);
  if (property.type === "list") return property.value.map(plainValue);
  // The model's paths are absolute, and no folder of the author's machine belongs on a site.
  const isLocal = property.type === "file" && !/^https?:\/\//i.test(property.value);
  return isLocal ? property.value.replace(/.*[\\/]/, "") : property.value;
}

/** A part's name, class and properties, with all that it inherits from its class, its tile and its template. */
export function marksOf(part: AnyPart): Marked {
  const { className, properties } = resolvePart(part);
  return { name: "name" in part ? part.name : "", class: className, properties: plainProperties(properties) };
}
