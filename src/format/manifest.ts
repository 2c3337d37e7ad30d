import type { Config } from "./config/mod.ts";

/** What a page needs to start its game. It stands in the HTML, in the script element `MANIFEST_ID`. */
export interface Manifest {
  config: Config;
  /** Whether a line that fails is skipped, as narrat does, where it would otherwise stop the game. */
  lenient?: boolean;
  /** The way from the page to the folder of the game's files, such as `./` or `../../`. */
  root: string;
  /** Where a new game begins on this page, if not at the game's own start. */
  start?: Start;
  /** The map that a new game comes to first. */
  opening?: Opening;
  /** Whether the game stands inside the text of its page, and does not fill the window. */
  inline?: boolean;
  /** The content hash of each file of `public/` and each image that the build made, by path. */
  assets: Record<string, string>;
  /** The content hash of each JSON resource that is loaded on demand, by key. */
  resources: Record<string, string>;
}

/** `label` is what a new game runs. For a page that names a map, the build writes a label that enters it. */
export interface Start {
  label: string;
}

export interface Opening {
  resource: string;
  atlases: string[];
}

/** The script that holds the dialogs and the code that reads saves. It lies beside the player's first script. */
export const LAZY_CHUNK_FILE = "lazy.js";

export const MANIFEST_ID = "storykiln-manifest";

/** The id of the element that holds the first paint, and then the player. */
export const HOLDER_ID = "game-holder";

/** Marks that element if the game stands inside the text of its page. */
export const INLINE_ATTRIBUTE = "data-inline";

/**
 * Where an asset is published, from the root of the site: `img/cat.png` becomes `assets/img/cat.HASH.png`. The hash of
 * one that was converted ends in its new extension.
 */
export function assetFile(path: string, hash: string): string {
  return `assets/${path.replace(/(\.[^./]*)?$/, `.${hash}${hash.includes(".") ? "" : "$1"}`)}`;
}

/** Where a resource is published, from the root of the site. */
export function resourceFile(hash: string): string {
  return `story/${hash}.json`;
}
