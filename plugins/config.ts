import { Report, type Strictness } from "../src/build/source/diagnostics.ts";
import { loadGame } from "../src/build/source/mod.ts";
import { isWithin, slashPath } from "../src/build/source/layout/paths.ts";
import { isSourceOfInnerGame } from "../src/build/pages/game_folders.ts";
import { isNotAPage } from "../src/build/pages/source.ts";
import { pipelineOf, setStage } from "../src/build/pipeline.ts";
import type { Site } from "../src/build/pages/site.ts";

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
      return (isWithin(file, root) && isNotAPage(`/${slashPath(root, file)}`)) || isSourceOfInnerGame(site.src(), path);
    });
    setStage(site, "config", (build) => {
      const report = new Report(build.report.strictness);
      build.source = loadGame(build.root, report);
      build.silencer.addGame(build.source);
      // A site whose games all lie in other folders needs no script of its own.
      const roots = build.pages.flatMap(({ game }) => game?.root ?? []);
      const needsNoScript = roots.length > 0 && !roots.includes(build.root);
      build.report.adopt(report.diagnostics.filter(({ code }) => !needsNoScript || code !== "no-scripts"));
    });
  };
}
