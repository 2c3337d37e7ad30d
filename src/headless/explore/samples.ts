/** The texts and random outcomes to try. Values that appear in the script come first. */
import type { Label } from "../../format/program.ts";
import { callsOn } from "../../build/script/listing.ts";
import type { Outcome, Throw } from "../dice.ts";
import type { Moves } from "./moves.ts";

/** Every outcome is tried for a range up to this size. */
const WIDEST_RANGE = 10_000;
const LONGEST_SHUFFLE = 6;
const MOST_CONSTANTS = 100;
const SPREAD = 16;
const ORDINARY_TEXTS = ["Ada", "", "7"];

const COMPARES = /^([=!<>]=?|set|var|new|str_\w+|regex_\w+|includes|array_\w+)$/;

export class Samples {
  readonly #constants = new Map<string, (string | number)[]>();
  readonly #all: (string | number)[];
  readonly #outcomes = new Map<string, Moves>();

  constructor(labels: Label[]) {
    const stored: (string | number)[] = [];
    for (const { name, lines } of labels) {
      const compared: (string | number)[] = [];
      for (const [keyword, ...args] of callsOn(lines)) {
        if (!COMPARES.test(keyword)) continue;
        const isStore = /^(set|var|new)$/.test(keyword);
        for (const arg of args.slice(isStore ? 1 : 0)) {
          if (typeof arg === "string" || typeof arg === "number") (isStore ? stored : compared).push(arg);
        }
      }
      this.#constants.set(name, compared);
    }
    this.#all = [...new Set([...[...this.#constants.values()].flat(), ...stored])];
  }

  texts(label: string): string[] {
    const constants = this.#near(label, () => true).flatMap((value) =>
      typeof value === "string" ? [value] : [value, value + 1, value - 1].map(String)
    );
    return [...new Set([...ORDINARY_TEXTS, ...constants])];
  }

  outcomes(chance: Throw, label: string): Moves {
    const key = JSON.stringify([chance, label]);
    if (!this.#outcomes.has(key)) {
      const [outcomes, sampled] = this.#list(chance, label);
      this.#outcomes.set(key, { moves: [...new Set(outcomes)].map((dice) => ({ dice })), sampled });
    }
    return this.#outcomes.get(key)!;
  }

  #list(chance: Throw, label: string): [outcomes: Outcome[], sampled?: string] {
    if (chance.kind === "check") return [chance.possible];
    if (chance.kind === "order") {
      const order = Array.from({ length: chance.length }, (_, index) => index);
      if (order.length <= LONGEST_SHUFFLE) return [permutations(order)];
      const turned = order.slice(0, MOST_CONSTANTS).map((by) => [...order.slice(by), ...order.slice(0, by)]);
      return [[...turned, order.toReversed()], "shuffles of long arrays"];
    }
    const { kind, low, high } = chance;
    const unit = kind === "whole" ? 1 : (high - low) / 2 ** 20;
    const named = this.#near(label, (value) => typeof value === "number" && value >= low && value <= high) as number[];
    const spread = Array.from({ length: SPREAD }, (_, index) => low + (high - low) * index / SPREAD);
    const likely = [
      low,
      high,
      high - unit,
      ...named.flatMap((value) => [value, value + unit, value - unit]),
      ...spread,
    ];
    if (kind === "real") return [likely.filter((value) => value >= low && value < high), "real random numbers"];
    const whole = likely.map((value) => low + Math.floor(value - low)).filter((value) => value >= low && value <= high);
    if (high - low >= WIDEST_RANGE) return [whole, "wide random ranges"];
    return [[...whole, ...Array.from({ length: high - low + 1 }, (_, index) => low + index)]];
  }

  #near(label: string, fits: (value: string | number) => boolean): (string | number)[] {
    return [...new Set([...this.#constants.get(label)!, ...this.#all])].filter(fits).slice(0, MOST_CONSTANTS);
  }
}

function permutations(items: number[]): number[][] {
  if (items.length < 2) return [items];
  return items.flatMap((first, at) => permutations(items.toSpliced(at, 1)).map((rest) => [first, ...rest]));
}
