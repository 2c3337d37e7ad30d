import { DIRECTION, revealing, SIDES, type Styler, type TransitionKind } from "./kind.ts";

export const styles: Styler<{ bars?: number }> = (progress, { direction, bars = 10 }) => {
  const bar = 100 / bars;
  return revealing((shown, hidden) =>
    `repeating-linear-gradient(to ${SIDES[direction]},${shown} 0 ${progress * bar}%,${hidden} 0 ${bar}%)`
  );
};

export const shutter: TransitionKind = {
  styles,
  options: { direction: DIRECTION, bars: { type: "count", about: "How many bars a shutter has." } },
};
