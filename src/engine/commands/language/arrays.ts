import type { Game } from "../../game.ts";
import type { Value } from "../../state.ts";
import { unmask } from "../../values/typed_text.ts";
import { expectArray } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

/** Doubling an array in a loop would exhaust the memory long before the loop is found to be endless. */
export const MAX_ARRAY_LENGTH = 10_000_000;

export function push(_: Game, list: Value[], value: Value): Value[] {
  expectArray(list).push(value ?? undefined);
  return list;
}

export function unshift(_: Game, list: Value[], value: Value): Value[] {
  expectArray(list).unshift(value ?? undefined);
  return list;
}

export function concatArrays(_: Game, first: Value[], ...others: Value[][]): Value[] {
  const length = others.reduce((total, list) => total + (list?.length ?? 1), expectArray(first).length);
  if (length > MAX_ARRAY_LENGTH) throw new Error(`An array may have at most ${MAX_ARRAY_LENGTH} elements.`);
  return first.concat(...others);
}

export const pop = (_: Game, list: Value[]): Value => expectArray(list).pop();
export const shift = (_: Game, list: Value[]): Value => expectArray(list).shift();
export const reverse = (_: Game, list: Value[]): Value[] => expectArray(list).reverse();
export const slice = (_: Game, list: Value[] | string, start: number, end?: number): Value =>
  (typeof list === "string" ? list : expectArray(list)).slice(start, end);
export const splice = (_: Game, list: Value[], start: number, count = 0): Value[] =>
  expectArray(list).splice(start, count);
export const joinArray = (_: Game, list: Value[], separator?: string): string => expectArray(list).join(separator);
export const includes = (_: Game, list: Value[] | string, value: Value): boolean =>
  typeof list === "string"
    ? unmask(list).includes(unmask(String(value)))
    : expectArray(list).map(unmask).includes(unmask(value ?? undefined));
export const entries = (_: Game, list: Value[]): Value[] => [...expectArray(list).entries()];

export const arrayCommands: CommandGroup = {
  title: "Arrays",
  module: import.meta.url,
  commands: {
    push: { run: push, params: ["list: array", "value: any"], doc: "Adds at the end, and gives the array." },
    unshift: { run: unshift, params: ["list: array", "value: any"], doc: "Adds at the start, and gives the array." },
    pop: { run: pop, params: ["list: array"], doc: "Removes the last element, and gives it." },
    shift: { run: shift, params: ["list: array"], doc: "Removes the first element, and gives it." },
    reverse: { run: reverse, params: ["list: array"], doc: "Reverses the array, and gives it." },
    slice: { run: slice, params: ["list: array|string", "start: number", "end?: number"], doc: "A copy, up to `end`." },
    splice: {
      run: splice,
      params: ["list: array", "start: number", "count?: number"],
      doc: "Removes elements, and gives them.",
    },
    array_concat: { run: concatArrays, params: ["list: array", "...more: any"], doc: "A new array of them all." },
    array_join: { run: joinArray, params: ["list: array", "separator?: string"], doc: "The elements as one string." },
    includes: {
      run: includes,
      params: ["list: array|string", "value: any"],
      doc: "Whether the value is strictly in it.",
    },
    array_entries: { run: entries, params: ["list: array"], doc: "An array of pairs of index and element." },
    entries: { run: entries, params: ["list: array"], doc: "The same as `array_entries`." },
  },
};
