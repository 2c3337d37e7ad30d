import type { Position } from "../../../source/diagnostics.ts";
import type { Element, Image, Part, Properties, Property } from "../model.ts";
import { type Attributes, element } from "../syntax/element.ts";

/** Leaves out a value that is the default. */
export function unless<T>(value: T, usual: T): T | undefined {
  return value === usual ? undefined : value;
}

/** An element with the class, the properties and the uninterpreted rest of a part. */
export function partElement(name: string, part: Part, attributes: Attributes, children: Element[] = []): Element {
  const classKey = name === "object" || name === "tile" ? "type" : "class";
  const { at, className, properties, uninterpreted } = part;
  const kept = uninterpreted?.children ?? [];
  const own = [...propertiesElement(properties, at), ...children];
  const all = { ...uninterpreted?.attributes, [classKey]: unless(className, ""), ...attributes };
  // Wang sets refer to tiles, and so must follow them.
  const isLate = (child: Element) => child.name === "wangsets";
  return element(name, at, all, [...kept.filter((child) => !isLate(child)), ...own, ...kept.filter(isLate)]);
}

export function imageElement(image: Image | undefined): Element[] {
  if (!image) return [];
  const { at, file, width, height, transparentColor, uninterpreted } = image;
  const attributes = { source: unless(file, ""), trans: transparentColor?.slice(1), width, height };
  return [element("image", at, { ...uninterpreted?.attributes, ...attributes }, uninterpreted?.children)];
}

function propertiesElement(properties: Properties, at: Position): Element[] {
  const members = [...properties].map(([name, property]) => propertyElement(name, property, at));
  return members.length > 0 ? [element("properties", at, {}, members)] : [];
}

/** The items of a list have no name. */
function propertyElement(name: string | undefined, property: Property, at: Position): Element {
  const attributes = { name, type: unless(property.type, "string"), propertytype: property.customType };
  const node = element(name === undefined ? "item" : "property", at, attributes);
  if (property.type === "class") node.children = propertiesElement(property.value, at);
  else if (property.type === "list") node.children = property.value.map((item) => propertyElement(undefined, item, at));
  else node.attributes.value = String(property.value);
  return node;
}
