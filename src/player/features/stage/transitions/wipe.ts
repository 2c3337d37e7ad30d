import { type Preparer, revealing, SIDES } from "./painter.ts";

export const wipe: Preparer<"wipe"> = ({ direction, softness }) =>
  revealing((progress, shown, hidden) => {
    const edge = progress * (1 + softness) * 100;
    return `linear-gradient(to ${SIDES[direction]},${shown} ${edge - softness * 100}%,${hidden} ${edge}%)`;
  });
