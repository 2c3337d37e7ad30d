/** Finds the sounds that maps name and the game lacks. It follows the bake, because it needs the game's config. */
import type { BakedMaps } from "../../mod.ts";
import type { Position, Report } from "../../../source/diagnostics.ts";
import type { GameSource } from "../../../source/game_source.ts";
import { didYouMean } from "../../../source/suggest.ts";
import { assetPath, isExternal } from "../../../../format/asset_paths.ts";
import { SILENCE, TRACK_MODES } from "../../../../format/audio.ts";
import { type BakedMap, mapKey } from "../../../../format/map/baked_map.ts";
import { presetOf, SOUND_PRESETS, type SoundCue } from "../../../../format/sound_cue.ts";

export function checkMapSounds({ config, publicFiles }: GameSource, maps: BakedMaps, report: Report): void {
  const ids = Object.keys({ ...config.audio.files, ...config.preload.audio?.assets });
  const files = new Set([...publicFiles, ...maps.images.keys()].map((path) => path.normalize()));
  const exists = (name: string): boolean =>
    ids.includes(name) || isExternal(name) || files.has(assetPath(config, name));
  const check = (sound: unknown, owner: string, at: Position): void => {
    if (!sound || presetOf(sound as SoundCue)) return;
    const text = [sound].flat().join(" ");
    if (exists(text)) return;
    const hint = didYouMean(text.replace(/ [\d.]+$/, ""), [...SOUND_PRESETS, ...ids, ...files]);
    const message = `The sound "${text}" of ${owner} is no preset, no id of the audio config and no file in public/.`;
    report.warn(at, "unknown-sound", message + hint);
  };
  for (const { sound, owner, at } of maps.sounds ?? []) check(sound, owner, at);
  for (const [name, places] of maps.places) {
    const map = maps.resources.get(mapKey(name)) as BakedMap | undefined;
    for (const mode of TRACK_MODES) {
      const track = map?.properties?.[mode];
      if (typeof track !== "string" || !track || track === SILENCE || exists(track)) continue;
      const message =
        `The ${mode} "${track}" of the map "${name}" is no id of the audio config and no file in public/.`;
      report.warn(places.at, "unknown-sound", message + didYouMean(track, [...ids, ...files]));
    }
    const samples = map?.ascii?.templates.map(({ object }) => object) ?? [];
    const objects = map?.objects.filter(({ properties }) => !(map.ascii && properties?.symbol)) ?? [];
    for (const { id, properties: { sound, symbol } = {} } of [...samples, ...objects]) {
      const owner = map?.ascii && symbol ? `the template "${symbol}"` : `object ${id}`;
      check(sound, `${owner} of the map "${name}"`, places.objects.get(id) ?? places.at);
    }
  }
}
