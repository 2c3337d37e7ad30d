/** A cell's id is its symbol and its place. So a save keeps the drawing that it knew, to follow cells through edits. */
import type { BakedMap } from "../../../../format/map/baked_map.ts";
import type { Game } from "../../../game.ts";
import type { MapState } from "../../state.ts";
import { followEdits } from "./follow.ts";

/** In characters. A longer drawing would weigh on every save, so its cells are known by their place alone. */
const MAX_DRAWING = 20_000;

export function updateDrawing(game: Game, saved: MapState, { ascii, grid }: BakedMap): void {
  const drawing = ascii && JSON.stringify([ascii.templates.map(({ code }) => code), ascii.rows]);
  if (drawing && saved.drawing && saved.drawing !== drawing) followEdits(game, saved, grid, drawing);
  if (drawing && drawing.length <= MAX_DRAWING) saved.drawing = drawing;
  else delete saved.drawing;
}
