/** Tracks how close each condition has come to the result that it has not had yet. */
import type { Game } from "../../engine/game.ts";
import type { Command, Story } from "../../engine/host.ts";
import type { Value } from "../../engine/state.ts";

export interface Condition {
  result: boolean;
  /** The smallest distance so far. It is 0 once the condition has been both true and false. */
  distance: number;
}

type Measure = (args: Value[], result: boolean) => number;

const gap: Measure = ([a, b]) => {
  if (typeof a !== "string" || typeof b !== "string") return Math.abs(Number(a ?? 0) - Number(b ?? 0)) || 0;
  let differences = Math.abs(a.length - b.length);
  for (let at = Math.min(a.length, b.length); at-- > 0;) if (a[at] !== b[at]) differences++;
  return differences;
};
const agreeing: Measure = (args, result) => args.filter((value) => Boolean(value) === result).length;

const MEASURES: Record<string, Measure> = {
  ...Object.fromEntries(["==", "!=", "<", ">", "<=", ">="].map((keyword) => [keyword, gap])),
  "&&": agreeing,
  "||": agreeing,
  "#if": () => 0,
};

/**
 * `nearer` is called when a condition is first evaluated, and whenever it comes closer to its other result than before.
 */
export function withConditions(story: Story, lineNumber: () => number, nearer: (condition: Condition) => void): Story {
  const commands = { ...story.commands };
  const conditions = new Map<number, Condition>();
  for (const [keyword, measure] of Object.entries(MEASURES)) {
    const run = commands[keyword] as ((game: Game, ...args: Value[]) => unknown) | undefined;
    if (!run) continue;
    commands[keyword] = ((game: Game, ...args: Value[]): unknown => {
      const key = lineNumber() * 1024 + game.frame!.step;
      const value = run(game, ...args);
      const result = Boolean(keyword === "#if" ? args[0] : value);
      const known = conditions.get(key) ?? conditions.set(key, { result, distance: Infinity }).get(key)!;
      if (known.result !== result) known.distance = 0;
      if (known.distance === 0 || args.some((arg) => typeof arg === "object")) return value;
      const distance = 1 + measure(args, result);
      if (distance < known.distance) nearer(Object.assign(known, { distance }));
      return value;
    }) as Command;
  }
  return { ...story, commands };
}
