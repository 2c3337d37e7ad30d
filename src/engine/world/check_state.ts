import type { WorldState } from "./state.ts";

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;

/** Whether the world of a save has the shape that the engine relies on. */
export function isWhole({ player, maps, time, queue, timers, news = [], levelState = {} }: WorldState): boolean {
  try {
    return [time, player?.x ?? 0, player?.y ?? 0, ...timers.map(({ ms }) => ms)].every(Number.isFinite) &&
      [...queue, ...timers.map(({ task }) => task), player ? player.touching : []].every(Array.isArray) &&
      news.every(({ name }) => name && typeof name === "string") &&
      (!player || /^(up|down|left|right)$/.test(player.facing)) &&
      [maps, levelState].every(isObject) &&
      Object.values(maps).every(({ entities, made, parts, surroundings = [] }) =>
        surroundings.every(Number.isFinite) &&
        [entities, parts, ...Object.values(made).map(({ box }) => box)].every(isObject)
      );
  } catch {
    return false;
  }
}
