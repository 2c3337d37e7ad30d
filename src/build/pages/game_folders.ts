/** Finds the games of a site. */
import { dirname, join, resolve } from "node:path";
import { isGameFolder, listFiles, SCRIPT_FILE } from "../source/layout/files.ts";
import { isWithin, slashPath, SOURCE_FOLDERS } from "../source/layout/paths.ts";

/** Whether a path from `src`, such as `/games/cave/public`, is a source folder of a game that lies below `src`. */
export function isSourceOfInnerGame(src: string, path: string): boolean {
  const steps = path.split("/").slice(1);
  return steps.length > 1 && SOURCE_FOLDERS.includes(steps.at(-1)!) && isGameFolder(join(src, ...steps.slice(0, -1)));
}

/** Returns the game whose folder contains the page, or the site's main game if there is none. */
export function gameAround(file: string, src: string, main: string): string {
  for (let folder = dirname(file); folder !== src && isWithin(folder, src); folder = dirname(folder)) {
    if (folder === main || isGameFolder(folder)) return folder;
  }
  return main;
}

/** The game folder that a page names, from its own folder or from the site's. */
export function namedGame(name: string, file: string, src: string): string | undefined {
  const path = name.replaceAll("\\", "/");
  return (path.startsWith("/") ? [src] : [dirname(file), src]).map((from) => resolve(from, `./${path}`))
    .find(isGameFolder);
}

/** The names of the games under `src`, for suggestions. */
export function gameNames(src: string): string[] {
  const scripts = listFiles(src).filter((path) => SCRIPT_FILE.test(path));
  const folders = scripts.map((path) => dirname(path).replace(/(^|\/)(scripts|src|public)(\/.*|$)/, ""));
  return [...new Set(folders)].filter((folder) => folder && folder !== ".");
}

/** Where a further game's files are published, such as `games/cave/`. Some hosts hide names that start with `_`. */
export function publishedFolder(src: string, root: string): string {
  const steps = slashPath(src, root).normalize().split("/").map((step) => step.replace(/^[._]+/, "")).filter(Boolean);
  return `${steps.join("/") || "game"}/`;
}
