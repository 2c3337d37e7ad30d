/** Gives a class of Wren the methods by which the engine calls an entity. */
import type { WrenClass } from "../../wren/mod.ts";
import type { Entity } from "../entities/entity.ts";
import { Level } from "../classes/level.ts";

export const HANDLER = /^(on[A-Z]\w*)\((?:_|_,_)?\)$/;
export const ENTITY_CALLS = ["create(_,_)", "update(_)", "draw(_)", "destroy(_)"];
export const LEVEL_CALLS = ["create()", "pre_frame()", "update()", "draw()", "destroy()"];

/** `key` is the property that holds the method of Wren. */
export type Call = (entity: Entity, name: string, key: string, first?: unknown, second?: unknown) => void;

/** Only those that it defines, because a world in which nothing has an `update` sleeps. `create` also constructs. */
export function bridge({ prototype }: WrenClass, call: Call): void {
  const calls = prototype instanceof Level ? LEVEL_CALLS : ENTITY_CALLS;
  const defined = Object.getOwnPropertyNames(prototype).map((key) => key.slice(1));
  for (const signature of [calls[0], ...defined.filter((key) => calls.includes(key) || HANDLER.test(key))]) {
    const [name] = signature.split("(");
    const key = `$${signature}`;
    Object.defineProperty(prototype, name, {
      configurable: true,
      writable: true,
      value(this: Entity, first: unknown, second: unknown): void {
        call(this, name, key, first, second);
      },
    });
  }
}
