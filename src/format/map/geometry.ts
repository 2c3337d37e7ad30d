/** Where cells lie and where their tiles are drawn, in all four orientations. */
import type { BakedTile, Grid } from "./baked_map.ts";
import { FLIP_DIAGONAL, FLIP_HORIZONTAL, FLIP_VERTICAL, TURN_120 } from "./cells.ts";
import { type Box, compose, type Matrix, type Point, rotation } from "./shapes.ts";

/** The top left of a cell's bounding box. */
export function cellOrigin(grid: Grid, column: number, row: number): Point {
  const { orientation, tileWidth, tileHeight, originX = 0 } = grid;
  if (orientation === "orthogonal") return { x: column * tileWidth, y: row * tileHeight };
  if (orientation === "isometric") {
    return { x: originX + (column - row - 1) * tileWidth / 2, y: (column + row) * tileHeight / 2 };
  }
  const pitch = pitchOf(grid);
  return grid.staggerX
    ? { x: column * pitch.x, y: (row + (isShifted(grid, column) ? 0.5 : 0)) * pitch.y }
    : { x: (column + (isShifted(grid, row) ? 0.5 : 0)) * pitch.x, y: row * pitch.y };
}

/** The distance between columns and between rows, on any grid but an isometric one. */
function pitchOf({ orientation, tileWidth, tileHeight, staggerX, side = 0 }: Grid): Point {
  if (orientation === "orthogonal") return { x: tileWidth, y: tileHeight };
  return staggerX ? { x: (tileWidth + side) >> 1, y: tileHeight } : { x: tileWidth, y: (tileHeight + side) >> 1 };
}

function isShifted(grid: Grid, line: number): boolean {
  return (line & 1) === (grid.staggerEven ? 0 : 1);
}

/** Visits, in drawing order, every cell that meets an area, and some around it. */
export function forEachCell(grid: Grid, area: Box, visit: (column: number, row: number) => void): void {
  if (grid.orientation === "isometric") return forEachDiamond(grid, area, visit);
  const pitch = pitchOf(grid);
  const spare = grid.orientation === "orthogonal" ? 0 : 1;
  const left = Math.floor(area.x / pitch.x) - spare;
  const top = Math.floor(area.y / pitch.y) - spare;
  const right = Math.floor((area.x + area.width) / pitch.x);
  const bottom = Math.floor((area.y + area.height) / pitch.y);
  for (let line = top; line <= bottom; line++) {
    const row = grid.upward ? top + bottom - line : line;
    if (grid.staggerX) {
      const firstHigh = isShifted(grid, left) ? 1 : 0;
      for (let column = left + firstHigh; column <= right; column += 2) visit(column, row);
      for (let column = left + 1 - firstHigh; column <= right; column += 2) visit(column, row);
    } else {
      for (let column = left; column <= right; column++) visit(grid.leftward ? left + right - column : column, row);
    }
  }
}

function forEachDiamond(grid: Grid, area: Box, visit: (column: number, row: number) => void): void {
  const { tileWidth, tileHeight, originX = 0 } = grid;
  // On the screen, column + row counts half cells downwards, and column - row half cells to the right.
  const left = Math.floor((area.x - originX) * 2 / tileWidth) - 1;
  const right = Math.floor((area.x + area.width - originX) * 2 / tileWidth) + 1;
  const bottom = Math.floor((area.y + area.height) * 2 / tileHeight);
  for (let sum = Math.floor(area.y * 2 / tileHeight) - 1; sum <= bottom; sum++) {
    for (let difference = left + (left + sum & 1); difference <= right; difference += 2) {
      visit((sum + difference) / 2, (sum - difference) / 2);
    }
  }
}

/** Returns the matrix that places a tile, relative to the origin of its cell. */
export function tileMatrix(grid: Grid, tile: Omit<BakedTile, "page" | "x" | "y">, flips: number): Matrix {
  const { offset, fit } = tile;
  const [width, height] = fit ? [grid.tileWidth, grid.tileHeight] : [tile.width, tile.height];
  let [scaleX, scaleY] = [width / tile.width, height / tile.height];
  if (fit === "contain") scaleX = scaleY = Math.min(scaleX, scaleY);
  const signX = flips & FLIP_HORIZONTAL ? -1 : 1;
  const signY = flips & FLIP_VERTICAL ? -1 : 1;
  const hexagonal = grid.orientation === "hexagonal";
  const swapped = !hexagonal && flips & FLIP_DIAGONAL;
  let turn: Matrix = swapped ? [0, signY, signX, 0, 0, 0] : [signX, 0, 0, signY, 0, 0];
  if (hexagonal) turn = compose(rotation((flips & FLIP_DIAGONAL ? 60 : 0) + (flips & TURN_120 ? 120 : 0)), turn);
  // The tile turns about its middle, and then stands on the bottom left of the cell.
  turn[4] = (swapped ? height : width) / 2 + (offset?.x ?? 0) * scaleX;
  turn[5] = grid.tileHeight - (swapped ? width : height) / 2 + (offset?.y ?? 0) * scaleY;
  return compose(turn, [scaleX, 0, 0, scaleY, -tile.width * scaleX / 2, -tile.height * scaleY / 2]);
}

/** The middle of a cell. */
export function cellCentre(grid: Grid, column: number, row: number): Point {
  const { x, y } = cellOrigin(grid, column, row);
  return { x: x + grid.tileWidth / 2, y: y + grid.tileHeight / 2 };
}

/** The cell that holds a point. */
export function cellAtPoint(grid: Grid, { x, y }: Point): [column: number, row: number] {
  const { orientation, tileWidth, tileHeight, staggerX, side = 0 } = grid;
  if (orientation === "orthogonal") return [Math.floor(x / tileWidth), Math.floor(y / tileHeight)];
  let [cell, least]: [[number, number], number] = [[0, 0], Infinity];
  forEachCell(grid, { x, y, width: 0, height: 0 }, (column, row) => {
    const centre = cellCentre(grid, column, row);
    const [across, down] = [Math.abs(x - centre.x) / tileWidth, Math.abs(y - centre.y) / tileHeight];
    // How far the cell must grow to reach the point. A diamond is a hexagon without a straight side.
    const [flat, pointed, straight] = staggerX ? [down, across, side / tileWidth] : [across, down, side / tileHeight];
    const size = Math.max(flat, pointed + flat * (1 - straight));
    if (size < least) [cell, least] = [[column, row], size];
  });
  return cell;
}
