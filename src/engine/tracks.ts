/** Decides which music and ambience is heard, among the script's, a map's, a screen's and the page's. */
import { SILENCE, TRACK_MODES, type TrackMode } from "../format/audio.ts";
import { type BakedMap, mapKey } from "../format/map/baked_map.ts";
import type { Game } from "./game.ts";
import { own } from "./values/records.ts";

/** What a script asked of a channel. An empty `id` silences the track of the place or the page. */
export interface TrackState {
  id: string;
  paused: boolean;
  /** The track that the map or screen named when the script gave this one, and that this one overrides. */
  over?: string;
}

/** The map that the player is on, if it is loaded. */
export function mapHere({ state, resources }: Game): BakedMap | undefined {
  const player = state.world?.player;
  return player && resources.peek<BakedMap>(mapKey(player.map));
}

/** Returns the track that the map names, or else the one of the topmost screen that names a track. */
export function placeTrack(game: Game, mode: TrackMode): string | undefined {
  const onScreens = game.state.screens.map((id) => own(game.config.screens.screens, id ?? "")?.[mode]);
  return [...onScreens, mapHere(game)?.properties?.[mode]]
    .findLast((name): name is string => typeof name === "string" && name !== "");
}

/**
 * Ends the script's override once the map or screen that it overrode is left. A track that the script chose itself
 * keeps playing until another map or screen names one.
 */
export function leavePlaces(game: Game): void {
  const { audio } = game.state;
  for (const mode of TRACK_MODES) {
    const key = `${mode}:0`;
    const [track, place] = [audio[key], placeTrack(game, mode)];
    if (!track?.over || track.over === place) continue;
    if (place || !track.id || track.id === track.over) delete audio[key];
    else delete track.over;
  }
}

/** What is heard during play, by `mode:channel`. Places and pages use channel 0. */
export function heardTracks(game: Game): Record<string, TrackState> {
  const heard = { ...game.state.audio };
  for (const mode of TRACK_MODES) {
    const key = `${mode}:0`;
    const place = placeTrack(game, mode);
    if (!heard[key] || (place && heard[key].over !== place)) {
      heard[key] = { id: place ?? game.config.audio.page?.[mode] ?? "", paused: false };
    }
    if (!heard[key].id || (heard[key].id === SILENCE && place === SILENCE)) delete heard[key];
  }
  return heard;
}
