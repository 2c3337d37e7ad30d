import { fileURLToPath } from "node:url";

/** A file of Storykiln's own, by its path from `src/`, for the bundler or to be read. */
export function ownSource(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
