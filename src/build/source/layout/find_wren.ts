import { join } from "node:path";
import { listFiles } from "./files.ts";

/** Where a module's name starts: our own folder, Astro's, and beside the maps. The first that has it wins. */
export const WREN_FOLDERS = ["objects", "data/game", "maps"];

/** Astro's first module. It is also the name of the map that shows its `start_level`. */
export const INIT = "init";

/** The file of each Wren module from the game folder, by the module's name. */
export function findWrenModules(root: string): Map<string, string> {
  const found = new Map<string, string>();
  for (const folder of WREN_FOLDERS.toReversed()) {
    for (const path of listFiles(join(root, folder))) {
      if (path.endsWith(".wren")) found.set(path.slice(0, -".wren".length), `${folder}/${path}`);
    }
  }
  return found;
}
