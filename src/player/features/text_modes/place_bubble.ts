import type { Box } from "../../../format/map/shapes.ts";

/** Pixels between the bubble and what it points at. */
const GAP = 14;
/** The tail keeps this far from the round corners. */
const CORNER = 26;

export interface Placement {
  /** From the corner of the room. */
  x: number;
  y: number;
  /** From the bubble's left edge. */
  tail: number;
  side: "above" | "below" | "none";
}

const clamp = (value: number, least: number, most: number): number =>
  Math.round(Math.max(least, Math.min(most, value)));

/** Above the target, or below if there is more room there, and never outside. Without a target, at the bottom. */
export function placeBubble(room: Box, { width, height }: Pick<Box, "width" | "height">, target?: Box): Placement {
  const middle = target ? target.x + target.width / 2 - room.x : room.width / 2;
  const top = target ? target.y - room.y - GAP : room.height;
  const bottom = top + (target?.height ?? 0) + 2 * GAP;
  const isAbove = top >= height || top > room.height - bottom;
  const x = clamp(middle - width / 2, 0, room.width - width);
  return {
    x,
    y: clamp(isAbove ? top - height : bottom, 0, room.height - height),
    tail: clamp(middle - x, CORNER, width - CORNER),
    side: !target ? "none" : isAbove ? "above" : "below",
  };
}
