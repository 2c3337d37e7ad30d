/** Joins the world to a game. */
import type { Game } from "../game.ts";
import type { System } from "../host.ts";
import { isWhole } from "./check_state.ts";
import { runNextTask } from "./events/tasks.ts";
import { currentMap, openedMap } from "./live_map.ts";
import { canWalk } from "./movement/walking.ts";
import type { LoadModule, WorldPart } from "./part.ts";
import { notice, settle } from "./presence.ts";

export interface WorldSystem extends System {
  parts: WorldPart[];
  load: LoadModule;
  isWhole: typeof isWhole;
}

/** How many microtask turns promise callbacks get after a wait ends. A longer chain continues while the game runs. */
const PROMISE_TURNS = 32;

/** The default export of a part's module, and the data that the build has for it. */
type PartRecipe = [make: (data: unknown, load: LoadModule) => WorldPart, data: unknown];

/** A part that loads modules of another language, and leaves other files to `load`. */
type LanguagePart = WorldPart & { before(load: LoadModule): LoadModule };

export function createWorld(
  recipes: PartRecipe[],
  loadScript: LoadModule = () => ({}),
  wren?: LanguagePart,
): WorldSystem {
  const load = wren?.before(loadScript) ?? loadScript;
  const parts = recipes.map(([make, data]) => make(data, load));
  if (wren) parts.push(wren);
  return { parts, load, isWhole, proceed, awaitsMove, beforeSave: (game) => openedMap(game)?.store() };
}

export function worldSystem(game: Game): WorldSystem {
  return game.story.world as WorldSystem;
}

function awaitsMove(game: Game): boolean {
  return canWalk(game) && openedMap(game)?.map.movement === "grid";
}

function proceed(game: Game): boolean | Promise<unknown> {
  if (!game.state.world) return false;
  settle(game);
  const live = currentMap(game);
  if (live?.hasWoken) {
    live.hasWoken = false;
    return letPromisesRun();
  }
  if (live) notice(live);
  // The stage is cleared, because it would cover the map that the player is about to walk on.
  if (live && !game.running) delete game.state.stage;
  return !game.running && runNextTask(game);
}

async function letPromisesRun(): Promise<void> {
  for (let turn = 0; turn < PROMISE_TURNS; turn++) await undefined;
}
