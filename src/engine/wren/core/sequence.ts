import { repeats, str } from "../arguments.ts";
import { addMethods, defineClass, type Methods, type WrenClass } from "../classes.ts";
import { items, send, Sequence, truthy } from "../dispatch.ts";
import { fail } from "../errors.ts";

/** A sequence that reads another as it goes. It is plain data, so it can be saved. */
export interface View<Source = unknown> {
  source: Source;
  argument: unknown;
  taken: number;
}

export const VIEWS: Record<string, WrenClass> = {};

export const call = (block: unknown, value: unknown): unknown => send(block, "call(_)", value);
const next = (sequence: unknown, iterator: unknown): unknown => send(sequence, "iterate(_)", iterator);
const valueAt = (sequence: unknown, iterator: unknown): unknown => send(sequence, "iteratorValue(_)", iterator);

/** Defines a class of views, and gives the method that makes one of its receiver. */
export function view<Source>(name: string, methods: Methods<View<Source>>, check = (argument: unknown) => argument) {
  const type = defineClass<View<Source>>(`${name}Sequence`, Sequence, {
    "iterate(_)"(iterator: unknown) {
      return next(this.source, iterator);
    },
    "iteratorValue(_)"(iterator: unknown) {
      return valueAt(this.source, iterator);
    },
    ...methods,
  });
  VIEWS[type.name] = type;
  return function (this: Source, argument: unknown = null): object {
    return Object.assign(new type(), { source: this, argument: check(argument) });
  };
}

export function join(sequence: unknown, separator: unknown = ""): string {
  let joined: string | undefined;
  for (const item of items(sequence)) {
    joined = joined === undefined ? "" : joined + str(separator, "Right operand");
    joined += str(send(item, "toString"), "Right operand");
  }
  return joined ?? "";
}

/** Returns the first result whose truthiness equals `wanted`, or else the last result. */
function search(sequence: unknown, test: (item: unknown) => unknown, wanted: boolean): unknown {
  let result: unknown = !wanted;
  for (const item of items(sequence)) if (truthy(result = test(item)) === wanted) break;
  return result;
}

function reduce(rest: Iterable<unknown>, total: unknown, block: unknown): unknown {
  for (const item of rest) total = send(block, "call(_,_)", total, item);
  return total;
}

addMethods<unknown>(Sequence, {
  "all(_)"(block: unknown) {
    return search(this, (item) => call(block, item), false);
  },
  "any(_)"(block: unknown) {
    return search(this, (item) => call(block, item), true);
  },
  "contains(_)"(wanted: unknown) {
    return truthy(search(this, (item) => send(wanted, "==(_)", item), true));
  },
  count() {
    return [...items(this)].length;
  },
  "count(_)"(block: unknown) {
    let count = 0;
    for (const item of items(this)) if (truthy(call(block, item))) count++;
    return count;
  },
  "each(_)"(block: unknown) {
    for (const item of items(this)) call(block, item);
  },
  isEmpty() {
    return !truthy(next(this, null));
  },
  "join()"() {
    return join(this);
  },
  "join(_)"(separator: unknown) {
    return join(this, separator);
  },
  "reduce(_)"(block: unknown) {
    const rest = items(this);
    const first = rest.next();
    return first.done ? fail("Can't reduce an empty sequence.") : reduce(rest, first.value, block);
  },
  "reduce(_,_)"(start: unknown, block: unknown) {
    return reduce(items(this), start, block);
  },
  toList() {
    return [...items(this)];
  },
  "map(_)": view("Map", {
    "iteratorValue(_)"(iterator: unknown) {
      return call(this.argument, valueAt(this.source, iterator));
    },
  }),
  "where(_)": view("Where", {
    "iterate(_)"(iterator: unknown) {
      do iterator = next(this.source, iterator); while (
        truthy(iterator) && !truthy(call(this.argument, valueAt(this.source, iterator)))
      );
      return iterator;
    },
  }),
  "skip(_)": view("Skip", {
    "iterate(_)"(iterator: unknown) {
      let left = truthy(iterator) ? 0 : this.argument as number;
      do iterator = next(this.source, iterator); while (left-- && truthy(iterator));
      return iterator;
    },
  }, repeats),
  "take(_)": view("Take", {
    "iterate(_)"(iterator: unknown) {
      this.taken = truthy(iterator) ? this.taken + 1 : 1;
      return this.taken > (this.argument as number) ? null : next(this.source, iterator);
    },
  }, repeats),
});
