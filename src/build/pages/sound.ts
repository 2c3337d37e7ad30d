/** The sound of a page without a game. */
import { isExternal } from "../../format/asset_paths.ts";
import { type PageSound, pageSound } from "../../format/audio.ts";
import { assetFile } from "../../format/manifest.ts";
import { bundleCall } from "../link/bundler.ts";
import type { GameBuild } from "./game_build.ts";
import { contentHash } from "../link/output/hashed_files.ts";
import { encodePath } from "../source/layout/urls.ts";
import { hasAudio } from "./page_audio.ts";
import type { PageSource } from "./source.ts";

export const SOUND_ID = "storykiln-sound";

/** Returns `undefined` if the page has no sound. `root` is the relative path from the page to the site's root. */
export function soundOf({ assets }: GameBuild, page: PageSource, root: string): PageSound | undefined {
  if (page.game || !page.config || !hasAudio(page) || page.data.audio === false) return;
  return pageSound(page.config, (path) => {
    const hash = assets.get(path);
    return isExternal(path) ? path : hash && root + encodePath(assetFile(path, hash));
  });
}

/** Publishes the one script that all such pages share, and gives its path. */
export async function bundleSound(build: GameBuild): Promise<string> {
  const sound = `JSON.parse(document.getElementById("${SOUND_ID}").textContent)`;
  const text = await bundleCall("player/features/audio/page.ts", "startPageAudio", sound, "esm");
  const path = `player/sound.${contentHash(text)}.js`;
  build.files.set(path, text);
  return path;
}
