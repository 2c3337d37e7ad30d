import { ClassClass, defineClass, type Methods, type WrenClass } from "./classes.ts";
import { mapOf } from "./core/map.ts";
import { CORE_CLASSES } from "./core/mod.ts";
import { ClassAttributes } from "./core/object.ts";
import { Random } from "./core/random.ts";
import { methodsOf, objectMethod, truthy, typeOf } from "./dispatch.ts";
import { traced } from "./errors.ts";

/** A module's variables are its own properties. It inherits the names that need no import. */
export type Variables = Record<string, unknown>;

/** What compiled code calls. src/build/wren/emit.ts writes those calls. */
const SUPPORT = {
  methodsOf,
  traced,
  truthy,
  mapOf,
  missing: (receiver: unknown, signature: string) => objectMethod(typeOf(receiver), signature),
  callSuper(parent: WrenClass | null, signature: string, receiver: unknown, ...args: unknown[]): unknown {
    // A static method's superclass is Class.
    const type = parent ?? ClassClass;
    return (type.prototype[`$${signature}`] ?? objectMethod(type, signature)).apply(receiver, args) ?? null;
  },
  makeClass(name: string, parent: unknown, methods: Methods, statics: Methods, attributes?: object): WrenClass {
    const type = defineClass(name, parent, methods, statics);
    type.attributes = attributes && Object.assign(new ClassAttributes(), attributes);
    return type;
  },
};

export type Support = keyof typeof SUPPORT;
export type ModuleBody = (variables: Variables, load: (name: string) => Variables, support: typeof SUPPORT) => void;

/** The compiled modules of a game or script, and the variables of those that have run. */
export class Program {
  readonly modules = new Map<string, Variables>();
  readonly #bodies: Record<string, ModuleBody>;
  readonly #globals: Variables;

  constructor(bodies: Record<string, ModuleBody>, globals: Variables = {}) {
    this.#bodies = bodies;
    this.#globals = { ...CORE_CLASSES, ...globals };
  }

  /** Runs a module the first time that it is asked for. In a cycle of imports, it may still be running. */
  load(name: string): Variables {
    let variables = this.modules.get(name);
    if (!variables) {
      this.modules.set(name, variables = Object.create(this.#globals) as Variables);
      this.#bodies[name](variables, (name) => name ? this.load(name) : { Random }, SUPPORT);
    }
    return variables;
  }
}
