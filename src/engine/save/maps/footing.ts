/** Sees to it that the player of a loaded save stands in the room, and not in a wall or outside. */
import type { BakedMap, BakedObject } from "../../../format/map/baked_map.ts";
import {
  boundsOf,
  type Box,
  boxesMeet,
  cornersOf,
  growBox,
  moveShape,
  type Point,
} from "../../../format/map/shapes.ts";
import { visitPatches } from "../../../format/map/signature/features.ts";
import { cellsAround, surroundingsOf } from "../../../format/map/signature/patches.ts";
import { own } from "../../values/records.ts";
import { type Space, startingSpace } from "../../world/entities/space.ts";
import { overlaps } from "../../world/geometry/collision.ts";
import { movePlaces } from "../../world/relocate.ts";
import { type MapState, RESCUE_TILES, type WorldState } from "../../world/state.ts";

/** An area that takes more steps than this to search is taken for a part of the game. */
const MAX_STEPS = 30_000;

/** Tiles are the floor of a map if they cover this much of the box around them. */
const FLOOR_SHARE = 0.75;

/** Returns whether the player could stay where they were, or within a few tiles of it. */
export function fitFooting(
  world: WorldState,
  saved: MapState,
  map: BakedMap,
  mayBeEdited: boolean,
): boolean {
  // `loadMap` has replaced the cells, so the baked map says nothing about them.
  if (saved.parts.size) return true;
  const player = world.player!;
  const space = spaceOf(saved, map);
  const room = map.movement && isClearOfWalls(space, player) ? player : space.freeNear(player, RESCUE_TILES);
  const isFamiliar = saved.surroundings?.some(Boolean) && `${saved.surroundings}` === `${surroundingsOf(map, player)}`;
  // The walls of an ASCII map are entities, which a game may take away.
  if (room && (!mayBeEdited || isFamiliar || map.ascii)) return true;
  // What the player touches is the only landmark of a save without a signature.
  const touched = saved.signature ? [] : player.touching.flatMap((id) => {
    const object = map.objects.find((object) => object.id === id);
    return object && saved.entities[id] === undefined ? boxOf(object) : [];
  });
  const isInRoom = (point: Point): boolean =>
    touched.every((box) => boxesMeet(growBox(box, map.grid.tileWidth), space.feetAt(point))) &&
    !isShutOut(space, point);
  if (room && isInRoom(room)) return !isOffGround(saved, map, player);

  const movedBy = ({ x, y }: Point) => (point: Point): Point => ({ x: point.x + x, y: point.y + y });
  const fits = (point: Point): boolean => space.isFree(point) && isInRoom(point);
  const margin = saved.signature || map.ascii ? undefined : marginsOf(map).find((by) => fits(movedBy(by)(player)));
  if (margin) {
    movePlaces(world, saved, [map.grid, map.grid], movedBy(margin));
    return false;
  }
  const beside = touched[0] && space.freeNear(middleOf(touched[0]), RESCUE_TILES);
  const { x, y } = beside || (own(map.entries, player.entry ?? "") ?? map.start);
  // The player has not walked into what lies there, so a door does not send them on.
  Object.assign(player, { x, y, touching: space.entitiesNear(space.feetAt({ x, y })).map(({ id }) => id) });
  world.queue = world.queue.filter(([kind]) => kind !== "step" && kind !== "stage");
  return false;
}

const boxOf = (object: BakedObject): Box => moveShape(object.box, object);
const middleOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The map with its objects where the save has them. It runs none of the game's code. */
function spaceOf({ entities }: MapState, map: BakedMap): Space {
  const space = startingSpace(map);
  for (const entity of space.entities) {
    const fields = entities[entity.id];
    if (fields === null) space.takeOff(entity);
    for (const key of ["x", "y", "solid", "hidden"] as const) {
      if (typeof fields?.[key] === typeof entity[key]) Object.assign(entity, { [key]: fields![key] });
    }
  }
  return space;
}

function isClearOfWalls(space: Space, point: Point): boolean {
  const feet = space.feetAt(point);
  return overlaps(feet, space.map.bounds) && !space.wallsNear(feet).some((wall) => overlaps(feet, wall));
}

/** Whether walls part a point from every entry point, neighbouring map and object that does anything. */
function isShutOut(space: Space, from: Point): boolean {
  const { start, entries, neighbours = [], player: { hitbox } } = space.map;
  const size = Math.min(hitbox.width, hitbox.height);
  const goals = [
    ...[start, ...Object.values(entries)].map((at) => space.feetAt(at)),
    ...neighbours.map(({ bounds }) => growBox(bounds, size)),
  ];
  const active = new Set(
    space.map.objects.filter((one) => one.key || one.class || one.labels || one.properties).map(({ id }) => id),
  );
  const reached = new Map([["0,0", [0, 0]]]);
  for (const [column, row] of reached.values()) {
    const at = { x: from.x + column * size, y: from.y + row * size };
    const spot = growBox({ ...at, width: 0, height: 0 }, size / 2);
    const isAtGoal = goals.some((goal) => boxesMeet(goal, spot)) ||
      space.entitiesNear(spot, ({ id }) => active.has(id)).length > 0;
    if (isAtGoal || reached.size > MAX_STEPS) return false;
    for (const [across, down] of [[1, 0], [0, 1], [-1, 0], [0, -1]]) {
      const next = [column + across, row + down];
      if (reached.has(`${next}`)) continue;
      // A thin line passes wherever the player's feet could, and through no wall.
      const line = growBox(boundsOf([at, { x: at.x + across * size, y: at.y + down * size }]), size / 100);
      if (!space.wallsNear(line).some((wall) => overlaps(line, wall))) reached.set(`${next}`, next);
    }
  }
  return true;
}

/** Whether the player stands on no tile, though they did, or beyond all tiles if the save cannot tell. */
function isOffGround({ surroundings }: MapState, map: BakedMap, player: Point): boolean {
  if (cellsAround(map, player).at(0, 0)) return false;
  if (surroundings) return Boolean(surroundings[0]);
  const tiles = tileBounds(map);
  const holds = (point: Point): boolean => Boolean(tiles && boxesMeet(tiles, { ...point, width: 0, height: 0 }));
  // Where tiles are only scattered, as walls on a bare background are, the player may walk anywhere.
  let count = 0;
  visitPatches(map, () => count++);
  const isFloor = tiles && count * map.grid.tileWidth * map.grid.tileHeight >= tiles.width * tiles.height * FLOOR_SHARE;
  return Boolean(isFloor) && holds(map.start) && !holds(player);
}

function tileBounds(map: BakedMap): Box | undefined {
  const { tileWidth, tileHeight } = map.grid;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  visitPatches(map, (_, { x, y }) => {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  });
  if (left > right) return undefined;
  return {
    x: left - tileWidth / 2,
    y: top - tileHeight / 2,
    width: right - left + tileWidth,
    height: bottom - top + tileHeight,
  };
}

/** Most rooms are drawn from the map's corner, so a resize has likely added the space before the first tile or wall. */
function marginsOf(map: BakedMap): Point[] {
  const corners = [tileBounds(map), map.walls.length > 0 ? boundsOf(map.walls.flatMap(cornersOf)) : undefined];
  return corners.flatMap((corner) => corner && (corner.x > 0 || corner.y > 0) ? corner : []);
}
