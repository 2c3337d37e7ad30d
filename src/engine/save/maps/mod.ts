/** Fits the world of a save to today's maps, which may have been renamed, resized or deleted. */
import { type BakedMap, mapKey } from "../../../format/map/baked_map.ts";
import type { Game } from "../../game.ts";
import { newFrame } from "../../interpreter/call_stack.ts";
import { recoveryLabel } from "../../recovery.ts";
import type { GameState } from "../../state.ts";
import { own } from "../../values/records.ts";
import type { WorldState } from "../../world/state.ts";
import { type Doubt, lostPlace } from "../fit/doubts.ts";
import { findRenamedMaps } from "./find_renamed.ts";
import { followMap, mapsToFollow } from "./follow_map.ts";
import { isMapTask, renameMaps } from "./rename.ts";

/** It may throw `NotLoaded`, and must then be repeated with a fresh state. */
export function fitMaps(game: Game, state: GameState): Doubt[] {
  if (!state.world) return [];
  // The bundler drops the statement with this label from a game without maps, and with it all the code that it calls.
  // deno-lint-ignore no-unused-labels
  WITH_MAPS: if (game.story.world) return followMaps(game, state, state.world);
  return state.world.player ? [recover(game, state)] : [];
}

function followMaps(game: Game, state: GameState, world: WorldState): Doubt[] {
  const { renamed, guessed } = findRenamedMaps(game, state);
  renameMaps(state, renamed);
  const oldName = (name: string): string => [...renamed].find(([, today]) => today === name)?.[0] ?? name;
  const lost = world.player && !game.resources.exists(mapKey(world.player.map)) ? [recover(game, state)] : [];
  for (const name of mapsToFollow(game, world)) if (!followMap(game, state, name)) guessed.add(oldName(name));
  for (const name of mendWarps(game, world)) guessed.add(oldName(name));
  return [...lost, ...[...guessed].map((name): Doubt => ({ kind: "guess", about: "map", name }))];
}

/** Takes the player off a lost map, and starts the recovery label. A running script may need the map, so it ends. */
function recover(game: Game, state: GameState): Doubt {
  const [label, { map }] = [recoveryLabel(game), state.world!.player!];
  Object.assign(state.world!, { queue: [], timers: [] });
  delete state.world!.player;
  delete state.world!.news;
  delete state.nextCard;
  Object.assign(state, { stack: [newFrame(game, label)], pause: undefined, lastJump: label });
  return lostPlace("map", map, label);
}

/** The player may be passing a door to a map or an entry point that is gone. Gives the names of such maps. */
function mendWarps(game: Game, world: WorldState): string[] {
  const mended: string[] = [];
  for (const task of world.queue.filter(isMapTask)) {
    const [kind, name, entry] = task as [string, string, unknown];
    if (!game.resources.exists(mapKey(name))) world.queue.splice(world.queue.indexOf(task), 1);
    else if (kind === "warp" && entry && !own(game.resource<BakedMap>(mapKey(name)).entries, String(entry))) task.pop();
    else continue;
    mended.push(name);
  }
  return mended;
}
