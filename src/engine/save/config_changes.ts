import { own } from "../values/records.ts";
import type { ConfigChange, Dictionary } from "../state.ts";

/** Where a value differs from what it was. */
export function changesTo(built: unknown, now: unknown, path: string[] = []): ConfigChange[] {
  if (Object(built) !== built || Object(now) !== now) return built === now ? [] : [[path, now as Dictionary]];
  // These names include the length of an array.
  return Object.getOwnPropertyNames(now).flatMap((key) =>
    changesTo(own(built as Dictionary, key), (now as Dictionary)[key], [...path, key])
  );
}
