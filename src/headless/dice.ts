/**
 * Lets an answer fix the outcome of a random command. The commands are wrapped here, so the engine needs no code for
 * it.
 */
import { expectArray } from "../engine/values/expect.ts";
import type { Game } from "../engine/game.ts";
import type { Command, Story } from "../engine/host.ts";
import { Runaway } from "../engine/interpreter/call_stack.ts";
import { nextRandom } from "../engine/random.ts";
import type { GameState, Value } from "../engine/state.ts";

/** A number, an index, the order of a shuffled array, or whether a skill check passes. */
export type Outcome = number | number[] | boolean;

/** Describes the random draw that a command is about to make. */
export type Throw =
  | { kind: "whole" | "real"; low: number; high: number }
  | { kind: "order"; length: number }
  | { kind: "check"; possible: boolean[] };

/** Gives the outcome, or nothing to leave it to the random generator. */
export type Decide = (chance: Throw, keyword: string) => Outcome | undefined;

/** How many evenly spread faces of a die are tried, to learn whether a check can pass and whether it can fail. */
const FACES_TRIED = 24;

export function isOutcome(value: unknown): value is Outcome {
  return typeof value === "boolean" || Number.isFinite(value) ||
    (Array.isArray(value) && value.every(Number.isInteger));
}

export function withDice(story: Story, decide: Decide): Story {
  const commands = { ...story.commands };
  const wrap = (keyword: string, force: (ask: Ask, run: Run, game: Game, args: Value[]) => unknown): void => {
    const run = commands[keyword] as Run | undefined;
    const ask: Ask = (chance) => checkedOutcome(chance, decide(chance, keyword));
    if (run) commands[keyword] = ((game, ...args) => force(ask, run, game, args) ?? undefined) satisfies Run as Command;
  };
  for (const [keyword, kind] of [["random", "whole"], ["random_float", "real"]] as const) {
    wrap(keyword, (ask, run, game, args) => {
      const [low, high] = args.map(Number);
      const isPlain = low < high && Number.isFinite(high - low) && (kind === "real" || Number.isInteger(high - low));
      return (isPlain ? ask({ kind, low, high }) : undefined) ?? run(game, ...args);
    });
  }
  for (const keyword of ["random_from_args", "random_from_array"]) {
    wrap(keyword, (ask, run, game, args) => {
      const list = keyword === "random_from_args" ? args : expectArray(args[0] as Value[]);
      const index = list.length > 0 ? ask({ kind: "whole", low: 0, high: list.length - 1 }) : undefined;
      return index === undefined ? run(game, ...args) : list[index as number];
    });
  }
  wrap("shuffle", (ask, run, game, args) => {
    const list = expectArray(args[0] as Value[]);
    const order = list.length > 1 ? ask({ kind: "order", length: list.length }) as number[] | undefined : undefined;
    return order ? Object.assign(list, order.map((index) => list[index])) : run(game, ...args);
  });
  for (const keyword of ["roll", "#roll_picked"]) {
    wrap(keyword, (ask, run, game, args) => {
      const seeds = seedsByResult(game, () => run(game, ...args));
      const passes = seeds.size > 0 ? ask({ kind: "check", possible: [...seeds.keys()] }) : undefined;
      if (passes === undefined) return run(game, ...args);
      return withLoadedDice(game, seeds.get(passes as boolean)!, {}, () => run(game, ...args)).result;
    });
  }
  return { ...story, commands };
}

type Run = (game: Game, ...args: Value[]) => unknown;
type Ask = (chance: Throw) => Outcome | undefined;

/** Rejects an outcome that the draw could never give. This stops even a lenient game. */
function checkedOutcome(chance: Throw, outcome: Outcome | undefined): Outcome | undefined {
  const wanted = outcome === undefined ? undefined : objection(chance, outcome);
  if (wanted) {
    throw new Runaway(`The answer ${JSON.stringify({ dice: outcome })} does not fit: chance gives ${wanted}.`);
  }
  return outcome;
}

function objection(chance: Throw, outcome: Outcome): string | false {
  if (chance.kind === "check") return !chance.possible.includes(outcome as boolean) && chance.possible.join(" or ");
  if (chance.kind === "order") {
    const sorted = Array.isArray(outcome) ? outcome.toSorted((a, b) => a - b) : [];
    const isOrder = sorted.length === chance.length && sorted.every((value, index) => value === index);
    return !isOrder && `a list of the numbers 0 to ${chance.length - 1} in any order`;
  }
  const { kind, low, high } = chance;
  const value = typeof outcome === "number" ? outcome : NaN;
  if (kind === "real") return !(value >= low && value < high) && `a number from ${low} to below ${high}`;
  return !(value >= low && value <= high && Number.isInteger(value - low)) && `a whole number from ${low} to ${high}`;
}

let loadedSeeds: number[] | undefined;

/** Seeds that give the lowest face, the highest, and some between. */
function findLoadedSeeds(): number[] {
  const tried = Array.from({ length: 4096 }, (_, seed) => {
    const state = Object.defineProperty({}, "seed", { get: () => seed, set: () => {} });
    return { seed, drawn: nextRandom({ state } as Game) };
  }).sort((a, b) => a.drawn - b.drawn);
  return [tried.at(-1)!, ...tried.filter((_, rank) => rank % Math.floor(tried.length / FACES_TRIED) === 0)]
    .map(({ seed }) => seed);
}

/** Tries a skill check on a copy of what it changes. It is empty if the check throws no dice. */
function seedsByResult(game: Game, check: () => unknown): Map<boolean, number> {
  const { host, frame, state } = game;
  const [{ effect }, { options }] = [host, frame!];
  const seeds = new Map<boolean, number>();
  host.effect = () => {};
  try {
    for (const seed of loadedSeeds ??= findLoadedSeeds()) {
      const copies = { log: [], skillChecks: structuredClone(state.skillChecks) };
      const { result, hasThrown } = withLoadedDice(game, seed, copies, check);
      frame!.options = options;
      if (hasThrown) seeds.set(Boolean(result), seed);
      if (!hasThrown || seeds.size === 2) break;
    }
  } finally {
    host.effect = effect;
  }
  return seeds;
}

/** The seed is frozen during the check, so every die shows the same face. */
function withLoadedDice(game: Game, seed: number, copies: Partial<GameState>, check: () => unknown) {
  const { state } = game;
  let hasThrown = false;
  game.state = Object.defineProperty({ ...state, ...copies }, "seed", { get: () => seed, set: () => hasThrown = true });
  try {
    return { result: check(), hasThrown };
  } finally {
    game.state = state;
  }
}
