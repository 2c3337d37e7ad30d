/** One build of a site, as its service worker knows it. Paths are decoded, and start at the root of the site. */
export interface Release {
  id: string;
  /** The start of each file's SHA-256. It is empty for a page, because a host may alter pages and they contain `id`. */
  files: Record<string, string>;
  /** The files of each language. They are cached only after a player has used one of them. */
  languages: Record<string, string[]>;
}

export const WORKER_FILE = "sw.js";

/** On a page's script element, holds the id of its release. */
export const RELEASE_ATTRIBUTE = "data-storykiln-release";

/** Sent to a window when its next visit will show another release. */
export const UPDATE_EVENT = "storykiln:update";
