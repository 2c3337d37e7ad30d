import { join } from "node:path";
import { ContentError, startOf } from "../source/diagnostics.ts";
import { isWithin, realPath, SOURCE_FOLDERS } from "../source/layout/paths.ts";

export function recordOf(paths: Iterable<string>): string {
  return JSON.stringify({ generator: "storykiln", files: [...new Set(paths)].sort() });
}

/** A destination that must not or cannot be written to. */
export class DestinationError extends ContentError {
  constructor(dest: string, reason: string) {
    super(startOf(dest), "destination", `Cannot write the site to "${dest}": ${reason}.`);
  }
}

/** Throws if writing to `dest` would destroy the game, or mix the site with its sources. */
export function guardGameFolder(dest: string, root: string): void {
  const target = realPath(dest);
  if (isWithin(realPath(root), target)) throw new DestinationError(dest, "it holds the game. Choose another folder");
  for (const name of SOURCE_FOLDERS) {
    const folder = realPath(join(root, name));
    if (isWithin(target, folder) || isWithin(folder, target)) {
      throw new DestinationError(dest, `the game's ${name}/ folder is there. Choose another folder`);
    }
  }
}
