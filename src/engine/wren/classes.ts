import { fail } from "./errors.ts";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Methods by Wren signature, such as `x`, `x=(_)`, `move(_,_)`, `[_]` and, for a constructor, `init new()`. */
export type Methods<Self = unknown> = Record<string, (this: Self, ...args: never[]) => unknown>;

/**
 * Each signature is stored with the prefix `$`, so that `length` or `toString` does not clash with JavaScript's own.
 */
type Table = Record<string, Method | undefined> & { wrenClass?: WrenClass };

export interface WrenClass {
  /** Makes an instance without running a constructor of Wren. */
  new (): object;
  prototype: Table;
  supertype?: WrenClass;
  metaclass?: WrenClass;
  staticFields: Record<string, unknown>;
  attributes?: unknown;
  /** Its instances are JavaScript's own values, so nothing can inherit from it. */
  sealed?: boolean;
}

function hide(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true, writable: true });
}

export function addMethods<Self>({ prototype }: WrenClass, methods: Methods<Self>): void {
  for (const signature in methods) hide(prototype, `$${signature}`, methods[signature]);
}

function describe(type: object, name: string, supertype?: WrenClass): WrenClass {
  const described = Object.assign(type as WrenClass, { supertype, staticFields: {} });
  hide(type, "name", name);
  hide(described.prototype, "wrenClass", type);
  return described;
}

function subclass(parent?: new () => object): object {
  return parent ? class extends parent {} : class {};
}

export const ObjectClass: WrenClass = describe(subclass(), "Object");
export const ClassClass: WrenClass = describe(subclass(ObjectClass), "Class", ObjectClass);
ClassClass.metaclass = ClassClass;
ClassClass.sealed = true;
adoptMetaclass(ObjectClass);

/** Static methods are the methods of a metaclass, and are not inherited. */
function adoptMetaclass(type: WrenClass): WrenClass {
  const metaclass = describe(subclass(ClassClass), `${type.name} metaclass`, ClassClass);
  return type.metaclass = Object.assign(metaclass, { metaclass: ClassClass });
}

/** Makes a class of JavaScript one that Wren can call and inherit from. */
export function adoptClass<Self>(
  host: object,
  name: string,
  methods: Methods<Self> = {},
  statics: Methods<WrenClass> = {},
  parent: WrenClass = ObjectClass,
): WrenClass {
  const type = describe(host, name, parent);
  const metaclass = adoptMetaclass(type);
  addMethods(type, methods);
  addMethods(metaclass, statics);
  for (const signature in methods) {
    if (!signature.startsWith("init ")) continue;
    addMethods(metaclass, {
      [signature.slice(5)](...args: never[]) {
        const instance = new type();
        methods[signature].apply(instance as Self, args);
        return instance;
      },
    });
  }
  return type;
}

export function defineClass<Self>(
  name: string,
  parent: unknown = ObjectClass,
  methods?: Methods<Self>,
  statics?: Methods<WrenClass>,
): WrenClass {
  if (!isClass(parent)) fail(`Class '${name}' cannot inherit from a non-class object.`);
  if (parent.sealed) fail(`Class '${name}' cannot inherit from built-in class '${parent.name}'.`);
  return adoptClass(subclass(parent), name, methods, statics, parent);
}

export function isClass(value: unknown): value is WrenClass {
  return typeof value === "function" && "metaclass" in value;
}
