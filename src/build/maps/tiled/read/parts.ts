import type { Image, Part, Properties, Property } from "../model.ts";
import { Fields } from "./fields.ts";

const PROPERTY_TYPES = ["string", "int", "float", "bool", "color", "file", "object", "class", "list"] as const;

/** Call it after all other fields have been read, because it gathers what is left. */
export function readPart(fields: Fields, inheritedClass = ""): Part {
  // Tiled 1.9 wrote `class` where the versions before and after it write `type`.
  const names = [fields.optional("class"), fields.optional("type"), inheritedClass];
  const className = names.find(Boolean) ?? "";
  return { at: fields.at, className, properties: readProperties(fields), uninterpreted: fields.rest() };
}

export function readImage(owner: Fields): Image | undefined {
  const fields = owner.child("image");
  if (!fields || (!fields.optional("source") && fields.element.children.length === 0)) return undefined;
  return {
    at: fields.at,
    file: fields.text("source", ""),
    width: fields.integer("width", 0, -1) > 0 ? fields.integer("width") : undefined,
    height: fields.integer("height", 0, -1) > 0 ? fields.integer("height") : undefined,
    transparentColor: fields.color("trans"),
    uninterpreted: fields.rest(),
  };
}

function readProperties(owner: Fields): Properties {
  const entries = owner.children("properties").flatMap(({ children }) => children).map((child) => new Fields(child));
  return new Map(entries.map((fields) => [fields.text("name"), readProperty(fields)]));
}

export function readProperty(fields: Fields): Property {
  const customType = fields.optional("propertytype");
  return customType ? { ...readValue(fields), customType } : readValue(fields);
}

function readValue(fields: Fields): Property {
  const type = fields.choice("type", PROPERTY_TYPES);
  switch (type) {
    case "class":
      return { type, value: readProperties(fields) };
    case "list":
      return { type, value: fields.children("item").map((item) => readProperty(new Fields(item))) };
    case "bool":
      return { type, value: fields.flag("value", false) };
    case "int":
    case "float":
    case "object":
      return { type, value: fields.optional("value") ? fields.number("value") : 0 };
    default:
      return { type, value: fields.text("value", fields.element.text ?? "") };
  }
}
