import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { Box, Point } from "../../../format/map/shapes.ts";

/** About how many tiles the view shows along the side of a square of its own area. */
const TILES_IN_VIEW = 15;

/** The part of the map that is in view. Its corner lies on a whole pixel of the canvas. */
export interface Camera extends Box {
  /** Pixels of the canvas for one of the map. Unless the map has a `view`, a whole number or a power of a half. */
  zoom: number;
}

/** Follows a point, stops at the map's edges, and centres a map that is smaller than the view. */
export function cameraOn(
  { grid, bounds, view }: Pick<BakedMap, "grid" | "bounds" | "view">,
  room: { width: number; height: number },
  focus: Point,
): Camera {
  const ideal = Math.sqrt(room.width * room.height / (grid.tileWidth * grid.tileHeight)) / TILES_IN_VIEW;
  const even = ideal >= 1 ? Math.round(ideal) : 2 ** Math.round(Math.log2(ideal));
  const zoom = view ? Math.min(room.width / view.width, room.height / view.height) : even;
  const { width, height } = view ?? { width: room.width / zoom, height: room.height / zoom };
  const follow = (target: number, size: number, start: number, length: number) => {
    const centred = Math.round(target * zoom) / zoom - Math.round(size * zoom / 2) / zoom;
    const edge = size > length
      ? start + (length - size) / 2
      : Math.max(start, Math.min(start + length - size, centred));
    return Math.round(edge * zoom) / zoom;
  };
  const x = follow(focus.x, width, bounds.x, bounds.width);
  return { x, y: follow(focus.y, height, bounds.y, bounds.height), width, height, zoom };
}

/** The camera of a layer that scrolls at another speed. */
export function withParallax(camera: Camera, origin: Point, factor?: Point): Camera {
  if (!factor) return camera;
  const { x, y, width, height, zoom } = camera;
  const shift = (middle: number, speed: number) => Math.round(middle * (speed - 1) * zoom) / zoom;
  const [across, down] = [shift(x + width / 2 - origin.x, factor.x), shift(y + height / 2 - origin.y, factor.y)];
  return { ...camera, x: x + across, y: y + down };
}
