import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Position, Report } from "../diagnostics.ts";
import { didYouMean } from "../suggest.ts";
import { unsavedNamesIn, unsavedTexts } from "../unsaved.ts";
import { slashPath } from "./paths.ts";

export const SCRIPT_FILE = /\.(narrat|nar)$/i;
export const PICTURE_FILE = /\.(a?png|jpe?g|webp|avif|gif|svg|bmp|mp4|webm|ogv|mov)$/i;
export const SOUND_FILE = /\.(mp3|m4a|aac|og[ga]|opus|wav|flac|weba)$/i;

/** The names of a site's config. Of the two, the first wins. */
export const SITE_CONFIGS = ["_config.ts", "_config.js"];

const IGNORED = /^(\.|(node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$)/i;

/** A path that a file of the game names. */
export interface Reference {
  /** The folder that the path starts from. */
  from: string;
  path: string;
  at: Position;
}

/** The files under a folder, relative to it and with `/`, in an order that is the same on every system. */
export function listFiles(folder: string): string[] {
  return [...walk(folder, "", [])].map((path) => [path.normalize(), path])
    .sort(([a], [b]) => a < b ? -1 : a > b ? 1 : 0).map(([, path]) => path);
}

/** The files of one kind under a folder, absolute and in path order. */
export function filesIn(folder: string, kind: RegExp): string[] {
  return listFiles(folder).filter((path) => kind.test(path)).map((path) => join(folder, path));
}

/** The same, without looking into sub-folders. */
export function filesDirectlyIn(folder: string, kind: RegExp): string[] {
  return entriesOf(folder).map(({ name }) => name).filter((name) => kind.test(name) && !IGNORED.test(name))
    .sort().map((name) => join(folder, name)).filter((file) => unsavedTexts.has(file) || statOf(file)?.isFile());
}

/** Whether a folder holds scripts, in any layout. */
export function isGameFolder(folder: string): boolean {
  return filesDirectlyIn(folder, SCRIPT_FILE).length > 0 ||
    ["scripts", "src", "public"].some((name) => filesIn(folderAt(folder, name), SCRIPT_FILE).length > 0);
}

/** The name of the module that hears the events of all maps, if the game has one. */
export function gameEventsFile(root: string): string | undefined {
  return filesDirectlyIn(root, /^events\.[cm]?[jt]s$/i).map((file) => basename(file))[0];
}

/** A path as the disk spells it, whatever its letter case, Unicode form and slashes. */
export function findPath(from: string, path: string): string | undefined {
  let found = from;
  for (const part of path.split(/[\\/]/)) {
    if (part === "" || part === ".") continue;
    const name = part === ".." ? part : matchName(found, part);
    if (name === undefined) return undefined;
    found = join(found, name);
  }
  return found;
}

/** A folder of a layout, as the disk spells it. It need not exist. */
export function folderAt(root: string, path: string): string {
  return findPath(root, path) ?? join(root, path);
}

/** Finds a named file, and reports if it is missing or its letter case differs. */
export function resolveReference({ from, path, at }: Reference, report: Report): string | undefined {
  const file = findPath(from, path);
  const wanted = join(from, path.replaceAll("\\", "/"));
  const named = (target: string): string => slashPath(from, target);
  if (!file) {
    const hint = didYouMean(named(wanted), filesDirectlyIn(dirname(wanted), /./).map(named));
    report.error(at, "missing-file", `There is no file "${path}".${hint}`);
  } else if (file.normalize() !== wanted.normalize()) {
    report.warn(at, "file-case", `"${path}" differs in letter case from the file "${named(file)}".`);
  }
  return file;
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // It is missing, or a link that leads nowhere or to itself.
    return undefined;
  }
}

function matchName(folder: string, wanted: string): string | undefined {
  const names = entriesOf(folder).map(({ name }) => name);
  if (names.includes(wanted)) return wanted;
  const composed = wanted.normalize();
  return names.find((name) => name.normalize() === composed) ??
    names.sort().find((name) => name.normalize().toLowerCase() === composed.toLowerCase());
}

function entriesOf(folder: string): Pick<Dirent, "name" | "isFile" | "isDirectory" | "isSymbolicLink">[] {
  if (!statOf(folder)?.isDirectory()) return [];
  const onDisk = readdirSync(folder, { withFileTypes: true });
  const neverSaved = unsavedNamesIn(folder).filter((name) => !onDisk.some((entry) => entry.name === name))
    .map((name) => ({ name, isFile: () => true, isDirectory: () => false, isSymbolicLink: () => false }));
  return [...onDisk, ...neverSaved];
}

function* walk(folder: string, prefix: string, above: readonly string[]): Generator<string> {
  const entries = entriesOf(folder);
  if (entries.length === 0) return;
  const real = realpathSync(folder);
  // A link to a folder around this one would never end.
  if (above.some((outer) => join(outer, "/").startsWith(join(real, "/")))) return;
  for (const entry of entries) {
    if (IGNORED.test(entry.name)) continue;
    const path = join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? statOf(path) : entry;
    if (kind?.isDirectory()) yield* walk(path, `${prefix}${entry.name}/`, [...above, real]);
    else if (kind?.isFile()) yield prefix + entry.name;
  }
}
