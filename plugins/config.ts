import type { Strictness } from "../src/content/diagnostics.ts";
import { loadGame } from "../src/content/mod.ts";
import { isWithin, slashPath } from "../src/site/folders.ts";
import { addStage, pipelineOf } from "../src/site/game_build.ts";
import { isNotAPage } from "../src/site/pages/source.ts";
import type { Site } from "../src/site/site.ts";

export interface Options {
  /** The game folder, from the site's source folder. */
  folder?: string;
  /** `strict` makes warnings errors; `lenient` makes errors warnings. */
  strictness?: Strictness;
}

export const defaults = { folder: ".", strictness: "normal" } satisfies Options;

/** Finds the game's files, and reads and validates its YAML. */
export default function config(userOptions?: Options) {
  const options = { ...defaults, ...userOptions };

  return (site: Site) => {
    Object.assign(pipelineOf(site), options);
    site.ignore((path) => {
      const [file, root] = [site.src(`.${path}`), site.src(options.folder)];
      return isWithin(file, root) && isNotAPage(`/${slashPath(root, file)}`);
    });
    addStage(site, "config", (build) => {
      build.source = loadGame(build.root, build.report);
    });
  };
}
