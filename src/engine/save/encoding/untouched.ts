/** A save leaves out the items and quests that are as a new game has them, so that it does not grow with the game. */
import type { Config } from "../../../format/config/mod.ts";
import type { Compact } from "../../../format/save.ts";
import { newState } from "../../new_state.ts";
import type { Dictionary, GameState, Value } from "../../state.ts";
import { own, put } from "../../values/records.ts";
import { compact } from "./compact.ts";

/** Stats, skills and buttons stay: one that equals its start may have been set so, and an update may change the start. */
const TABLES = ["items", "quests"] as const;

const newStates = new WeakMap<Config, GameState>();

/** `config` is the story's, without what scripts have written to it. */
export function compactState(state: GameState, config: Config): Compact {
  if (!newStates.has(config)) newStates.set(config, newState(config));
  const fresh = newStates.get(config)!;
  // A table or an entry that something else refers to must be written, or the two would part at a load.
  const shared = new Set<unknown>();
  while (true) {
    const saved = { ...state };
    const omitted: Dictionary[] = [];
    const tables = TABLES.filter((name) => !shared.has(state[name]));
    for (const name of tables) {
      const [table, start] = [state[name], fresh[name]] as Dictionary[];
      const kept = saved[name] = {};
      for (const id in table) {
        const entry = table[id];
        if (isObject(entry) && isSame(entry, own(start, id)) && !shared.has(entry)) omitted.push(entry);
        else put(kept, id, entry);
      }
    }
    const objects = new Map<object, number>();
    const written = compact(saved, objects);
    const before = shared.size;
    for (const name of tables) if (objects.has(state[name])) shared.add(state[name]);
    for (const entry of omitted) if (isShared(entry, objects)) shared.add(entry);
    if (shared.size === before) return written;
  }
}

/** Puts back what `compactState` left out. The entries take the config's order, in which the player sees them. */
export function restoreUntouched(state: GameState, config: Config): void {
  const fresh = newState(config);
  for (const name of TABLES) {
    // The table is changed in place, since a variable may hold it.
    const table = state[name] as Dictionary;
    const whole = { ...fresh[name], ...table } as Dictionary;
    for (const id in table) delete table[id];
    for (const id in whole) put(table, id, whole[id]);
  }
}

function isObject(value: Value): value is Dictionary {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isSame(value: Value, start: Value): boolean {
  if (!isObject(value) || !isObject(start)) return Object.is(value, start);
  let surplus = Object.keys(value).length;
  for (const key in start) {
    if (!isSame(value[key], start[key])) return false;
    surplus--;
  }
  return surplus === 0;
}

/** Whether the entry or a part of it is among `objects`. It adds the parts, since two omitted entries may share one. */
function isShared(entry: Dictionary, objects: Map<object, number>): boolean {
  if (objects.has(entry)) return true;
  for (const key in entry) {
    const part = entry[key];
    if (!isObject(part)) continue;
    if (isShared(part, objects)) return true;
    objects.set(part, -1);
  }
  return false;
}
