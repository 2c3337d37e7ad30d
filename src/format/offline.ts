/** One build of a site, as its service worker knows it. Paths are decoded, and start at the root of the site. */
export interface Release {
  id: string;
  /** The start of each file's SHA-256. It is empty for a page, which a host may add to, and which holds `id`. */
  files: Record<string, string>;
  /** By language, those of the files that are stored only once a player has used one of them. */
  languages: Record<string, string[]>;
}

export const WORKER_FILE = "sw.js";

/** On a page's script element, holds the id of its release. */
export const RELEASE_ATTRIBUTE = "data-storykiln-release";

/** Sent to a window when its next visit will show another release. */
export const UPDATE_EVENT = "storykiln:update";
