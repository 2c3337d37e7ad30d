import { schedule } from "../events/tasks.ts";
import { findMap } from "../levels.ts";
import type { LiveMap } from "../live_map.ts";

/** A map need not name its usual entry point. */
const DEFAULT_ENTRY = "player_entry1";

/** Sends the player to another map as soon as no script runs. */
export function warp({ game, name }: LiveMap, level?: string, entry?: string, map?: string): void {
  const target = findMap((key) => game.resources.exists(key), name, level, map);
  if (!target) throw new Error(`Unknown map "${[level, map].filter(Boolean).join("/")}".`);
  schedule(game, ["warp", target, entry === DEFAULT_ENTRY ? undefined : entry || undefined]);
}
