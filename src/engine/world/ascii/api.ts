/** What an Odyc game imports. */
import type { SoundCue, SoundPreset } from "../../../format/sound_cue.ts";
import { worldApi } from "../events/world_api.ts";
import type { GameApi } from "./game_api.ts";
import { firstCalls, type MapDefinition, shared } from "./definition.ts";

export type { Cell, MapDefinition, Template } from "./definition.ts";
export type { GridPlayer } from "./player.ts";
export type { CellQuery } from "./queries.ts";
export type { GameApi };

/** The methods that can be deferred until the map opens, because their result is not needed. */
const DEFERRABLE = /^(set|update|clear|sendMessageTo)Cell|^(openDialog|openMessage|playSound)$/;

/** The `world` of the game that is being played. */
export const game = new Proxy({}, {
  get(_, name) {
    if (shared.game) return Reflect.get(worldApi(shared.game), name);
    if (typeof name !== "string" || name === "then") return;
    const { created } = shared;
    if (!created || !DEFERRABLE.test(name)) throw new Error(`game.${name} can only be used in a handler.`);
    return (...args: unknown[]): void => {
      firstCalls.set(created, [...firstCalls.get(created) ?? [], (world) => Reflect.get(world, name)(...args)]);
    };
  },
}) as GameApi;

/** Makes its argument the map of the module that calls it. */
export function createGame(definition: MapDefinition = {}): GameApi {
  shared.created = definition;
  return game;
}

/** The same preset and seed always give the same sound. */
export function createSound(preset: SoundPreset, seed = 0): SoundCue {
  return [preset, seed];
}
