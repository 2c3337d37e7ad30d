/** A map's grid, and the way from Tiled's coordinates to the drawn map's. */
import { ContentError } from "../../source/diagnostics.ts";
import type { Grid } from "../../../format/map/baked_map.ts";
import { cellOrigin } from "../../../format/map/geometry.ts";
import {
  boundsOf,
  type Box,
  cornersOf,
  type Matrix,
  type Shape,
  transformPoint,
  translation,
} from "../../../format/map/shapes.ts";
import type { Rectangle, TileMap } from "../tiled/model.ts";

export function gridOf(map: TileMap): Grid {
  const { orientation, tileWidth, tileHeight, renderOrder } = map;
  if (orientation === "oblique") throw new ContentError(map.at, "unsupported", "Oblique maps are not supported.");
  if (orientation !== "orthogonal" && !(tileWidth >= 2 && tileHeight >= 2)) {
    const message = `The map's tiles are ${tileWidth} × ${tileHeight} pixels. They must be at least 2 × 2.`;
    throw new ContentError(map.at, "unsupported", message);
  }
  const grid = { orientation, tileWidth, tileHeight };
  if (orientation === "isometric") return { ...grid, originX: Math.floor(map.height * tileWidth / 2) };
  if (orientation === "orthogonal") {
    return { ...grid, leftward: renderOrder.startsWith("left"), upward: renderOrder.endsWith("up") };
  }
  const side = orientation === "hexagonal" ? map.hexSideLength : 0;
  const staggerX = map.staggerAxis === "x";
  // Shifted lines interlock on whole pixels only if both slopes of a cell are equally long, so an odd pixel is dropped.
  const evenly = (length: number, straight: number) => Math.max(2, length - (length - straight & 1));
  return {
    orientation,
    tileWidth: evenly(tileWidth, staggerX ? side : 0),
    tileHeight: evenly(tileHeight, staggerX ? 0 : side),
    staggerX,
    staggerEven: map.staggerIndex === "even",
    side,
  };
}

/** The pixels that a rectangle of cells covers. */
export function pixelBounds(grid: Grid, { x, y, width, height }: Rectangle): Box {
  // On a staggered grid, the second line from an edge may stick out further than the first.
  const outer = (start: number, count: number) =>
    [0, 1, count - 2, count - 1].map((step) => start + Math.max(0, Math.min(count - 1, step)));
  const origins = outer(y, height).flatMap((row) => outer(x, width).map((column) => cellOrigin(grid, column, row)));
  return boundsOf(origins.flatMap((at) => cornersOf({ ...at, width: grid.tileWidth, height: grid.tileHeight })));
}

/** The four sides of a finite isometric map, whose bounds also hold empty corners. */
export function diamondEdges(grid: Grid, { orientation, infinite, width, height }: TileMap): Shape[] {
  if (orientation !== "isometric" || infinite) return [];
  const corners = cornersOf({ x: 0, y: 0, width: width * grid.tileHeight, height: height * grid.tileHeight })
    .map((corner) => transformPoint(objectProjection(grid), corner));
  return corners.map((from, index) => ({ points: [from, corners[(index + 1) % 4]] }));
}

/** Objects on an isometric map are measured along its axes, in pixels of the tile's height. */
export function objectProjection({ orientation, tileWidth, tileHeight, originX = 0 }: Grid): Matrix {
  const across = tileWidth / tileHeight / 2;
  return orientation === "isometric" ? [across, 0.5, -across, 0.5, originX, 0] : translation(0, 0);
}

/** The outline of a cell, from its origin. */
export function cellShape({ orientation, tileWidth: width, tileHeight: height, staggerX, side = 0 }: Grid): Shape {
  if (orientation === "orthogonal") return { x: 0, y: 0, width, height };
  const [flat, upright] = staggerX ? [side / 2, 0] : [0, side / 2];
  const [x, y] = [width / 2, height / 2];
  const ends = (half: number) => half ? [-half, half] : [0];
  return {
    points: [
      ...ends(flat).map((by) => ({ x: x + by, y: 0 })),
      ...ends(upright).map((by) => ({ x: width, y: y + by })),
      ...ends(flat).map((by) => ({ x: x - by, y: height })),
      ...ends(upright).map((by) => ({ x: 0, y: y - by })),
    ],
  };
}
