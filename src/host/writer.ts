/** Replaces a site on disk. It removes only files that an earlier build recorded as its own. */
import { Buffer } from "node:buffer";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { RECORD_FILE } from "../build/source/layout/paths.ts";
import { DestinationError, recordOf } from "../build/publish/destination.ts";
import { isWithin } from "../build/source/layout/paths.ts";
import type { Content } from "../build/pages/site.ts";

/** Inside the destination, so that moving out of it is a rename even where the destination is a mount or a link. */
const STAGING = ".storykiln-staging";

/** File managers leave these in any folder that is looked at. They are no reason to refuse, and are left alone. */
const FILE_MANAGER_FILES = [".DS_Store", "Thumbs.db", "desktop.ini"];

/** The files of the earlier build in `dest`. Throws if anything else is there. */
export function ownFiles(dest: string): string[] {
  return explainingFailure(dest, () => {
    if (!existsSync(dest)) return [];
    if (!statSync(dest).isDirectory()) throw new DestinationError(dest, "it is a file");
    const recorded = readRecord(dest);
    const entries = listEntries(dest, "");
    const foreign = entries.filter(({ path, isFile }) => !isFile || !recorded.has(path));
    if (foreign.length === 0) return entries.map(({ path }) => path);
    const example = `"${foreign[0].path}"${foreign.length > 1 ? ` and ${foreign.length - 1} more` : ""}`;
    throw new DestinationError(dest, `it holds ${example}, which Storykiln did not write. Choose an empty folder`);
  });
}

/** Writes every file to a staging folder first, so that a full disk leaves the previous site whole. */
export function writeSite(dest: string, files: Map<string, Content>, previous: string[]): void {
  const staging = join(dest, STAGING);
  const paths = [...files.keys()].filter((path) => path !== RECORD_FILE);
  const stale = previous.filter((path) => path !== RECORD_FILE && !files.has(path));
  const record = (listed: string[]) => {
    writeFileSync(join(staging, RECORD_FILE), recordOf([...listed, RECORD_FILE]));
    renameSync(join(staging, RECORD_FILE), join(dest, RECORD_FILE));
  };
  explainingFailure(dest, () => {
    const outside = paths.find((path) => !isWithin(join(staging, path), staging));
    if (outside) throw new DestinationError(dest, `the page "${outside}" would lie outside it`);
    rmSync(staging, { recursive: true, force: true });
    mkdirSync(staging, { recursive: true });
    try {
      // Replacing a file makes some file systems wait for the disk, so an unchanged one stays.
      const existing = new Set(previous);
      const changed = paths.filter((path) => !existing.has(path) || !holds(join(dest, path), files.get(path)!));
      makeFolders(staging, paths);
      for (const path of changed) writeFileSync(join(staging, path), files.get(path)!);
      // If the swap is cut short, the next build still knows every file as its own.
      record([...paths, ...stale]);
      // An old file may block a new folder of the same name, or the reverse, or differ from a new file only in letter
      // case.
      const inTheWay = new Set(stale.filter((path) => isInTheWay(path, staging, files)));
      for (const path of inTheWay) remove(dest, path);
      makeFolders(dest, paths);
      // Pages go last, so that none names a file that is not there yet.
      for (const path of changed.toSorted((a, b) => Number(a.endsWith(".html")) - Number(b.endsWith(".html")))) {
        renameSync(join(staging, path), join(dest, path));
      }
      for (const path of stale) if (!inTheWay.has(path)) remove(dest, path);
      if (stale.length > 0) record(paths);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  });
}

function holds(file: string, content: Content): boolean {
  return existsSync(file) && readFileSync(file).equals(typeof content === "string" ? Buffer.from(content) : content);
}

function isInTheWay(path: string, staging: string, files: Map<string, Content>): boolean {
  const steps = path.split("/");
  return existsSync(join(staging, path)) || steps.some((_, count) => files.has(steps.slice(0, count).join("/")));
}

function makeFolders(root: string, paths: string[]): void {
  for (const folder of new Set(paths.map((path) => dirname(path)))) mkdirSync(join(root, folder), { recursive: true });
}

/** Removes a file, and the folders that this leaves empty. */
function remove(dest: string, path: string): void {
  rmSync(join(dest, path), { force: true });
  for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
    if (readdirSync(join(dest, folder)).length > 0) return;
    rmdirSync(join(dest, folder));
  }
}

function readRecord(dest: string): Set<unknown> {
  try {
    const { generator, files } = JSON.parse(readFileSync(join(dest, RECORD_FILE), "utf8"));
    return new Set(generator === "storykiln" ? files : []);
  } catch {
    // Without a readable record, nothing here is known to be ours.
    return new Set();
  }
}

/** Links are listed and not followed. */
function listEntries(dest: string, folder: string): { path: string; isFile: boolean }[] {
  return readdirSync(join(dest, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (path === STAGING || FILE_MANAGER_FILES.includes(entry.name)) return [];
    return entry.isDirectory() ? listEntries(dest, `${path}/`) : [{ path, isFile: entry.isFile() }];
  });
}

function explainingFailure<T>(dest: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof DestinationError || !(error instanceof Error && "code" in error)) throw error;
    throw new DestinationError(dest, error.message);
  }
}
