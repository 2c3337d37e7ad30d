import { defineClass, type Method, ObjectClass, type WrenClass } from "./classes.ts";
import { fail } from "./errors.ts";

function builtIn(name: string, parent?: WrenClass): WrenClass {
  return Object.assign(defineClass(name, parent), { sealed: true });
}

// The files of core/ give these their methods.
export const Sequence: WrenClass = defineClass("Sequence");
export const Bool: WrenClass = builtIn("Bool");
export const Null: WrenClass = builtIn("Null");
export const Num: WrenClass = builtIn("Num");
export const Fn: WrenClass = builtIn("Fn");
export const StringClass: WrenClass = builtIn("String", Sequence);
export const List: WrenClass = builtIn("List", Sequence);
export const MapClass: WrenClass = builtIn("Map", Sequence);
export const Range: WrenClass = builtIn("Range", Sequence);

/**
 * Returns a value's method table. JavaScript's prototypes are never changed, so its built-in types are special cases.
 */
export function methodsOf(value: unknown): WrenClass["prototype"] {
  if (typeof value === "object" && value) {
    if (Array.isArray(value)) return List.prototype;
    return value instanceof Map ? MapClass.prototype : value as WrenClass["prototype"];
  }
  if (typeof value === "number") return Num.prototype;
  if (typeof value === "string") return StringClass.prototype;
  if (typeof value === "function") return ((value as WrenClass).metaclass ?? Fn).prototype;
  return (typeof value === "boolean" ? Bool : Null).prototype;
}

export function typeOf(value: unknown): WrenClass {
  return methodsOf(value).wrenClass ?? ObjectClass;
}

/** Looks a method up on Object as a last resort, because an adopted class does not inherit from Object's prototype. */
export function objectMethod(type: WrenClass, signature: string): Method {
  return ObjectClass.prototype[`$${signature}`] ?? fail(`${type.name} does not implement '${signature}'.`);
}

export function responds(receiver: unknown, signature: string): boolean {
  return `$${signature}` in methodsOf(receiver);
}

export function send(receiver: unknown, signature: string, ...args: unknown[]): unknown {
  const method = methodsOf(receiver)[`$${signature}`] ?? objectMethod(typeOf(receiver), signature);
  return method.apply(receiver, args) ?? null;
}

export function truthy(value: unknown): boolean {
  return value !== false && value !== null;
}

/** The elements of anything that follows the iterator protocol. */
export function* items(sequence: unknown): Generator<unknown> {
  for (let iterator = null; truthy(iterator = send(sequence, "iterate(_)", iterator));) {
    yield send(sequence, "iteratorValue(_)", iterator);
  }
}

/** What `System.print` shows for a value, as a Wren string. */
export function text(value: unknown): string {
  const shown = send(value, "toString");
  return typeof shown === "string" ? shown : "[invalid toString]";
}
