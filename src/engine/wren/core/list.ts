import { fn, index, integer, nextIndex, repeats } from "../arguments.ts";
import { addMethods } from "../classes.ts";
import { items, List, send, truthy } from "../dispatch.ts";
import { fail } from "../errors.ts";
import { same } from "./object.ts";
import { indicesOf } from "./range.ts";
import { join } from "./sequence.ts";

/** Asking for much more at once would end the whole process, with no error to show. */
const LONGEST_LIST = 2 ** 25;

function listOf(length: number, make: (at: number) => unknown): unknown[] {
  return length > LONGEST_LIST ? fail("Out of memory.") : Array.from({ length }, (_, at) => make(at));
}

function sort(list: unknown[], before: (a: unknown, b: unknown) => unknown): unknown[] {
  return list.sort((a, b) => truthy(before(a, b)) ? -1 : +truthy(before(b, a)));
}

addMethods(List.metaclass!, {
  "new()": () => [],
  "filled(_,_)": (size: number, value: unknown) =>
    integer(size, "Size") < 0 ? fail("Size cannot be negative.") : listOf(size, () => value),
});

addMethods<unknown[]>(List, {
  "[_]"(subscript: unknown) {
    return typeof subscript === "number"
      ? this[index(subscript, this.length, "Subscript")]
      : indicesOf(subscript, this.length).map((at) => this[at]);
  },
  "[_]=(_)"(at: unknown, value: unknown) {
    return this[index(at, this.length, "Subscript")] = value;
  },
  "add(_)"(value: unknown) {
    this.push(value);
    return value;
  },
  "addAll(_)"(other: unknown) {
    for (const item of [...items(other)]) this.push(item);
    return other;
  },
  "clear()"() {
    this.length = 0;
  },
  count() {
    return this.length;
  },
  "indexOf(_)"(value: unknown) {
    return this.findIndex((item) => same(item, value));
  },
  "insert(_,_)"(at: unknown, value: unknown) {
    this.splice(index(at, this.length + 1, "Index"), 0, value);
    return value;
  },
  "iterate(_)"(iterator: unknown) {
    return nextIndex(iterator, this.length);
  },
  "iteratorValue(_)"(iterator: unknown) {
    return this[index(iterator, this.length, "Iterator")];
  },
  "remove(_)"(value: unknown) {
    const at = this.findIndex((item) => same(item, value));
    return at < 0 ? null : this.splice(at, 1)[0];
  },
  "removeAt(_)"(at: unknown) {
    return this.splice(index(at, this.length, "Index"), 1)[0];
  },
  "sort()"() {
    return sort(this, (a, b) => send(a, "<(_)", b));
  },
  "sort(_)"(block: unknown) {
    fn(block, "Comparer");
    return sort(this, (a, b) => send(block, "call(_,_)", a, b));
  },
  "swap(_,_)"(first: unknown, second: unknown) {
    const a = index(first, this.length, "Index 0");
    const b = index(second, this.length, "Index 1");
    [this[a], this[b]] = [this[b], this[a]];
  },
  toString() {
    return `[${join(this, ", ")}]`;
  },
  "+(_)"(other: unknown) {
    return [...this, ...items(other)];
  },
  "*(_)"(count: unknown) {
    return listOf(repeats(count) * this.length, (at) => this[at % this.length]);
  },
});
