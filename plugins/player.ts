import { startBundler } from "../src/build/link/bundler.ts";
import { Linker } from "../src/build/link/mod.ts";
import { hasAudio } from "../src/build/pages/page_audio.ts";
import { mayBeInline } from "../src/build/pages/page_game.ts";
import type { Site } from "../src/build/pages/site.ts";
import { setStage } from "../src/build/pipeline.ts";

/** Bundles the features of the player that the game needs, and its theme. */
export default function player() {
  return (site: Site) => {
    const linker = new Linker();
    setStage(site, "start", ({ dry }) => dry || linker.isWarm ? undefined : startBundler());
    setStage(site, "player", (build) => {
      const pages = build.pages.filter(({ game }) => game?.root === build.root);
      const isBoxed = pages.some((page) => mayBeInline(page, site.src()));
      return linker.link(build, { hasAudio: pages.some(hasAudio), isBoxed });
    });
  };
}
