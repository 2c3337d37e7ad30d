import type { Plugin, Site } from "../src/build/pages/site.ts";
import * as all from "./all.ts";

export * from "./all.ts";

export { afterStage, type StageName } from "../src/build/pipeline.ts";
export type { GameBuild } from "../src/build/pages/game_build.ts";
export type { Page, Plugin, Site } from "../src/build/pages/site.ts";
export { type Diagnostic, type Position, startOf } from "../src/build/source/diagnostics.ts";
export type { Report } from "../src/build/source/diagnostics.ts";

export type * as Tiled from "../src/build/maps/tiled/model.ts";
export type * as World from "../src/engine/world/api.ts";
export { allLayers, cellAt, cellOf, tileOf } from "../src/build/maps/tiled/cells.ts";
export { resolvePart } from "../src/build/maps/tiled/types/inherit.ts";
export { createObjectLayer, createTileLayer } from "../src/build/maps/tiled/create.ts";

/** The options of each plugin, under its name. */
export type Options = { [Name in keyof typeof all]?: Parameters<typeof all[Name]>[0] };

/** All of Storykiln's plugins. */
export default function storykiln(options: Options = {}) {
  return (site: Site) => {
    // The processors of the others find whole documents, which `pages` makes.
    const { pages, ...others } = all;
    for (const [name, create] of Object.entries<(options: never) => Plugin>({ pages, ...others })) {
      site.use(create(options[name as keyof Options] as never));
    }
  };
}
