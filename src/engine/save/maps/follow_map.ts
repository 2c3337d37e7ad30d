/** Moves what a save holds of one map to where that part of the map is today. */
import { cellId, MAX_SIDE } from "../../../format/map/ascii_map.ts";
import { type BakedMap, type Grid, mapKey } from "../../../format/map/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../../format/map/geometry.ts";
import { readSignature, type Signature } from "../../../format/map/signature/signature.ts";
import type { Game } from "../../game.ts";
import type { GameState } from "../../state.ts";
import { own } from "../../values/records.ts";
import { sign } from "../../world/live_map.ts";
import { isPlayerOn, movePlaces, placesIn, renumberCells } from "../../world/relocate.ts";
import type { MapState, WorldState } from "../../world/state.ts";
import { worldSystem } from "../../world/system.ts";
import { findShift, scaleBetween, type Shift } from "./find_shift.ts";
import { fitFooting } from "./footing.ts";

const CELLS_OF_SYMBOL = MAX_SIDE ** 2;

/** The player's map, and those others that may have changed and on which the save holds a place. */
export function mapsToFollow(game: Game, world: WorldState): string[] {
  const names = Object.entries(world.maps).filter(([name, saved]) => {
    if (!game.resources.exists(mapKey(name))) return false;
    if (isPlayerOn(world, saved)) return true;
    if (!saved.signature || saved.fileHash === game.story.resources[mapKey(name)]) return false;
    // The cells of a map that has its drawing are followed when the player comes back.
    const holdsCells = !saved.drawing && Object.keys(saved.entities).some((id) => +id >= CELLS_OF_SYMBOL);
    return holdsCells || placesIn(saved).length > 0;
  }).map(([name]) => name);
  // They are fetched side by side. A failure shows when its map is asked for.
  for (const name of names) game.resources.load(mapKey(name));
  return names;
}

/** Returns whether the result is sure. */
export function followMap(game: Game, state: GameState, name: string): boolean {
  const world = state.world!;
  const [saved, map] = [own(world.maps, name)!, game.resource<BakedMap>(mapKey(name))];
  const [before, today] = [readSignature(saved.signature), readSignature(map.signature)];
  const isEdited = before && today && before.revision !== today.revision;
  let isSure = !isEdited || shiftState(state, saved, before, map);
  for (const part of worldSystem(game).parts) if (part.adapt?.(state, saved, map) === false) isSure = false;
  if (isPlayerOn(world, saved) && !fitFooting(world, saved, map, !before || Boolean(isEdited))) isSure = false;
  sign(game, name, saved, map);
  return isSure;
}

function shiftState(state: GameState, saved: MapState, before: Signature, map: BakedMap): boolean {
  const world = state.world!;
  const [tileWidth, tileHeight, originX] = before.sizes;
  const grids: [Grid, Grid] = [{ ...map.grid, tileWidth, tileHeight, originX }, map.grid];
  // A drawing is followed row by row afterwards, and cells that `loadMap` has made do not move with the map's own.
  if (map.ascii && (saved.drawing || saved.parts.size)) {
    movePlaces(world, saved, grids, scaleBetween(before, map));
    return true;
  }
  const { player } = world;
  const standpoint = isPlayerOn(world, saved) ? { ...player!, surroundings: saved.surroundings ?? [] } : undefined;
  const shift = findShift(before, map, standpoint);
  movePlaces(world, saved, grids, shift.move, map.objects);
  if (map.ascii) renumberCells(state, saved, (id) => shiftedCellId(id, map, grids, shift));
  return shift.isSure;
}

function shiftedCellId(id: number, { ascii }: BakedMap, [before, after]: [Grid, Grid], shift: Shift) {
  const template = ascii!.templates.find(({ code }) => code === Math.floor(id / CELLS_OF_SYMBOL));
  if (!template || !Number.isInteger(id)) return undefined;
  const from = cellCentre(before, id % MAX_SIDE, Math.floor(id / MAX_SIDE) % MAX_SIDE);
  const [column, row] = cellAtPoint(after, shift.move(from));
  return column >= 0 && row >= 0 ? cellId(template, column, row) : undefined;
}
