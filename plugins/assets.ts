import { setStage } from "../src/build/pipeline.ts";
import { publishResource } from "../src/build/link/output/hashed_files.ts";
import { mapResources } from "../src/build/maps/mod.ts";
import { publishPublicFiles } from "../src/build/publish/public_files.ts";
import type { Site } from "../src/build/pages/site.ts";

export interface Options {
  /** The files of `public/` that hosts and browsers ask for by name, and that are also published under it. */
  keepNames?: string[];
}

export const defaults = {
  keepNames: [
    "CNAME",
    "_headers",
    "_redirects",
    "ads.txt",
    "apple-touch-icon.png",
    "favicon.ico",
    "favicon.png",
    "favicon.svg",
    "humans.txt",
    "robots.txt",
    "sitemap.xml",
  ],
} satisfies Options;

/** Publishes `public/`, the baked maps and the program, under names that carry a hash of their content. */
export default function assets(userOptions?: Options) {
  const options = { ...defaults, ...userOptions };

  return (site: Site) => {
    setStage(site, "assets", async (build) => {
      await publishPublicFiles(build, options.keepNames);
      const resources = [...build.compiled?.resources ?? [], ...mapResources(build.maps)];
      for (const [key, json] of resources) publishResource(build, key, json);
    });
  };
}
