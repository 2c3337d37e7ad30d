import type { Game } from "../../game.ts";
import { quote } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

function fold(game: Game, start: number, values: number[], combine: (a: number, b: number) => number): number {
  for (const value of values) {
    if (typeof value === "number") start = combine(start, value);
    else game.complain(`Expected a number, but got ${quote(value)}.`);
  }
  return start;
}

export const sum = (game: Game, ...values: number[]): number => fold(game, 0, values, (a, b) => a + b);
export const product = (game: Game, ...values: number[]): number => fold(game, 1, values, (a, b) => a * b);
export const difference = (game: Game, first: number, ...rest: number[]): number =>
  fold(game, first, rest, (a, b) => a - b);
export const quotient = (game: Game, first: number, second: number, ...rest: number[]): number =>
  fold(game, first / second, rest, (a, b) => a / b);
export const negate = (_: Game, value: number): number => -value;
export const abs = (_: Game, value: number): number => Math.abs(value);
export const sqrt = (_: Game, value: number): number => Math.sqrt(value);
export const power = (_: Game, base: number, exponent: number): number => base ** exponent;
export const floor = (_: Game, value: number): number => Math.floor(value);
export const ceil = (_: Game, value: number): number => Math.ceil(value);
export const round = (_: Game, value: number): number => Math.round(value);
export const min = (_: Game, a: number, b: number): number => Math.min(a, b);
export const max = (_: Game, a: number, b: number): number => Math.max(a, b);
export const clamp = (_: Game, low: number, high: number, value: number): number =>
  Math.min(Math.max(value, low), high);

export const mathCommands: CommandGroup = {
  title: "Numbers",
  module: import.meta.url,
  commands: {
    "+": { run: sum, params: ["a: number", "b: number", "...more: number"], doc: "The sum." },
    "-": { run: difference, params: ["a: number", "b: number", "...more: number"], doc: "`a` less the others." },
    "*": { run: product, params: ["a: number", "b: number", "...more: number"], doc: "The product." },
    "/": { run: quotient, params: ["a: number", "b: number", "...more: number"], doc: "`a` divided by the others." },
    neg: { run: negate, params: ["a: number"], doc: "The negative." },
    abs: { run: abs, params: ["a: number"], doc: "The absolute value." },
    sqrt: { run: sqrt, params: ["a: number"], doc: "The square root." },
    "^": { run: power, params: ["a: number", "b: number"], doc: "`a` to the power of `b`." },
    floor: { run: floor, params: ["a: number"], doc: "Rounded down." },
    ceil: { run: ceil, params: ["a: number"], doc: "Rounded up." },
    round: { run: round, params: ["a: number"], doc: "Rounded, halves upwards." },
    min: { run: min, params: ["a: number", "b: number"], doc: "The lesser." },
    max: { run: max, params: ["a: number", "b: number"], doc: "The greater." },
    clamp: { run: clamp, params: ["low: number", "high: number", "value: number"], doc: "The value, held in range." },
  },
};
