import process from "node:process";
import { WORKER_FILE } from "../src/format/offline.ts";
import { bundleCall } from "../src/build/link/bundler.ts";
import type { GameBuild } from "../src/build/pages/game_build.ts";
import { addToHead } from "../src/build/pages/html/markup.ts";
import { pipelineOf, setStage } from "../src/build/pipeline.ts";
import { contentHash } from "../src/build/link/output/hashed_files.ts";
import { releaseScript, stampRelease } from "../src/build/publish/release.ts";
import { publishWebManifest, WEB_MANIFEST_FILE } from "../src/build/publish/web_manifest.ts";
import type { Site } from "../src/build/pages/site.ts";
import { rootFrom } from "../src/build/source/layout/urls.ts";

/** Gives a game whose config asks for it a service worker, so that it plays without a network. Use it after `pages`. */
export default function offline() {
  return (site: Site) => {
    setStage(site, "publish", publishWebManifest);
    const offlineBuild = (): GameBuild | undefined => {
      const { build } = pipelineOf(site);
      // Lume sets this variable while it serves.
      return build?.files.has(WEB_MANIFEST_FILE) && !process.env.LUME_LIVE_RELOAD ? build : undefined;
    };

    site.process([".html"], async function registerWorker(pages) {
      const build = offlineBuild();
      if (!build) return;
      const code = await bundleCall("player/offline/register.ts", "registerWorker");
      const script = `player/offline.${contentHash(code)}.js`;
      for (const page of pages) {
        if (build.files.has(page.outputPath.slice(1)) || typeof page.content !== "string") continue;
        const root = rootFrom(page.data.url);
        const tags = [`<link rel="manifest" href="${root}${WEB_MANIFEST_FILE}">`, releaseScript(root + script)];
        page.content = addToHead(page.content, tags);
      }
      (await site.getOrCreatePage(`/${script}`)).content = code;
      // Its text must wait for every other processor, and Lume drops a page that has none.
      (await site.getOrCreatePage(`/${WORKER_FILE}`)).content = "//";
    });

    site.addEventListener("beforeSave", async () => {
      const build = offlineBuild();
      if (!build) return;
      const release = JSON.stringify(stampRelease(build, site.pages));
      const worker = site.pages.find(({ outputPath }) => outputPath === `/${WORKER_FILE}`)!;
      worker.content = await bundleCall("player/offline/worker.ts", "startWorker", `self, ${release}`);
    });
  };
}
