/** A cell's id is its symbol and its place. So a save keeps the drawing that it knew, to follow cells through edits. */
import type { BakedMap } from "../../../../format/map/baked_map.ts";
import type { Game } from "../../../game.ts";
import { NotLoaded } from "../../../interpreter/resources.ts";
import type { MapState } from "../../state.ts";

/** In characters. A longer drawing would weigh on every save, so its cells are known by their place alone. */
const MAX_DRAWING = 20_000;

/** Few players have a save from before an edit, so only they fetch this. */
let edits: typeof import("./follow.ts") | undefined;

export function updateDrawing(game: Game, saved: MapState, { ascii, grid }: BakedMap): void {
  const drawing = ascii && JSON.stringify([ascii.templates.map(({ code }) => code), ascii.rows]);
  if (drawing && saved.drawing && saved.drawing !== drawing) {
    if (!edits) throw new NotLoaded("", async () => edits = await import("./follow.ts"));
    edits.followEdits(game, saved, grid, drawing);
  }
  if (drawing && drawing.length <= MAX_DRAWING) saved.drawing = drawing;
  else delete saved.drawing;
}
