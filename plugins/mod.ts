import type { Site } from "../src/site/site.ts";
import assets, { type Options as AssetsOptions } from "./assets.ts";
import config, { type Options as ConfigOptions } from "./config.ts";
import maps, { type Options as MapsOptions } from "./maps.ts";
import offline from "./offline.ts";
import pages, { type Options as PagesOptions } from "./pages.ts";
import player from "./player.ts";
import scripts from "./scripts.ts";

export { assets, config, maps, offline, pages, player, scripts };

export type * as Tiled from "../src/tiled/model.ts";
export type * as World from "../src/engine/world/api.ts";
export { allLayers, cellAt, cellOf, tileOf } from "../src/tiled/cells.ts";
export { resolvePart } from "../src/tiled/types/inherit.ts";
export { createObjectLayer, createTileLayer } from "../src/tiled/create.ts";

export interface Options {
  config?: ConfigOptions;
  maps?: MapsOptions;
  assets?: AssetsOptions;
  pages?: PagesOptions;
}

/** All of Storykiln's plugins. */
export default function storykiln(options: Options = {}) {
  return (site: Site) => {
    site.use(config(options.config));
    site.use(maps(options.maps));
    site.use(scripts());
    site.use(assets(options.assets));
    site.use(player());
    site.use(pages(options.pages));
    site.use(offline());
  };
}
