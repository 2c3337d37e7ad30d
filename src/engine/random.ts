import type { Game } from "./game.ts";

/** A number from 0 up to 1, by the Mulberry32 generator. Its state is saved, so a load repeats the dice. */
export function nextRandom({ state }: { state: { seed: number } }): number {
  state.seed = (state.seed + 0x6d2b79f5) | 0;
  let bits = Math.imul(state.seed ^ (state.seed >>> 15), state.seed | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
}

/** A whole number from 0 up to, and not including, `count`. */
export function randomBelow(game: Game, count: number): number {
  return Math.floor(nextRandom(game) * count);
}
