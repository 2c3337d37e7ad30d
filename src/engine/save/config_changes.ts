import type { Game } from "../game.ts";
import { own } from "../values/records.ts";
import type { ConfigChange, Dictionary } from "../state.ts";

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
