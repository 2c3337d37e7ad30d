/** Reads the audio keys of a page's front matter, in all their accepted forms, and merges them over `audio.yaml`. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type * as v from "valibot";
import { conform } from "../source/config/conform.ts";
import { AUDIO_EVENTS } from "../source/config/fixed_keys.ts";
import { isMapping, type Key, type Mapping, Origins, own } from "../source/data/origins.ts";
import type { Position } from "../source/diagnostics.ts";
import { isGameFile, slashPath } from "../source/layout/paths.ts";
import { didYouMean } from "../source/suggest.ts";
import { assetPath, isExternal } from "../../format/asset_paths.ts";
import { fileOf, mergePageAudio, SILENCE, soundPaths } from "../../format/audio.ts";
import type { Config } from "../../format/config/mod.ts";
import type { GameBuild } from "./game_build.ts";
import { publishAsset } from "../link/output/hashed_files.ts";
import { AUDIO_KEYS, pageAudioSchema } from "./schema.ts";
import type { PageSource } from "./source.ts";

export function hasAudio({ data }: Pick<PageSource, "data">): boolean {
  return ["audio", ...Object.keys(AUDIO_KEYS)].some((key) => (data[key] ?? null) !== null);
}

/** Returns the config of the page's game, or else of the site's main game, with the page's audio merged in. */
export function configOfPage(build: GameBuild, page: PageSource, siteId: string): Config {
  const base = build.source!.config;
  const { written, locate } = readAudio(build, page);
  const audio = { ...base.audio, files: { ...base.audio.files, ...written.files } };
  audio.options = { ...audio.options, ...written.options };
  if (written.dialogAudio) audio.dialogAudio = { ...audio.dialogAudio, ...written.dialogAudio };
  const config = { ...base, audio };
  const sound = (value: string | false | undefined, ...path: Key[]) =>
    value && value !== SILENCE ? findSound(build, config, value, page, locate(path)) : value;

  for (const id of Object.keys(written.files)) {
    for (const path of soundPaths(config, id).filter((path) => !isExternal(path) && !build.assets.has(path))) {
      const message = `The sound "${path}" is not in public/.${didYouMean(path, build.assets.keys())}`;
      build.report.warn(locate(["files", id, "src"]), "missing-sound", message);
    }
  }
  const audioTriggers: Record<string, string | false> = {};
  for (const key of ["triggers", "audioTriggers"] as const) {
    for (const [event, value] of Object.entries(written[key] ?? {})) {
      if (AUDIO_EVENTS.includes(event)) audioTriggers[event] = sound(value, key, event) ?? false;
      else {
        const message = `Unknown key "${event}" in ${key}.${didYouMean(event, AUDIO_EVENTS)}`;
        build.report.warn(locate([key, event], "key"), "unknown-key", message);
      }
    }
  }
  const titleMusic = sound(written.options?.defaultMusic, "options", "defaultMusic");
  if (titleMusic) audio.options.defaultMusic = titleMusic;
  // `audio: false` silences all that the page would start by itself.
  const rest = page.data.audio === false ? false : undefined;
  const music = sound(written.music, "music") ?? (page.game ? undefined : titleMusic) ?? rest;
  const ambient = sound(written.ambient, "ambient") ?? sound(written.ambience, "ambience");
  return { ...config, audio: mergePageAudio(audio, { music, ambient, volume: written.volume, audioTriggers }, siteId) };
}

function readAudio({ report }: GameBuild, page: PageSource) {
  const origins = new Origins();
  const copy = (parent: Mapping, key: string, path: Key[]): void => {
    const value = path.reduce(own, page.data);
    if (value === undefined) return;
    const inner = isMapping(value) && path.length < 6 ? {} : undefined;
    origins.set(parent, key, inner ?? value, page.locate(...path));
    if (inner) { for (const key of Object.keys(value!)) copy(inner, key, [...path, key]); }
  };
  const gathered: Mapping = {};
  const { audio = true } = page.data;
  for (const key of Object.keys(AUDIO_KEYS)) copy(gathered, key, [key]);
  if (isMapping(audio)) { for (const key of Object.keys(audio)) copy(gathered, key, ["audio", key]); }
  else if (typeof audio !== "boolean") copy(gathered, "music", ["audio"]);
  const subject = { value: gathered, path: ["audio"], place: page.locate("audio") };
  const locate = (path: Key[], part: "key" | "value" = "value"): Position =>
    (origins.placeOf(path.slice(0, -1).reduce<unknown>(own, gathered) as object, path.at(-1)!) ?? subject.place)[part];
  return {
    written: conform(pageAudioSchema, subject, { report, origins }) as v.InferOutput<typeof pageAudioSchema>,
    locate,
  };
}

/** The name under which the player finds an id, a file of `public/`, or a file beside the page. */
function findSound(build: GameBuild, config: Config, name: string, page: PageSource, at: Position): string {
  const [path] = soundPaths(config, name);
  if (fileOf(config, name) || isExternal(path) || build.assets.has(path)) return name;
  const file = join(dirname(page.file), name.replaceAll("\\", "/"));
  if (isGameFile(build.root, file)) {
    const beside = slashPath(build.root, file);
    publishAsset(build, assetPath(config, beside), readFileSync(file));
    return beside;
  }
  const hint = didYouMean(name, [...Object.keys(config.audio.files), ...build.assets.keys()]);
  build.report.warn(at, "unknown-sound", `Unknown sound "${name}": it is no audio id, and no file.${hint}`);
  return name;
}
