import { fileURLToPath } from "node:url";

const SOURCES = new URL("../../", import.meta.url).href;

/** The absolute path of one of Storykiln's own files, named from `src/`. */
export function ownSource(path: string): string {
  return fileURLToPath(new URL(path, SOURCES));
}

/** The name from `src/` of one of Storykiln's own files, given its address. */
export function ownName(url: string | URL): string {
  return String(url).slice(SOURCES.length);
}
