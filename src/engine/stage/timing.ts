/** How a change of the stage is shown, and waited for. */
import { type Easing, EASINGS } from "../../format/config/stage.ts";
import { expectOneOf, expectString, quote } from "../values/expect.ts";
import type { Game } from "../game.ts";
import { transitionOf } from "./names.ts";
import { newStage, type Stage, type StageChange } from "./state.ts";

/** The last arguments of a command. The compiler adds `alongside` for `meanwhile`. */
export type Timing = [ms?: number, easing?: Easing, alongside?: boolean];

export const stageOf = ({ state }: Game): Stage => state.stage ??= newStage();

export function atLeast(least: number, value: number): number {
  if (Number.isFinite(value) && value >= least) return value;
  throw new Error(`Expected a number${least > -Infinity ? ` of ${least} or more` : ""}, but got ${quote(value)}.`);
}

/** Sends the effect, and waits for it. It throws on a bad argument, so call it before the state changes. */
export function animate(game: Game, change: StageChange, usualMs: number, timing: Timing): void {
  const [ms = usualMs, easing = "ease-in-out", alongside] = timing;
  expectOneOf(easing, EASINGS);
  if (atLeast(0, ms) === 0) return;
  const stage = stageOf(game);
  const end = game.state.playTime + ms;
  game.host.effect({ type: "stage", ms, easing, ...change });
  if (alongside) stage.busyUntil = Math.max(stage.busyUntil, end);
  else {
    game.state.pause = { kind: "timer", ms, skippable: true };
    // Animations that would end during this wait count as finished after it, even if the player skips the wait.
    if (stage.busyUntil <= end) stage.busyUntil = 0;
  }
}

type Swap<Change = StageChange> = Change extends { transition: unknown } ? Omit<Change, "transition"> : never;

/** As `animate`, for a picture that comes, goes or changes. */
export function swap(game: Game, change: Swap, name: string | undefined, [ms, easing, alongside]: Timing): void {
  const transition = transitionOf(game.config, expectString(name ?? "fade"));
  const timing: Timing = [name === "cut" ? 0 : ms, easing ?? transition.easing ?? "linear", alongside];
  animate(game, { ...change, transition }, transition.ms ?? 500, timing);
}

export function waitForAll(game: Game): void {
  const stage = stageOf(game);
  const ms = stage.busyUntil - game.state.playTime;
  stage.busyUntil = 0;
  if (ms > 0) game.state.pause = { kind: "timer", ms, skippable: true };
}
