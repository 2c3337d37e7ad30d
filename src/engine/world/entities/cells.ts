/** Where things are, counted in cells. */
import { cellAtPoint, cellOrigin } from "../../../format/map/geometry.ts";
import type { Point } from "../../../format/map/shapes.ts";
import { screenOf } from "../camera.ts";
import { type Entity, mapOf, PLACEMENT } from "./entity.ts";
import type { LiveMap } from "../live_map.ts";

export type CellPosition = [column: number, row: number];

/** How long a step from cell to cell is shown, in milliseconds. */
export const GLIDE_MS = 130;

/** A tall entity belongs to the cell that its foot is in. */
function footOf(entity: Entity): Point {
  const { baked: { box }, space: { map: { grid } } } = entity[PLACEMENT];
  return {
    x: entity.x + box.x + box.width / 2,
    y: entity.y + box.y + box.height - Math.min(box.height, grid.tileHeight) / 2,
  };
}

export function cellOf(entity: Entity): CellPosition {
  return cellAtPoint(mapOf(entity).map.grid, footOf(entity));
}

/** The entities that stand in a cell, hidden ones aside. */
export function entitiesIn(live: LiveMap, cell: CellPosition): Entity[] {
  const { grid } = live.map;
  return live.entitiesNear({ ...cellOrigin(grid, ...cell), width: grid.tileWidth, height: grid.tileHeight })
    .filter((entity) => `${cellOf(entity)}` === `${cell}`);
}

/** The symbol of an ASCII map's template. */
export function symbolOf(entity: Entity): string | undefined {
  const { baked, space } = entity[PLACEMENT];
  return space.map.ascii && baked.properties?.symbol as string | undefined;
}

/** A cell of an ASCII map holds one symbol, so one that moves there replaces it. */
export function moveToCell(entity: Entity, column: number, row: number): void {
  if (!Number.isFinite(column + row)) throw new Error(`Expected a column and a row, not ${column} and ${row}.`);
  const live = mapOf(entity);
  if (entity[PLACEMENT].isGone) return;
  for (const other of symbolOf(entity) ? entitiesIn(live, [column, row]) : []) {
    if (other !== entity && symbolOf(other)) live.remove(other);
  }
  const { grid } = live.map;
  const [from, to] = [cellOrigin(grid, ...cellOf(entity)), cellOrigin(grid, column, row)];
  entity[PLACEMENT].glide = { from: { x: entity.x, y: entity.y }, start: live.world.time, ms: GLIDE_MS };
  entity.x += to.x - from.x;
  entity.y += to.y - from.y;
}

export function isOnScreen(entity: Entity): boolean {
  const [{ x, y }, screen] = [footOf(entity), screenOf(mapOf(entity))];
  return !entity[PLACEMENT].isGone &&
    x >= screen.x && y >= screen.y && x < screen.x + screen.width && y < screen.y + screen.height;
}
