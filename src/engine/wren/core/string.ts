import { index, integer, nextIndex, repeats, str } from "../arguments.ts";
import { continues, decode, encode } from "../bytes.ts";
import { addMethods } from "../classes.ts";
import { items, StringClass } from "../dispatch.ts";
import { fail } from "../errors.ts";
import { indicesOf } from "./range.ts";
import { type View, view } from "./sequence.ts";

/** The code point that starts at a byte, or else `otherwise`. */
function letterAt(bytes: string, at: number, otherwise = bytes[at]): string {
  const point = decode(bytes, at);
  return point < 0 ? otherwise : encode(point);
}

function filled(value: unknown, name: string): string {
  return typeof value === "string" && value || fail(`${name} must be a non-empty string.`);
}

function upTo(limit: number, value: number, name: string): number {
  if (integer(value, name) < 0) fail(`${name} cannot be negative.`);
  return value > limit ? fail(`${name} cannot be greater than 0x${limit.toString(16)}.`) : value;
}

function byteAt(this: View<string>, at: unknown): number {
  return this.source.charCodeAt(index(at, this.source.length, "Index"));
}

function pointAt(this: View<string>, at: unknown): number {
  return decode(this.source, index(at, this.source.length, "Index"));
}

addMethods(StringClass.metaclass!, {
  "fromCodePoint(_)": (point: number) => encode(upTo(0x10ffff, point, "Code point")),
  "fromByte(_)": (byte: number) => String.fromCharCode(upTo(0xff, byte, "Byte")),
});

addMethods<string>(StringClass, {
  "+(_)"(other: unknown) {
    return this + str(other, "Right operand");
  },
  "*(_)"(count: unknown) {
    return this.repeat(repeats(count));
  },
  "[_]"(subscript: unknown) {
    return typeof subscript === "number"
      ? letterAt(this, index(subscript, this.length, "Subscript"))
      : indicesOf(subscript, this.length).map((at) => letterAt(this, at, "")).join("");
  },
  "contains(_)"(part: unknown) {
    return this.includes(str(part));
  },
  "startsWith(_)"(part: unknown) {
    return this.startsWith(str(part));
  },
  "endsWith(_)"(part: unknown) {
    return this.endsWith(str(part));
  },
  "indexOf(_)"(part: unknown) {
    return this.indexOf(str(part));
  },
  "indexOf(_,_)"(part: unknown, start: unknown) {
    return this.indexOf(str(part), index(start, this.length, "Start"));
  },
  "iterate(_)"(iterator: unknown) {
    let at = nextIndex(iterator, this.length);
    while (at && continues(this, at)) at = nextIndex(at, this.length);
    return at;
  },
  "iteratorValue(_)"(iterator: unknown) {
    return letterAt(this, index(iterator, this.length, "Iterator"));
  },
  "split(_)"(delimiter: unknown) {
    return this.split(filled(delimiter, "Delimiter"));
  },
  "replace(_,_)"(from: unknown, to: unknown) {
    return this.split(filled(from, "From")).join(str(to, "To"));
  },
  toString() {
    return this;
  },
  bytes: view<string>("StringByte", {
    "[_]": byteAt,
    "iteratorValue(_)": byteAt,
    "iterate(_)"(iterator: unknown) {
      return nextIndex(iterator, this.source.length);
    },
    count() {
      return this.source.length;
    },
  }),
  codePoints: view<string>("StringCodePoint", { "[_]": pointAt, "iteratorValue(_)": pointAt }),
});

for (const side of ["", "Start", "End"]) {
  const trim = function (this: string, characters: unknown = "\t\r\n "): string {
    const unwanted = [...items(str(characters, "Characters"))];
    const letters = [...items(this)] as string[];
    let start = 0;
    let end = this.length;
    for (let at = 0; side !== "End" && unwanted.includes(letters[at]); at++) start += letters[at].length;
    while (side !== "Start" && unwanted.includes(letters.at(-1))) end -= letters.pop()!.length;
    return this.slice(start, end);
  };
  addMethods(StringClass, { [`trim${side}()`]: trim, [`trim${side}(_)`]: trim });
}
