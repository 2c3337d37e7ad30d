import { type Preparer, revealing, SIDES } from "./painter.ts";

export const shutter: Preparer<"shutter"> = ({ direction, bars }) =>
  revealing((progress, shown, hidden) => {
    const bar = 100 / bars;
    return `repeating-linear-gradient(to ${SIDES[direction]},${shown} 0 ${progress * bar}%,${hidden} 0 ${bar}%)`;
  });
