/** Saves in random stories, each loaded after 1 to 10 random edits, and held against what is known to be true. */
import { FAULTS, runTrials } from "../tests/engine/save/trials.ts";
import type { Figure } from "./support/figures.ts";

const TRIALS = 10_000;

export default async function saveUpdates(): Promise<Figure[]> {
  return [...await figuresOf(2), ...await figuresOf(1)];
}

async function figuresOf(version: 1 | 2): Promise<Figure[]> {
  const trials = await runTrials(TRIALS, version);
  const row = (name: string, value: number, most?: number): Figure => {
    return {
      name: `Version ${version}: ${name}`,
      unit: "",
      value,
      target: most === undefined ? undefined : { value: most },
    };
  };
  const surviving = trials.filter(({ survives }) => survives);
  const elsewhere = surviving.filter(({ isRight }) => !isRight);
  // Version 1 holds too little to promise more than a branch that was taken.
  const isPromised = (index: number): boolean => index < (version === 1 ? 1 : 3);
  return [
    ...FAULTS.map((fault, index) =>
      row(fault, trials.filter(({ faults }) => faults.includes(fault)).length, isPromised(index) ? 0 : undefined)
    ),
    row("cases whose line survives", surviving.length),
    row("percent of those on another line", 100 * elsewhere.length / surviving.length, version === 2 ? 2 : undefined),
    row("on another line, and not told", elsewhere.filter(({ isTold }) => !isTold).length),
  ];
}
