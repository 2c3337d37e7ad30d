/** Makes classes of Wren from the engine's. */
import { adoptClass, defineClass, fail, type Methods, type WrenClass } from "../../wren/mod.ts";
import type { Level } from "../classes/level.ts";
import { Sprite } from "../classes/renderer.ts";
import { Entity, mapOf, PLACEMENT } from "../entities/entity.ts";
import { argumentFor, signatureOf, toEngine, toWren } from "./border.ts";

/** By class: the engine's class or object, its static members, and those of its instances. */
export type Hosts = Record<string, [host: object, statics: string[], methods?: string[]]>;

type Members = Record<string, unknown>;

/** The Map that `add_entity` was given, which `create` gets as it is. */
export const givenData: WeakMap<object, unknown> = new WeakMap();

/** What `level.player` gives. */
export const Figure: WrenClass = defineClass("Figure", undefined, methodsFor(["x", "y", "hitbox"], {}));

function methodsFor(members: string[], own: Members, target?: object, seen?: (value: unknown) => void): Methods {
  return Object.fromEntries(members.map((member) => {
    const [name, mark] = member.split(/([=(])/);
    const [signature, types] = [signatureOf(member), member.match(/\w(?=[,)])/g) ?? []];
    return [signature, function (this: unknown, ...given: unknown[]): unknown {
      const self = (target ?? this) as Members;
      const args = types.map((type, index) => argumentFor(type, given[index], index, signature));
      if (mark === "=") return self[name] = args[0], given[0];
      // The engine's own method, since a subclass's leads back to Wren.
      const result = mark ? Reflect.apply(own[name] as CallableFunction, self, args) : self[name];
      if (typeof result === "number") return result;
      seen?.(result);
      if (name === "player" && result) return Object.assign(new Figure(), result);
      return toWren(result);
    }];
  }));
}

/** The members that differ from TypeScript's, or that it lacks. */
function differences(name: string, base: Level): object | undefined {
  if (name === "Sprite") {
    return {
      copy(this: Sprite): Sprite {
        return Object.assign(new Sprite(""), this);
      },
    };
  }
  if (name !== "Level") return;
  return {
    load(this: Level, file?: string): void {
      const { name } = mapOf(this);
      if (file !== undefined && stemOf(file) !== stemOf(`${name}.tmx`)) {
        throw new Error(`The player is on the map "${name}", so "${file}" cannot be loaded.`);
      }
      base.load.call(this);
    },
    add_entity(this: Level, type: WrenClass, given: unknown = null): object {
      if (given !== null && !(given instanceof Map)) fail("Argument 2 of add_entity(_,_) must be a Map.");
      const wanted = [...given ?? []].filter(([key]) => /^(x|y|width|height)$/.test(key));
      const data = given && toEngine(new Map(wanted), true) as object;
      if (data) givenData.set(data, given);
      return base.add_entity.call(this, type, data);
    },
  };
}

/** A map's file without its folders and its extension. */
export function stemOf(file: string): string {
  return file.replace(/.*[/\\]|(\.map)?\.\w+$/g, "");
}

/** `seen` hears of each result on its way to Wren. */
export function hostClasses(hosts: Hosts, seen: (value: unknown) => void): Record<string, WrenClass> {
  return Object.fromEntries(
    Object.entries(hosts).map(([name, [host, staticMembers, members]]) => {
      const own = host === Sprite ? { new: (...args: [string]) => new Sprite(...args) } : host;
      const statics = methodsFor(staticMembers, own as Members, host);
      if (!members) return [name, defineClass(name, undefined, {}, statics)];
      const { prototype } = host as typeof Level;
      const methods = methodsFor(
        members,
        Object.setPrototypeOf(differences(name, prototype) ?? {}, prototype),
        undefined,
        seen,
      );
      if (prototype instanceof Entity) return [name, adoptClass(host, name, methods, statics, Entity as never)];
      if (host === Entity) Object.assign(methods, ENTITY_METHODS);
      return [name, adoptClass(host, name, methods, statics)];
    }),
  );
}

/** A crowd uses `x` and `y` at every step, and V8 is much faster with a function for each than with `methodsFor`'s. */
const ENTITY_METHODS: Methods<Entity> = {
  /** One that `new` alone has made is on no map. */
  "init new()"() {
    if (!this[PLACEMENT]) Object.assign(this, { x: 0, y: 0, hitbox: null });
  },
  x() {
    return this.x;
  },
  y() {
    return this.y;
  },
  "x=(_)"(x: number) {
    return this.x = typeof x === "number" ? x : argumentFor("n", x, 0, "x=(_)") as never;
  },
  "y=(_)"(y: number) {
    return this.y = typeof y === "number" ? y : argumentFor("n", y, 0, "y=(_)") as never;
  },
};
