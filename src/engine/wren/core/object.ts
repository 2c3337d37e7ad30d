import { fn } from "../arguments.ts";
import { addMethods, ClassClass, defineClass, isClass, type Method, ObjectClass, type WrenClass } from "../classes.ts";
import { Bool, Fn, items, Null, text, truthy, typeOf } from "../dispatch.ts";
import { fail } from "../errors.ts";
import { host } from "../host.ts";
import { isRange } from "./range.ts";

const MAX_ARGUMENTS = 16;

/** Equality that no class can override. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || isRange(a) && isRange(b) && a.from === b.from && a.to === b.to && a.inclusive === b.inclusive;
}

addMethods<unknown>(ObjectClass, {
  "!"() {
    return !truthy(this);
  },
  "==(_)"(other: unknown) {
    return same(this, other);
  },
  "!=(_)"(other: unknown) {
    return !same(this, other);
  },
  "is(_)"(wanted: unknown) {
    if (!isClass(wanted)) fail("Right operand must be a class.");
    let type: WrenClass | undefined = typeOf(this);
    while (type && type !== wanted) type = type.supertype;
    return !!type;
  },
  toString() {
    return `instance of ${typeOf(this).name}`;
  },
  type() {
    return typeOf(this);
  },
});
addMethods(ObjectClass.metaclass!, { "same(_,_)": same });

addMethods<WrenClass>(ClassClass, {
  ...getters("name", "supertype", "attributes"),
  toString() {
    return this.name;
  },
});

for (const type of [Bool, Null]) {
  addMethods<unknown>(type, {
    toString() {
      return `${this}`;
    },
  });
}

addMethods(Fn.metaclass!, { "new(_)": (block: unknown) => fn(block, "Argument") });
addMethods<Method>(Fn, {
  arity() {
    return this.length;
  },
  toString: () => "<fn>",
});
for (let count = 0; count <= MAX_ARGUMENTS; count++) {
  addMethods<Method>(Fn, {
    [`call(${Array(count).fill("_")})`](...args: unknown[]) {
      return this.length > count ? fail("Function expects more arguments.") : this(...args);
    },
  });
}

/** Getters for the properties of the same names. */
export function getters(...names: string[]): Record<string, Method> {
  return Object.fromEntries(names.map((name) => [name, function (this: unknown) {
    return (this as Record<string, unknown>)[name];
  }]));
}

function write(values: Iterable<unknown>, end = ""): void {
  // Wren hands its host C strings, which end at a zero byte.
  for (const value of values) host.write(text(value).split("\0")[0]);
  if (end) host.write(end);
}

export const System: WrenClass = defineClass("System", ObjectClass, {}, {
  "print()": () => write([], "\n"),
  "print(_)": (value: unknown) => (write([value], "\n"), value),
  "printAll(_)": (sequence: unknown) => write(items(sequence), "\n"),
  "write(_)": (value: unknown) => (write([value]), value),
  "writeAll(_)": (sequence: unknown) => write(items(sequence)),
  clock: () => host.clock(),
  "gc()"() {},
});

export const Fiber: WrenClass = defineClass("Fiber", ObjectClass, {}, {
  "abort(_)": (error: unknown) => error === null ? null : fail(text(error)),
});

export const ClassAttributes: WrenClass = defineClass<{ self: unknown; methods: unknown }>(
  "ClassAttributes",
  ObjectClass,
  {
    ...getters("self", "methods"),
    toString() {
      return `attributes:${text(this.self)} methods:${text(this.methods)}`;
    },
  },
);
