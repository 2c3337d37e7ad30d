/** Checks the files of `audio.yaml`, and the tracks that screens name. */
import type { GameSource } from "../../source/game_source.ts";
import { assetPath } from "../../../format/asset_paths.ts";
import { fileOf, SILENCE, TRACK_MODES } from "../../../format/audio.ts";
import type { Names } from "./names.ts";

const OGG = /\.(ogg|oga|opus)$/i;

export function checkSounds(source: GameSource, names: Names): void {
  const { config } = source;
  const { files } = names;
  const warned = new Set<string>();
  const checkFormats = (src: string | string[], place: string[]): void => {
    const paths = [src].flat().map((file) => assetPath(config, file));
    const found = paths.filter((path, index) =>
      files.check(path, "sound", source.locate(Array.isArray(src) ? [...place, index] : place))
    );
    if (found.length === 0 || !paths.every((path) => OGG.test(path)) || warned.has(found[0])) return;
    warned.add(found[0]);
    const written = [src].flat()[0];
    const advice = place[0] === "audio" ? "List another format:" : "List it in audio.files with another format:";
    const message = `The sound "${found[0]}" is only in Ogg, which older iPhones and Safari cannot play. ${advice}` +
      ` src: [${written}, ${written.replace(OGG, ".mp3")}].`;
    files.report.warn(source.locate(place), "ogg-only", message);
  };
  for (const [id, { src }] of Object.entries(config.audio.files)) checkFormats(src, ["audio", "files", id, "src"]);
  for (const [id, src] of Object.entries(config.preload.audio?.assets ?? {})) {
    checkFormats(src, ["preload", "audio", "assets", id]);
  }
  for (const [id, screen] of Object.entries(config.screens.screens)) {
    for (const mode of TRACK_MODES) {
      const [name, place] = [screen[mode], ["screens", "screens", id, mode]];
      if (!name || name === SILENCE || fileOf(config, name)) continue;
      if (/\.\w+$/.test(name)) checkFormats(name, place);
      else names.expect("sound", name, source.locate(place), "warn");
    }
  }
}
