import type { Game } from "../../game.ts";
import { nextRandom, randomBelow } from "../../random.ts";
import type { Value } from "../../state.ts";
import { expectArray } from "../../values/expect.ts";
import type { CommandGroup } from "../table.ts";

export const random = (game: Game, low: number, high: number): number => +low + randomBelow(game, high - low + 1);
export const randomFloat = (game: Game, low: number, high: number): number => +low + nextRandom(game) * (high - low);
export const randomFromArgs = (game: Game, ...values: Value[]): Value => values[randomBelow(game, values.length)];
export const randomFromArray = (game: Game, list: Value[]): Value => list[randomBelow(game, expectArray(list).length)];

export function shuffle(game: Game, list: Value[]): Value[] {
  for (let last = expectArray(list).length - 1; last > 0; last--) {
    const other = randomBelow(game, last + 1);
    [list[last], list[other]] = [list[other], list[last]];
  }
  return list;
}

export const chanceCommands: CommandGroup = {
  title: "Chance",
  module: import.meta.url,
  commands: {
    random: { run: random, params: ["low: number", "high: number"], doc: "A whole number, both ends included." },
    random_float: { run: randomFloat, params: ["low: number", "high: number"], doc: "A real number below `high`." },
    random_from_args: { run: randomFromArgs, params: ["a: any", "...more: any"], doc: "One of the arguments." },
    random_from_array: { run: randomFromArray, params: ["list: array"], doc: "One of the elements." },
    shuffle: { run: shuffle, params: ["list: array"], doc: "Shuffles the array, and gives it." },
  },
};
