/** Rewrites the places and the ids that the state holds for one map, after an edit has moved them. */
import type { BakedObject, Grid } from "../../format/map/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../format/map/geometry.ts";
import type { Point } from "../../format/map/shapes.ts";
import type { GameState } from "../state.ts";
import { FIRST_MADE_ID, type MapState, type WorldState } from "./state.ts";

export function isPlayerOn({ player, maps }: WorldState, saved: MapState): boolean {
  return Boolean(player && maps[player.map] === saved);
}

/** The camera, and the entities that were moved or made. One that moved along one axis has only that coordinate. */
export function placesIn({ entities, made, parts }: MapState): Partial<Point>[] {
  // The entity with this id is the level itself, which stands nowhere.
  const { [FIRST_MADE_ID]: _level, ...placed } = entities;
  return ([...Object.values(placed), ...Object.values(made), parts.camera] as (Partial<Point> | undefined)[])
    .filter((place): place is Partial<Point> => typeof (place?.x ?? place?.y) === "number");
}

/** Moves those places, the player, and the cells of a turn that is half done. */
export function movePlaces(
  world: WorldState,
  saved: MapState,
  [before, after]: [Grid, Grid],
  move: (point: Point) => Point,
  objects: BakedObject[] = [],
): void {
  const isHere = isPlayerOn(world, saved);
  // An entity that has moved along one axis is still level with its object on the other.
  const starts = new Map<unknown, Point>(objects.map((object) => [saved.entities[object.id], object]));
  for (const place of [...placesIn(saved), ...isHere ? [world.player!] : []]) {
    const start = starts.get(place);
    const { x, y } = move({ x: place.x ?? start?.x ?? 0, y: place.y ?? start?.y ?? 0 });
    if (place.x !== undefined) place.x = x;
    if (place.y !== undefined) place.y = y;
  }
  const turn = isHere ? world.queue.filter(([kind]) => kind === "stage" || kind === "step") : [];
  // The stages of a turn share their cells, and each must move only once.
  for (const cell of new Set(turn.flat().filter(Array.isArray) as number[][])) {
    Object.assign(cell, cellAtPoint(after, move(cellCentre(before, cell[0], cell[1]))));
  }
}

/** Gives the cells of an ASCII map their new ids. The state of a cell that has none is dropped. */
export function renumberCells(state: GameState, saved: MapState, newId: (id: number) => number | undefined): void {
  const world = state.world!;
  const kept = Object.entries(saved.entities).filter(([id]) => +id < 0 || newId(+id) !== undefined);
  saved.entities = Object.fromEntries(kept.map(([id, fields]) => [newId(+id) ?? id, fields]));
  const { player, queue, timers } = world;
  // Labels, tasks and fields hold ids as plain numbers, which are too large to be taken for a count.
  const holders = new Set<object>([saved.entities, saved.made, saved.parts]);
  if (isPlayerOn(world, saved)) holders.add([player!.touching, queue, timers, state.stack]);
  for (const holder of holders) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === "number") (holder as Record<string, unknown>)[key] = newId(value) ?? value;
      else if (typeof value === "object" && value) holders.add(value);
    }
  }
}
