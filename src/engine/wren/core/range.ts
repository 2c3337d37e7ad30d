import { index, integer, num } from "../arguments.ts";
import { addMethods } from "../classes.ts";
import { Range, text } from "../dispatch.ts";
import { fail } from "../errors.ts";

export interface RangeValue {
  from: number;
  to: number;
  inclusive: boolean;
}

export function range(from: number, to: unknown, inclusive: boolean): RangeValue {
  const made = new Range() as RangeValue;
  made.from = from;
  made.to = num(to, "Right hand side of range");
  made.inclusive = inclusive;
  return made;
}

export function isRange(value: unknown): value is RangeValue {
  return value instanceof Range;
}

/** The indices that a subscript picks from a list or string of this length. */
export function indicesOf(subscript: unknown, length: number): number[] {
  if (!isRange(subscript)) fail("Subscript must be a number or a range.");
  const { from, to, inclusive } = subscript;
  // An empty range may start at the very end, so that `list[0..-1]` copies an empty list too.
  if (from === length && to === (inclusive ? -1 : length)) return [];
  const first = index(from, length, "Range start");
  let last = integer(to, "Range end") < 0 ? to + length : to;
  const step = last < first ? -1 : 1;
  if (!inclusive) {
    if (last === first) return [];
    last -= step;
  }
  if (last < 0 || last >= length) fail("Range end out of bounds.");
  return Array.from({ length: (last - first) * step + 1 }, (_, count) => first + count * step);
}

addMethods<RangeValue>(Range, {
  from() {
    return this.from;
  },
  to() {
    return this.to;
  },
  min() {
    return Math.min(this.from, this.to);
  },
  max() {
    return Math.max(this.from, this.to);
  },
  isInclusive() {
    return this.inclusive;
  },
  "iterate(_)"(iterator: unknown) {
    const { from, to, inclusive } = this;
    const step = from < to ? 1 : -1;
    const next = iterator === null ? from : num(iterator, "Iterator") + step;
    return (next === to ? inclusive : from < to ? next < to : next > to) && next;
  },
  "iteratorValue(_)": (iterator: unknown) => iterator,
  toString() {
    return text(this.from) + (this.inclusive ? ".." : "...") + text(this.to);
  },
});
