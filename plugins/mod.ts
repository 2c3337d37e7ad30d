import type { Site } from "../src/site/site.ts";
import assets, { type Options as AssetsOptions } from "./assets.ts";
import config, { type Options as ConfigOptions } from "./config.ts";
import maps from "./maps.ts";
import pages, { type Options as PagesOptions } from "./pages.ts";
import player from "./player.ts";
import scripts from "./scripts.ts";

export { assets, config, maps, pages, player, scripts };

export interface Options {
  config?: ConfigOptions;
  assets?: AssetsOptions;
  pages?: PagesOptions;
}

/** All of Storykiln's plugins. */
export default function storykiln(options: Options = {}) {
  return (site: Site) => {
    site.use(config(options.config));
    site.use(maps());
    site.use(scripts());
    site.use(assets(options.assets));
    site.use(player());
    site.use(pages(options.pages));
  };
}
