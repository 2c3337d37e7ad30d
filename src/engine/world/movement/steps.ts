/** Works out what a step from one cell to the next would hit, without changing anything. */
import type { BakedMap, Facing, Grid } from "../../../format/map/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../../format/map/geometry.ts";
import { boundsOf, growBox, type Point } from "../../../format/map/shapes.ts";
import type { Entity } from "../entities/entity.ts";
import { overlaps, sweep } from "../geometry/collision.ts";
import { type Obstacle, placedShapes, type Space } from "../entities/space.ts";
import { DIRECTIONS } from "./touch.ts";
import type { CellPosition } from "../entities/cells.ts";

/**
 * Returns the cell that a step leads to. On an isometric map a step crosses an edge, so `up` goes up and to the right.
 */
export function neighbourOf(grid: Grid, cell: CellPosition, facing: Facing): CellPosition {
  const { x: across, y: down } = DIRECTIONS[facing];
  if (grid.orientation !== "staggered") return [cell[0] + across, cell[1] + down];
  const { x, y } = cellCentre(grid, ...cell);
  return cellAtPoint(grid, {
    x: x + (across - down) * grid.tileWidth / 2,
    y: y + (across + down) * grid.tileHeight / 2,
  });
}

/** Where the player's feet are in a cell. A picture from Tiled stands on the bottom of a square. */
export function standingPoint({ grid, player }: BakedMap, cell: CellPosition): Point {
  const { x, y } = cellCentre(grid, ...cell);
  return { x, y: player.sprites && grid.orientation === "orthogonal" ? y + grid.tileHeight / 2 + player.hitbox.y : y };
}

export function isOnMap({ grid, bounds }: BakedMap, cell: CellPosition): boolean {
  const { x, y } = cellCentre(grid, ...cell);
  return x > bounds.x && y > bounds.y && x < bounds.x + bounds.width && y < bounds.y + bounds.height;
}

/** What fills the next cell, or lies across the way to it. */
export function obstaclesOn(space: Space, from: CellPosition, to: CellPosition): Obstacle[] {
  const { grid } = space.map;
  const [start, end] = [cellCentre(grid, ...from), cellCentre(grid, ...to)];
  const move = { x: end.x - start.x, y: end.y - start.y };
  const feet = space.feetAt(end);
  // The probe is small enough to pass any corner, and large enough not to slip through a line.
  const probe = { x: start.x - 0.5, y: start.y - 0.5, width: 1, height: 1 };
  return space.obstaclesNear(growBox(boundsOf([start, end]), Math.max(feet.width, feet.height) / 2))
    .filter(({ shape }) => overlaps(feet, shape) || sweep(probe, move, shape));
}

/** The entities that are not solid and that a player in this cell stands in. */
export function areasAt(space: Space, cell: CellPosition): Entity[] {
  const feet = space.feetAt(cellCentre(space.map.grid, ...cell));
  return space.entitiesNear(feet)
    .filter((entity) => !entity.solid && placedShapes(entity).some((shape) => overlaps(feet, shape)));
}

/** The areas of one cell that do not reach into the other. */
export function areasOnlyAt(space: Space, cell: CellPosition, other: CellPosition): Entity[] {
  const shared = areasAt(space, other);
  return areasAt(space, cell).filter((entity) => !shared.includes(entity));
}

/** What a step runs into, or else what it enters. */
export function targetsOf(space: Space, from: CellPosition, to: CellPosition): Entity[] {
  const obstacles = obstaclesOn(space, from, to);
  if (obstacles.length === 0) return areasOnlyAt(space, to, from);
  return [...new Set(obstacles.flatMap(({ entity }) => entity ?? []))];
}
