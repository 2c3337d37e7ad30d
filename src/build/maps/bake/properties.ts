import { isAbsolute } from "node:path";
import { slashPath } from "../../source/layout/paths.ts";
import type { Properties, Property } from "../../../format/map/baked_map.ts";
import type * as tiled from "../tiled/model.ts";
import { type AnyPart, resolvePart } from "../tiled/types/inherit.ts";
import type { Marked } from "./conventions.ts";

/** A file becomes its path from `root`, the game folder, or from `public/` if it lies there. */
function plainProperties(properties: tiled.Properties, root?: string): Properties {
  return Object.fromEntries([...properties].map(([name, property]) => [name, plainValue(property, root)]));
}

function plainValue(property: tiled.Property, root?: string): Property {
  if (property.type === "class") return plainProperties(property.value, root);
  if (property.type === "list") return property.value.map((item) => plainValue(item, root));
  if (property.type !== "file" || !property.value || /^https?:\/\//i.test(property.value)) return property.value;
  const path = root && slashPath(root, property.value);
  // The model's paths are absolute, and no folder of the author's machine belongs on a site.
  const isInGame = path && !path.startsWith("../") && !isAbsolute(path);
  return isInGame ? path.replace(/^public\//, "") : property.value.replace(/.*[\\/]/, "");
}

/**
 * A part's name, class and properties, with all that it inherits from its class, its tile and its template. An
 * object's property `type` stands in for a class.
 */
export function marksOf(part: AnyPart, root?: string): Marked {
  const resolved = resolvePart(part);
  const properties = plainProperties(resolved.properties, root);
  const type = "shape" in part && typeof properties.type === "string" ? properties.type.trim() : "";
  return { name: "name" in part ? part.name : "", class: resolved.className || type, properties };
}
