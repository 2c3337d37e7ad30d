import { dirname } from "node:path";
import type { Position, Report } from "../../../source/diagnostics.ts";
import { didYouMean } from "../../../source/suggest.ts";
import type { Part, Properties, Property } from "../model.ts";
import { absolutePath } from "../syntax/element.ts";
import { classOf, type CustomTypes, enumNames, enumOf, withNested } from "./custom_types.ts";

/**
 * JSON states the members of a class as bare values. This gives each the type that its class declares, in place, so
 * that a file is found from where it was stated, and an object reference is known as one.
 */
export function declareMembers(properties: Properties, at: Position, types: CustomTypes): void {
  for (const [name, outer] of properties) {
    for (const [, property] of withNested(name, outer)) {
      if (property.type !== "class") continue;
      const declarations = classOf(property, types)?.members;
      for (const [key, member] of property.value) {
        const declaration = declarations?.get(key);
        if (declaration) property.value.set(key, asDeclared(member, declaration, dirname(at.file)));
      }
    }
  }
}

function asDeclared(member: Property, { type, customType }: Property, folder: string): Property {
  if (member.type === type) return customType ? { ...member, customType: member.customType ?? customType } : member;
  if (member.type === "string" && type === "file") return { type, value: absolutePath(member.value, folder) };
  if (member.type === "string" && type === "color") return { type, value: member.value };
  if (member.type === "int" && (type === "float" || type === "object")) return { type, value: member.value };
  const isNumeric = member.type === "string" && /^-?\d+(\.\d+)?$/.test(member.value);
  if (isNumeric && (type === "int" || type === "float" || type === "object")) {
    return { type, value: Number(member.value), ...(customType && { customType }) };
  }
  return member;
}

/**
 * Warns of a type that the project lacks, unless it is `reported` already, and of a value that its enum lacks. Both are
 * kept as they are stated.
 */
export function checkTypes(
  { properties, at }: Pick<Part, "properties" | "at">,
  types: CustomTypes | undefined,
  report: Report,
  reported: Set<string>,
): void {
  for (const [path, property] of [...properties].flatMap((entry) => [...withNested(...entry)])) {
    const { customType, value } = property;
    if (!customType || reported.has(customType) || classOf(property, types)) continue;
    const type = enumOf(property, types);
    if (!type) {
      reported.add(customType);
      const cause = types
        ? `which the project does not define.${didYouMean(customType, types.keys())}`
        : "but no .tiled-project file lies in the map's folder or above.";
      report.warn(at, "unknown-type", `The property "${path}" has the type "${customType}", ${cause}`);
    } else if (!enumNames(type, value)) {
      const hint = typeof value === "string" ? didYouMean(value, type.values) : "";
      const fault = `is ${JSON.stringify(value)}, which is no value of the enum "${customType}"`;
      report.warn(at, "bad-value", `The property "${path}" ${fault}.${hint}`);
    }
  }
}
