import { bakeMaps } from "../src/bake/mod.ts";
import { addStage } from "../src/site/game_build.ts";
import type { Site } from "../src/site/site.ts";

/** Reads the maps of `maps/`, applies their automapping rules, and bakes them. */
export default function maps() {
  return (site: Site) => {
    addStage(site, "maps", async (build) => {
      build.maps = await bakeMaps(build.root, build.report, { images: !build.dry });
    });
  };
}
