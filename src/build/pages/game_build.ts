import type { GameOutput } from "../link/output/game_output.ts";
import { Report } from "../source/diagnostics.ts";
import { Silencer } from "../source/silence/silencer.ts";
import type { PageSource } from "./source.ts";
import type { Page } from "./site.ts";

/** One run of the stages: a game, and the site around it. */
export interface GameBuild extends GameOutput {
  /** Takes what the author has silenced out of `report`. The games of a site share both. */
  silencer: Silencer;
  /** Where the game's files are published: empty for the main game, and such as `games/cave/` for another. */
  folder: string;
  /** All pages of the site, whichever game they show. */
  pages: PageSource[];
  /** The faults of front matter, until the `pages` stage reports them. */
  pageReport: Report;
  /** The host's pages, in a second run for those that the first could not foresee. */
  renderedPages?: Page[];
  /** The further games that pages name. */
  others: GameBuild[];
  /** The icons and fonts of the game's `index.html`, with an `href` from the game's folder in the site. */
  indexLinks?: Record<string, string>[];
  /** The script of pages that have audio and no game. */
  soundScript?: string;
  /** The paths in `public/` that are left out, because nothing names them. */
  unused?: string[];
  /** The milliseconds of each stage. A further game's count as the `pages` of the main one. */
  times: Map<string, number>;
}

export function emptyBuild(root: string, report: Report): GameBuild {
  const contents = {
    silencer: new Silencer(report),
    assets: new Map(),
    resources: new Map(),
    published: new Map(),
    files: new Map(),
    times: new Map(),
  };
  return { root, report, folder: "", pages: [], pageReport: new Report(report.strictness), others: [], ...contents };
}
