import { DIRECTION, revealing, SIDES, type Styler, type TransitionKind } from "./kind.ts";

export const styles: Styler<{ softness?: number }> = (progress, { direction, softness = 0.15 }) => {
  const edge = progress * (1 + softness) * 100;
  return revealing((shown, hidden) =>
    `linear-gradient(to ${SIDES[direction]},${shown} ${edge - softness * 100}%,${hidden} ${edge}%)`
  );
};

export const wipe: TransitionKind = {
  styles,
  options: { direction: DIRECTION, softness: { type: "share", about: "The width of a wipe's edge, from 0 to 1." } },
};
