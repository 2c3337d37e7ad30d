import { num, str } from "../arguments.ts";
import { addMethods } from "../classes.ts";
import { Num } from "../dispatch.ts";
import { fail } from "../errors.ts";
import { range } from "./range.ts";

const HALF = /^(.{14}[02468])50*(e.*)/;

/** As C's `%.14g`. */
export function formatNumber(value: number): string {
  if (value < 0 || Object.is(value, -0)) return `-${formatNumber(-value)}`;
  if (!isFinite(value)) return value ? "infinity" : "nan";
  if (value < 1e14 && value % 1 === 0) return `${value}`;
  // C rounds an exact half to the even digit, and JavaScript upwards.
  const half = HALF.test(value.toExponential()) && HALF.exec(value.toExponential(60));
  const rounded = half ? half[1] + half[2] : value.toExponential(13);
  const [digits, exponent] = rounded.split("e");
  return +exponent < -4 || +exponent > 13 ? `${+digits}e${exponent.replace(/\b\d$/, "0$&")}` : `${+rounded}`;
}

function parseNumber(source: unknown): number | null {
  const found = /^\s*([-+]?)(?:(0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)|(inf(?:inity)?)|nan)\s*$/i
    .exec(str(source));
  if (!found) return null;
  if (+found[2] === Infinity) fail("Number literal is too large.");
  return (found[1] === "-" ? -1 : 1) * (found[3] ? Infinity : +found[2]);
}

const UNARY: Record<string, (value: number) => unknown> = {
  "-": (value) => -value,
  "~": (value) => ~value >>> 0,
  round: (value) => Math.sign(value) * Math.round(Math.abs(value)),
  fraction: (value) => Math.abs(value) === Infinity ? 0 : value % 1,
  isInfinity: (value) => Math.abs(value) === Infinity,
  isInteger: Number.isInteger,
  isNan: isNaN,
  sign: (value) => Math.sign(value) || 0,
  toString: formatNumber,
  truncate: Math.trunc,
};
const FROM_MATH = ["abs", "acos", "asin", "atan", "cbrt", "ceil", "cos", "exp", "floor", "log", "log2"] as const;
for (const name of [...FROM_MATH, "sin", "sqrt", "tan"] as const) UNARY[name] = Math[name];

/** The binary operators. Each may have the name that errors give its argument, which is "Right operand" by default. */
const BINARY: Record<string, [(a: number, b: number) => unknown, string?]> = {
  "+": [(a, b) => a + b],
  "-": [(a, b) => a - b],
  "*": [(a, b) => a * b],
  "/": [(a, b) => a / b],
  "%": [(a, b) => a % b],
  "<": [(a, b) => a < b],
  ">": [(a, b) => a > b],
  "<=": [(a, b) => a <= b],
  ">=": [(a, b) => a >= b],
  "&": [(a, b) => (a & b) >>> 0],
  "|": [(a, b) => (a | b) >>> 0],
  "^": [(a, b) => (a ^ b) >>> 0],
  "<<": [(a, b) => (a << b) >>> 0],
  ">>": [(a, b) => a >>> b],
  atan: [Math.atan2, "x value"],
  pow: [Math.pow, "Power value"],
  min: [(a, b) => a <= b ? a : b, "Other value"],
  max: [(a, b) => a > b ? a : b, "Other value"],
};

for (const [name, apply] of Object.entries(UNARY)) {
  addMethods<number>(Num, {
    [name]() {
      return apply(this);
    },
  });
}
for (const [name, [apply, argument = "Right operand"]] of Object.entries(BINARY)) {
  addMethods<number>(Num, {
    [`${name}(_)`](other: unknown) {
      return apply(this, num(other, argument));
    },
  });
}

addMethods<number>(Num, {
  "..(_)"(to: unknown) {
    return range(this, to, true);
  },
  "...(_)"(to: unknown) {
    return range(this, to, false);
  },
  "clamp(_,_)"(min: number, max: number) {
    num(min, "Min value");
    num(max, "Max value");
    return this < min ? min : this > max ? max : this;
  },
});

addMethods(Num.metaclass!, {
  "fromString(_)": parseNumber,
  infinity: () => Infinity,
  nan: () => NaN,
  pi: () => Math.PI,
  tau: () => 2 * Math.PI,
  largest: () => Number.MAX_VALUE,
  smallest: () => 2 ** -1022,
  maxSafeInteger: () => 2 ** 53 - 1,
  minSafeInteger: () => 1 - 2 ** 53,
});
