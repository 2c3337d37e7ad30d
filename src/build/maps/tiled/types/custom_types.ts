import type { Position } from "../../../source/diagnostics.ts";
import type { Properties, Property } from "../model.ts";

export interface ClassType {
  kind: "class";
  at: Position;
  name: string;
  /** `property`, `map`, `layer`, `object`, `tile` and so on. Undefined for any use. */
  uses?: string[];
  /** The defaults as the project states them: a member that is a class holds only what differs from that class. */
  members: Properties;
}

export interface EnumType {
  kind: "enum";
  at: Position;
  name: string;
  values: string[];
  isFlags: boolean;
}

export type CustomType = ClassType | EnumType;

/** By name. Two types may share one if their uses differ. */
export type CustomTypes = ReadonlyMap<string, readonly CustomType[]>;

export function findClass(types: CustomTypes | undefined, name: string, use: string): ClassType | undefined {
  return types?.get(name)?.filter((type) => type.kind === "class").find(({ uses }) => uses?.includes(use) ?? true);
}

/** The class of a property's value, even if the project no longer offers that class for properties. */
export function classOf(property: Property, types: CustomTypes | undefined): ClassType | undefined {
  if (property.type !== "class" || !property.customType) return undefined;
  return findClass(types, property.customType, "property") ??
    types?.get(property.customType)?.find((type) => type.kind === "class");
}

export function enumOf(property: Property, types: CustomTypes | undefined): EnumType | undefined {
  if (property.type === "class" || !property.customType) return undefined;
  return types?.get(property.customType)?.find((type) => type.kind === "enum");
}

/** The names that a stored value stands for; undefined if the enum has no such value. */
export function enumNames({ values, isFlags }: EnumType, stored: Property["value"]): string[] | undefined {
  if (typeof stored === "string") {
    const names = stored === "" ? [] : isFlags ? stored.split(",") : [stored];
    return names.every((name) => values.includes(name)) ? names : undefined;
  }
  if (typeof stored !== "number") return undefined;
  if (!isFlags) return stored in values ? [values[stored]] : undefined;
  // The thirty-second flag makes the stored number negative.
  const bits = stored >>> 0;
  return bits < 2 ** values.length ? values.slice(0, 32).filter((_, index) => bits >>> index & 1) : undefined;
}

/** A property and all that lie in it, each with its path, such as `body.fixtures[0].friction`. */
export function* withNested(path: string, property: Property): Generator<[path: string, property: Property]> {
  yield [path, property];
  if (property.type === "class") {
    for (const [name, member] of property.value) yield* withNested(`${path}.${name}`, member);
  } else if (property.type === "list") {
    for (const [index, item] of property.value.entries()) yield* withNested(`${path}[${index}]`, item);
  }
}
