import { realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** The folders that hold a game's sources, in Storykiln's layout and in narrat's. */
export const SOURCE_FOLDERS = ["scripts", "config", "public", "css", "maps", "objects", "locales", "src", "data/game"];

/** Whether `path` is `folder` or lies under it. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A path with every link resolved. Its last steps need not exist. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync(absolute);
  } catch {
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** The way from a folder to a file, with `/` on every system. */
export function slashPath(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, "/");
}

/** Whether a file exists in the game folder and is not hidden. Nothing else may get into a site. */
export function isGameFile(root: string, file: string): boolean {
  if (!isWithin(realPath(file), realPath(root)) || /(^|\/)\./.test(slashPath(root, file))) return false;
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The list of the files that a build wrote. A later build removes these, and nothing else. */
export const RECORD_FILE = "storykiln-files.json";
