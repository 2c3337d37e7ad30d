/** The object types that need no config. The engine and the checker share these rules. */

export const BUILT_IN_TYPES = [
  "player",
  "npc",
  "door",
  "levelChange",
  "trigger",
  "trigger-area",
  "transition-area",
  "collision",
  "navigation",
  "occluder",
  "light",
];

export function isTriggerArea(type: unknown): boolean {
  return /^(trigger|(trigger|transition)[-_]?area)$/i.test(type as string);
}

/** A `door` without a destination is an ordinary object. */
export function isDoor(type: unknown, { map, entry }: Record<string, unknown>): boolean {
  return /^levelchange$/i.test(type as string) || (/^door$/i.test(type as string) && Boolean(map || entry));
}
