/** Which game a file belongs to, and which folders may hold the site around that game. */
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { filesDirectlyIn, filesIn, folderAt, SCRIPT_FILE, SITE_CONFIGS } from "../build/source/layout/files.ts";
import { isWithin, slashPath } from "../build/source/layout/paths.ts";

/** Folders that hold scripts, but are only a part of a game. */
const INNER_FOLDER = /[\\/](scripts|src|public|public[\\/]data)$/i;

export function gameOf(file: string): string | undefined {
  // Scripts may lie loose in a game's folder, or in a sub-folder of its scripts.
  let loose: string | undefined;
  for (const folder of foldersAround(dirname(file))) {
    if (INNER_FOLDER.test(folder)) continue;
    const isAmongScripts = /^(scripts|src|public)\//i.test(slashPath(folder, file));
    if (hasScriptFolder(folder)) return isAmongScripts ? folder : loose ?? folder;
    if (filesDirectlyIn(folder, SCRIPT_FILE).length > 0) loose ??= folder;
    if (hasSiteConfig(folder)) return loose ?? (basename(file).startsWith("_config.") ? folder : undefined);
  }
  return loose;
}

/** The game to check as soon as an editor opens a folder. */
export function gameIn(workspace: string): string | undefined {
  return [workspace, join(workspace, "content")]
    .find((folder) => hasScriptFolder(folder) || filesDirectlyIn(folder, SCRIPT_FILE).length > 0) ??
    (hasSiteConfig(workspace) ? workspace : undefined);
}

/**
 * Checking runs a site's code, so no site is looked for above the opened folder, except in the folder that holds
 * `content/`.
 */
export function sitesAround(game: string, workspaces: string[]): string[] {
  const isNear = (folder: string): boolean =>
    join(folder, "content") === game || workspaces.some((workspace) => isWithin(folder, workspace));
  const around = foldersAround(game).slice(1).filter(isNear);
  return [...around.filter(hasSiteConfig), ...around.filter((folder) => existsSync(join(folder, "index.md")))];
}

function hasSiteConfig(folder: string): boolean {
  return SITE_CONFIGS.some((name) => existsSync(join(folder, name)));
}

function hasScriptFolder(folder: string): boolean {
  // Many people keep all their projects in a folder "src", so that name alone does not make its parent a game.
  const source = existsSync(join(folder, "package.json")) ? "src" : "src/scripts";
  return ["scripts", source, "public"].some((path) => filesIn(folderAt(folder, path), SCRIPT_FILE).length > 0) ||
    filesDirectlyIn(join(folder, "src"), SCRIPT_FILE).length > 0;
}

function foldersAround(folder: string): string[] {
  return dirname(folder) === folder ? [] : [folder, ...foldersAround(dirname(folder))];
}
