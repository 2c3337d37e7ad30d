import type { Game } from "../../game.ts";
import { worldSystem } from "../system.ts";

const made = new WeakMap<Game, object>();

/** Builds the `world` object of authors' handlers from what each part adds to it. */
export function worldApi(game: Game): object {
  let api = made.get(game);
  if (!api) {
    made.set(game, api = {});
    for (const part of worldSystem(game).parts) {
      Object.defineProperties(api, Object.getOwnPropertyDescriptors(part.api?.(game) ?? {}));
    }
  }
  return api;
}
