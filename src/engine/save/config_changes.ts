import type { Config } from "../../format/config/mod.ts";
import type { Game } from "../game.ts";
import { own, put } from "../values/records.ts";
import type { ConfigChange, Dictionary, GameState } from "../state.ts";

/** What a save keeps of `$config`. Comparing a large config is slow, so it is done only if it may have changed. */
export function configChanges({ story, config, state, isConfigExposed }: Game): ConfigChange[] | undefined {
  const changes = isConfigExposed || state.configChanges?.length ? changesTo(story.config, config) : [];
  return changes.length > 0 ? changes : undefined;
}

/** Where a value differs from what it was. */
function changesTo(built: unknown, now: unknown, path: string[] = []): ConfigChange[] {
  if (Object(built) !== built || Object(now) !== now) return built === now ? [] : [[path, now as Dictionary]];
  // These names include the length of an array.
  return Object.getOwnPropertyNames(now).flatMap((key) =>
    changesTo(own(built as Dictionary, key), (now as Dictionary)[key], [...path, key])
  );
}

/** Today's config with what the script had written to it, except in the parts that are gone. */
export function configOf({ story }: Game, { configChanges = [], cast }: GameState): Config {
  const config = structuredClone(story.config);
  for (const change of configChanges) applyChange(config, change);
  const { characters } = config;
  for (const role of ["playerCharacter", "gameCharacter"] as const) {
    characters.config[role] = String(cast[role] ?? characters.config[role]);
  }
  return config;
}

function applyChange(config: Config, [path, value]: ConfigChange): void {
  const holder = path.slice(0, -1).reduce((outer: unknown, key) => own(outer as Dictionary, key), config);
  const key = path.at(-1)!;
  if (!isObject(holder) || isObject(own(holder, key))) return;
  if (Array.isArray(holder) && key === "length") holder.splice(Number(value));
  else put(holder, key, value);
}

function isObject(value: unknown): value is Dictionary {
  return typeof value === "object" && value !== null;
}
