import type { ImportHook } from "../src/build/maps/bake/hook.ts";
import { bakeMaps } from "../src/build/maps/mod.ts";
import { defaultCacheFolder } from "../src/build/source/cache.ts";
import { findWrenModules, INIT } from "../src/build/source/layout/find_wren.ts";
import { setStage } from "../src/build/pipeline.ts";
import type { Site } from "../src/build/pages/site.ts";

export interface Options {
  /** Gets each map after automapping, and may change it before it is baked. */
  afterImport?: ImportHook;
  /** The folder that keeps baked maps between builds, or `false` for none. */
  cache?: string | false;
}

export const defaults = { cache: defaultCacheFolder() } satisfies Options;

/** Reads the maps of `maps/`, applies their automapping rules, bakes them, and links their code. */
export default function maps(userOptions?: Options) {
  const options = { ...defaults, ...userOptions };

  return (site: Site) => {
    setStage(site, "maps", async (build) => {
      build.maps = await bakeMaps(build.root, build.report, { ...options, images: !build.dry });
      if (build.maps.names.length === 0 && !findWrenModules(build.root).has(INIT)) return;
      const { linkWorld } = await import("../src/build/maps/objects/mod.ts");
      build.maps.world = await linkWorld(build.root, build.maps, build.report, async (linking, entries) => {
        const { linkWren } = await import("../src/build/wren/world/link.ts");
        return linkWren(linking, entries);
      });
      const { checkMapSounds } = await import("../src/build/maps/objects/check/sounds.ts");
      if (build.source) checkMapSounds(build.source, build.maps, build.report);
    });
  };
}
