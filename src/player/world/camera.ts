import type { BakedMap } from "../../format/baked_map.ts";
import type { Box, Point } from "../../format/shapes.ts";

/** About how many tiles the view shows along the side of a square of its own area. */
const TILES_IN_VIEW = 15;

/** The part of the map that is in view. Its corner lies on a whole pixel of the canvas. */
export interface Camera extends Box {
  /** Pixels of the canvas for one of the map: a whole number or a power of a half, so that tiles meet exactly. */
  zoom: number;
}

/** Follows a point, stops at the map's edges, and centres a map that is smaller than the view. */
export function cameraOn(
  { grid, bounds }: Pick<BakedMap, "grid" | "bounds">,
  canvas: { width: number; height: number },
  focus: Point,
): Camera {
  const ideal = Math.sqrt(canvas.width * canvas.height / (grid.tileWidth * grid.tileHeight)) / TILES_IN_VIEW;
  const zoom = ideal >= 1 ? Math.round(ideal) : 2 ** Math.round(Math.log2(ideal));
  const [width, height] = [canvas.width / zoom, canvas.height / zoom];
  const follow = (target: number, view: number, start: number, length: number) => {
    const centred = Math.round(target * zoom) / zoom - Math.round(view * zoom / 2) / zoom;
    const edge = view > length
      ? start + (length - view) / 2
      : Math.max(start, Math.min(start + length - view, centred));
    return Math.round(edge * zoom) / zoom;
  };
  const x = follow(focus.x, width, bounds.x, bounds.width);
  return { x, y: follow(focus.y, height, bounds.y, bounds.height), width, height, zoom };
}
