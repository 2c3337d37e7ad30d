/**
 * The camera of an ASCII map. It moves a whole screen at a time, or follows once the player leaves a box in the middle.
 */
import { cellAtPoint } from "../../../format/map/geometry.ts";
import type { Point } from "../../../format/map/shapes.ts";
import type { LiveMap } from "../live_map.ts";
import type { KeptAscii } from "./templates.ts";

/** The cell in the top left corner of the screen. Absent where the usual camera follows the player. */
export function cornerOf(live: LiveMap): Point | undefined {
  const { ascii, grid, view, bounds, movement } = live.map;
  if (!ascii || !view || !movement) return undefined;
  const [column, row] = cellAtPoint(grid, live.player);
  const { x = 0, y = 0 } = (live.kept as KeptAscii).corner ?? {};
  const along = (at: number, before: number, screen: number, length: number, box?: number): number => {
    const start = box
      ? Math.max(at + 1 - (screen + box) / 2, Math.min(at - (screen - box) / 2, before))
      : Math.floor(at / screen) * screen;
    return Math.max(0, Math.min(start, length - screen));
  };
  return {
    x: along(column, x, view.width / grid.tileWidth, bounds.width / grid.tileWidth, ascii.camera?.width),
    y: along(row, y, view.height / grid.tileHeight, bounds.height / grid.tileHeight, ascii.camera?.height),
  };
}

export function focusOf(live: LiveMap): Point | undefined {
  const [corner, { grid, view }] = [cornerOf(live), live.map];
  return corner && { x: corner.x * grid.tileWidth + view!.width / 2, y: corner.y * grid.tileHeight + view!.height / 2 };
}
