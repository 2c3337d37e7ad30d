import type { Game } from "../game.ts";
import { own, put } from "../values/records.ts";
import { baseSettings, changeSetting, customSettings, getSetting, type Setting } from "../settings.ts";
import type { Dictionary, Value } from "../state.ts";
import { unmask } from "../values/typed_text.ts";
import { parsePath, type Path, PLACEHOLDER } from "./path.ts";

/** The engine's own variables. A local or a key of `data` with the same name takes precedence. */
export const ROOTS: Record<string, (game: Game) => unknown> = {
  data: ({ state }) => state.data,
  global: ({ profile }) => profile.globalSaveData,
  globalSaveData: ({ profile }) => profile.globalSaveData,
  config(game) {
    game.isConfigExposed = true;
    return game.config;
  },
  skills: ({ state }) => state.skills,
  skillChecks: ({ state }) => state.skillChecks,
  items: ({ state }) => state.items,
  stats: ({ state }) => state.stats,
  quests: ({ state }) => state.quests,
  buttons: ({ state }) => state.buttons,
  baseSettings: (game) => liveSettings(game, baseSettings(game)),
  customSettings: (game) => liveSettings(game, customSettings(game)),
  gameOptions: () => ({}),
  scope: ({ frame }) => frame?.locals,
};

function liveSettings(game: Game, settings: Record<string, Setting>): Record<string, Setting> {
  for (const id in settings) {
    Object.defineProperty(settings, id, {
      get: () => getSetting(game, id),
      set: (value) => changeSetting(game, id, value),
    });
  }
  return settings;
}

export function toPath(text: string): Path {
  const path = parsePath(String(text));
  if (!path) throw new Error(`"${text}" is not the name of a variable.`);
  return path;
}

/** Reads a variable. As in narrat, missing objects along the path are created, unless `readOnly` is set. */
export function read(game: Game, path: Path, readOnly?: boolean): Value {
  const [holder, key] = locate(game, path, readOnly);
  const value = own(holder, key);
  if (value != null || path.length > 1) return value;
  return own(ROOTS, key)?.(game) as Value ?? value;
}

/** Stores what `change` makes of the variable's present value. */
export function write(game: Game, path: Path, change: (old: Value) => Value): void {
  const [holder, key] = locate(game, path);
  if (typeof holder !== "object" || holder === null) {
    throw new Error(`Cannot set "${key}" inside ${JSON.stringify(holder)}, which is not an object.`);
  }
  put(holder, key, change(own(holder, key)));
}

/** The object that holds a variable, and its key there. */
function locate(game: Game, path: Path, readOnly?: boolean): [Dictionary | undefined, string] {
  const locals = game.frame?.locals;
  let key = path[0] as string;
  let holder: Dictionary | undefined = own(locals, key) === undefined ? game.state.data : locals;
  for (let step = 1; step < path.length; step++) {
    let value = own(holder, key);
    if (value === undefined && step === 1) value = own(ROOTS, key)?.(game) as Value;
    if (value === undefined && !readOnly && holder && typeof holder === "object") value = put(holder, key, {});
    holder = value as Dictionary | undefined;
    const next = path[step];
    key = typeof next === "string" ? next : String(read(game, next, readOnly));
    // A key that the player typed is unmasked if it matches an existing key. Otherwise it stays masked.
    if (typeof next !== "string" && own(holder, unmask(key)) !== undefined) key = unmask(key);
  }
  return [holder, key];
}

/** Replaces each `%{path}` by its value. Without a `$`, one that names nothing is taken for plain text. */
export function interpolate(game: Game, text: string): string {
  return text.replace(PLACEHOLDER, (written, dollars: string, name: string) => {
    const path = parsePath(name);
    const value = path && read(game, path, true);
    return value === undefined && !(dollars && path) ? written : String(value);
  });
}
