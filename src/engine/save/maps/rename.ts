/** Rewrites the names of maps wherever the engine has put them in the state. */
import type { Dictionary, GameState } from "../../state.ts";
import { put } from "../../values/records.ts";
import type { MapState, Task } from "../../world/state.ts";

/** Whether a task takes the player to the map that its first argument names. */
export const isMapTask = ([kind]: Task): boolean => kind === "warp" || kind === "loadMap";

export function renameMaps(state: GameState, renamed: Map<string, string>): void {
  if (renamed.size === 0) return;
  const world = state.world!;
  const today = (name: string): string => renamed.get(name) ?? name;
  const maps: Record<string, MapState> = {};
  // Where two maps have become one, the state that the player stands in is the one that stays.
  const rank = (name: string): number => name === world.player?.map ? 2 : Number(!renamed.has(name));
  for (const name of Object.keys(world.maps).sort((a, b) => rank(a) - rank(b))) {
    put(maps, today(name), world.maps[name]);
  }
  world.maps = maps;
  if (world.player) world.player.map = today(world.player.map);
  const tasks = [...world.queue, ...world.timers.map(({ task }) => task)];
  for (const task of tasks.filter(isMapTask)) task[1] = today(String(task[1]));

  const renameStart = (text: unknown, rest: RegExp): unknown => {
    const at = typeof text === "string" ? text.search(rest) : -1;
    return at < 0 ? text : today(String(text).slice(0, at)) + String(text).slice(at);
  };
  // Wren names an entity by its map, and a function by the entity whose constructor made it.
  for (const holder of objectsIn([maps, world.wren])) {
    if (holder.$kind === "entity" && typeof holder.map === "string") holder.map = today(holder.map);
    if (holder.$kind === "origin") holder.name = renameStart(holder.name, /#-?\d+\//) as string;
  }
  // A translated line names the entity that said it, as `entityPlace` does.
  const wordings = objectsIn([state.log, state.pause, state.stack]).map(({ wording }) => wording);
  for (const phrase of objectsIn(wordings)) {
    if (phrase.place) phrase.place = renameStart(phrase.place, / #?-?\d+$/) as string;
  }
}

/** Each object that the roots reach, once. */
function objectsIn(roots: unknown[]): Dictionary[] {
  const found = new Set<object>([roots]);
  for (const holder of found) {
    for (const value of Object.values(holder)) if (typeof value === "object" && value) found.add(value);
  }
  return [...found] as Dictionary[];
}
