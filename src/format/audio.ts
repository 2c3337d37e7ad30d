/** How names lead to sounds, and how a page changes `audio.yaml`. The build and the player share these rules. */
import { assetPath } from "./asset_paths.ts";
import type { AudioConfig, AudioFile, Config } from "./config/mod.ts";

export const TRACK_MODES = ["music", "ambient"] as const;
export type TrackMode = typeof TRACK_MODES[number];

/** What a page, a screen or a map names to have silence. */
export const SILENCE = "none";

/** A file's options, with the defaults filled in. Times are in seconds. */
export type Playable = Required<Omit<AudioFile, "src">> & { urls: string[] };

/** The address of a published file; undefined if there is none. */
export type UrlOf = (path: string) => string | undefined;

/** A page's front matter. A name is an audio id or a file; `false` or `none` takes the sound away. */
export interface PageAudio {
  music?: string | false;
  ambient?: string | false;
  volume?: number;
  audioTriggers?: Record<string, string | false>;
}

/** Everything that a page without a game needs to play its audio. */
export interface PageSound {
  siteId: string;
  volume: number;
  music?: Playable;
  ambient?: Playable;
  /** For the page's links and buttons. */
  click?: Playable;
}

/** The file of an audio id, if the config has one. */
export function fileOf({ audio, preload }: Config, id: string): AudioFile | undefined {
  if (Object.hasOwn(audio.files, id)) return audio.files[id];
  const assets = preload.audio?.assets ?? {};
  return Object.hasOwn(assets, id) ? { src: assets[id] } : undefined;
}

/** The paths that an id or a file's name stands for. */
export function soundPaths(config: Config, name: string): string[] {
  return [fileOf(config, name)?.src ?? name].flat().map((file) => assetPath(config, file));
}

/** Undefined if none of its files exists. `loops` is for a name that is a file, and so has no options. */
export function playable(config: Config, name: string, urlOf: UrlOf, loops = false): Playable | undefined {
  const urls = soundPaths(config, name).flatMap((path) => urlOf(path) ?? []);
  if (urls.length === 0) return;
  const { src: _, ...options } = fileOf(config, name) ?? { src: name, loop: loops };
  const { musicFadeInTime: fadeInTime, musicFadeInDelay: fadeInDelay, musicFadeOutTime: fadeOutTime } =
    config.audio.options;
  return { loop: false, volume: 1, rate: 1, html5: true, fadeInTime, fadeInDelay, fadeOutTime, ...options, urls };
}

/** The audio config of one page. Pages that are given the same `siteId` share the player's volumes. */
export function mergePageAudio(audio: AudioConfig, page: PageAudio, siteId?: string): AudioConfig {
  const options = { ...audio.options, volume: page.volume ?? audio.options.volume };
  if (page.music !== undefined) delete options.defaultMusic;
  const audible = (names: Record<string, string | false | undefined>): Record<string, string> =>
    Object.fromEntries(Object.entries(names).flatMap(([key, name]) => name && name !== SILENCE ? [[key, name]] : []));
  const tracks = audible({ music: page.music, ambient: page.ambient });
  return {
    ...audio,
    options,
    audioTriggers: audible({ ...audio.audioTriggers, ...page.audioTriggers }),
    ...(Object.keys(tracks).length > 0 && { page: tracks }),
    ...(siteId !== undefined && { siteId }),
  };
}

/** The sound of a page without a game, whose `config.audio` is merged. Undefined if there is nothing to hear. */
export function pageSound(config: Config, urlOf: UrlOf): PageSound | undefined {
  const { page, options, audioTriggers, siteId = config.common.saveFileName } = config.audio;
  const [music, ambient] = TRACK_MODES.map((mode) =>
    page?.[mode] ? playable(config, page[mode], urlOf, true) : undefined
  );
  const click = audioTriggers.onButtonClicked ? playable(config, audioTriggers.onButtonClicked, urlOf) : undefined;
  return (music ?? ambient ?? click) && { siteId, volume: options.volume, music, ambient, click };
}

/** Whether the config names anything to hear. */
export function hasAudio({ audio, preload, screens }: Config): boolean {
  return Object.keys({ ...audio.files, ...preload.audio?.assets }).length > 0 || Boolean(audio.page) ||
    Object.values(screens.screens).some(({ music, ambient }) => music || ambient);
}
