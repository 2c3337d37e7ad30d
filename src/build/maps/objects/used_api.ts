/** A player gets only as much of the world's API as the game's code names. */
import type { Game } from "../../../engine/game.ts";
import * as api from "../../../engine/world/api.ts";
import gameApi from "../../../engine/world/ascii/game_api.ts";
import worldFunctions from "../../../engine/adapters/twilioquest.ts";
import type { Linking } from "./linking.ts";

/** A name may be computed there, so anything may be meant. */
const COMPUTED = /\b\w*(world|game)\d*(\?\.)?\[/i;

function named(code: string, names: string[]): string[] {
  const words = new Set(code.match(/\w+/g));
  return COMPUTED.test(code) ? names : names.filter((name) => words.has(name));
}

/** The exports of `storykiln/world` that the code may use. */
export function usedExports(code: string): string[] {
  return named(code, Object.keys(api));
}

/** Adds the parts whose functions the code may call on `world`. */
export function linkWorldFunctions({ parts }: Linking, code: string): void {
  // The functions are only listed, so they need no game.
  const noGame = {} as Game;
  if (named(code, Object.keys(worldFunctions().api!(noGame))).length > 0) parts.set("../adapters/twilioquest.ts", null);
  if (named(code, ["game", "createGame", ...Object.keys(gameApi().api!(noGame))]).length > 0) {
    parts.set("ascii/game_api.ts", null);
  }
}
