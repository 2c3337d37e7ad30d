import type { BakedMaps } from "../../maps/mod.ts";
import type { CompiledGame } from "../../script/mod.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { GameSource } from "../../source/game_source.ts";

export type Content = string | Uint8Array;

/** What the stages up to the linker make of one game. A part is missing if its plugin is not used, or its stage failed. */
export interface GameOutput {
  /** The game folder, absolute. */
  root: string;
  report: Report;
  /** Set when nothing will be published, so that atlases and the player need not be made. */
  dry?: boolean;
  /** Set under `serve`: the site is for the author alone, and is built again after each edit. */
  serving?: boolean;
  source?: GameSource;
  maps?: BakedMaps;
  compiled?: CompiledGame;
  /** Paths from the game's folder in the site. */
  player?: { script: string; stylesheet: string; inlineStylesheet?: string };
  /** The modules that were made from the game's own code, as JavaScript. */
  gameModules?: string[];
  /** The author's CSS. */
  theme?: string;
  /** The part of it that the site's other pages take their colours from. */
  siteTheme?: string;
  /** The manifest's hashes of assets, by path, and of resources, by key. */
  assets: Map<string, string>;
  resources: Map<string, string>;
  /** Where files of the game folder are published, by absolute path in composed letters. */
  published: Map<string, string>;
  /** What to write, by path from the game's folder in the site. */
  files: Map<string, Content>;
}
