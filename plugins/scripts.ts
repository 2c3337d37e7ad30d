import { compileGame } from "../src/script/mod.ts";
import { addStage } from "../src/site/game_build.ts";
import { withStarts } from "../src/site/pages/starts.ts";
import type { Site } from "../src/site/site.ts";

/** Checks the game's scripts, and compiles them to a program. */
export default function scripts() {
  return (site: Site) => {
    addStage(site, "scripts", async (build) => {
      if (!build.source || build.source.scripts.length === 0) return;
      const { source, maps } = withStarts(build, build.source);
      build.compiled = await compileGame(source, build.report, maps);
    });
  };
}
