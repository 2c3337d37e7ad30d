/** Gives variables the values of their `default` lines. */
import { type Chunk, chunkKey } from "../format/program.ts";
import type { Default, FullPath, StartingValues } from "../format/starting_values.ts";
import type { Game } from "./game.ts";
import { evaluate } from "./interpreter/evaluate.ts";
import type { Dictionary, Value } from "./state.ts";
import { put } from "./values/records.ts";

/** Waits for the first chunk, and for the language in which a default reads a key of a `strings_LANG` file. */
export function startingValues(game: Game): StartingValues | undefined {
  const { start } = game.resource<Chunk>(chunkKey(0));
  if (start?.defaults.length) game.story.translator?.prepare(game);
  return start;
}

export function applyDefault(game: Game, { path, value, file, line }: Default): void {
  try {
    const root = path[0] === "data" ? game.state.data : game.profile.globalSaveData;
    fillIfLacking(root, path, () => evaluate(game, value));
  } catch (error) {
    throw new Error(`${file}:${line}: ${(error as Error).message}`);
  }
}

/** A variable that was set to `undefined` is not lacking, and neither is an entry of a list that has got shorter. */
export function fillIfLacking(root: Dictionary, [, ...keys]: FullPath, make: () => Value): void {
  let holder: Value = root;
  for (const [index, key] of keys.entries()) {
    if (typeof holder !== "object" || holder === null || Array.isArray(holder)) return;
    if (!Object.hasOwn(holder, key)) put(holder, key, index === keys.length - 1 ? make() : {});
    holder = holder[key];
  }
}
