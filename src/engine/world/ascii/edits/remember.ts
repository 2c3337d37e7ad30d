/** A cell's id is its symbol and its place. So a save keeps the drawing that it knew, to follow cells through edits. */
import type { BakedMap } from "../../../../format/map/baked_map.ts";
import type { GameState } from "../../../state.ts";
import type { MapState } from "../../state.ts";
import { followEdits } from "./follow.ts";

/** In characters. A longer drawing would weigh on every save, so its cells follow the map's landmarks instead. */
const MAX_DRAWING = 20_000;

/** Returns false if the player's new place is a guess. */
export function updateDrawing(state: GameState, saved: MapState, { ascii, grid }: BakedMap): boolean {
  const drawing = ascii && JSON.stringify([ascii.templates.map(({ code }) => code), ascii.rows]);
  const isSure = !drawing || !saved.drawing || saved.drawing === drawing || followEdits(state, saved, grid, drawing);
  if (drawing && drawing.length <= MAX_DRAWING) saved.drawing = drawing;
  else delete saved.drawing;
  return isSure;
}
