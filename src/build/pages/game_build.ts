import type { BakedMaps } from "../maps/mod.ts";
import { Report } from "../source/diagnostics.ts";
import type { GameSource } from "../source/game_source.ts";
import { Silencer } from "../source/silence/silencer.ts";
import type { CompiledGame } from "../script/mod.ts";
import type { PageSource } from "./source.ts";
import type { Content, Page } from "./site.ts";

/** One run of the stages. A part is missing if its plugin is not used, or if its stage failed. */
export interface GameBuild {
  /** The game folder, absolute. */
  root: string;
  report: Report;
  /** Takes what the author has silenced out of `report`. The games of a site share both. */
  silencer: Silencer;
  /** Set when nothing will be published, so that atlases and the player need not be made. */
  dry?: boolean;
  /** Set under `serve`: the site is for the author alone, and is built again after each edit. */
  serving?: boolean;
  source?: GameSource;
  maps?: BakedMaps;
  compiled?: CompiledGame;
  /** Where the game's files are published: empty for the main game, and such as `games/cave/` for another. */
  folder: string;
  /** Paths from `folder`. */
  player?: { script: string; stylesheet: string; inlineStylesheet?: string };
  /** The author's CSS. */
  theme?: string;
  /** All pages of the site, whichever game they show. */
  pages: PageSource[];
  /** The faults of front matter, until the `pages` stage reports them. */
  pageReport: Report;
  /** The host's pages, in a second run for those that the first could not foresee. */
  renderedPages?: Page[];
  /** The further games that pages name. */
  others: GameBuild[];
  /** The script of pages that have audio and no game. */
  soundScript?: string;
  /** The manifest's hashes of assets, by path, and of resources, by key. */
  assets: Map<string, string>;
  resources: Map<string, string>;
  /** Where files of the game folder are published, by absolute path in composed letters. */
  published: Map<string, string>;
  /** The paths in `public/` that are left out, because nothing names them. */
  unused?: string[];
  /** What to write, by path from `folder`. */
  files: Map<string, Content>;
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
