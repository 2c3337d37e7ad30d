/** The file watcher of the development server and the language server. */
import { type Dirent, readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { statOf } from "../build/source/layout/files.ts";
import { isWithin, realPath, slashPath } from "../build/source/layout/paths.ts";

/** How long to wait for the rest of a save, in milliseconds. */
const SETTLE_MS = 2;

/** The wait is longer after an editor empties or moves a file, or makes a folder, because more is about to be written. */
const MID_SAVE_MS = 80;

/** Changes that never stop must not hold back every build. */
const MAX_WAIT_MS = 1000;

/** Hidden files, installed packages and editors' backups, at any depth. */
const NEVER_WATCHED = /(^|\/)(\.|node_modules(\/|$))|~$/;

interface Watch {
  recursive: boolean;
  events: Deno.FsWatcher;
  /** Resolves once Deno has released the watch. */
  ended: Promise<void>;
}

/**
 * Reports changed files in batches, once the changes have stopped.
 *
 * Deno's watchers share the system's watches, so one that overlaps a recursive watch can cancel part of it. Each folder
 * is therefore covered by one watch only.
 */
export class Watcher {
  /** The real path of each folder that was added, by the path that the caller knows it by. */
  readonly #roots = new Map<string, string>();
  /** The open watches, by real path. */
  readonly #watches = new Map<string, Watch>();
  readonly #changed = new Set<string>();
  #closingCount = 0;
  #settlesAt = 0;
  #isClosed = false;
  #wake?: () => void;

  /** `accepts` can leave out further files and folders. It gets a path, and the added folder that the path is in. */
  constructor(readonly accepts: (path: string, root: string) => boolean = () => true) {}

  /** Whether anything has changed since `next` last returned. */
  get hasChanges(): boolean {
    return this.#changed.size > 0;
  }

  /** Watches a folder and everything under it. The folder need not exist yet, and may be deleted and made again. */
  add(folder: string): void {
    this.#roots.set(folder, realPath(folder));
    this.#watchRoots();
  }

  /**
   * Waits for changes and returns their paths, or `undefined` once the watcher is closed. The path of a folder stands
   * for everything in it.
   */
  async next(): Promise<string[] | undefined> {
    while (!this.hasChanges && !this.#isClosed) await this.#sleep();
    const deadline = performance.now() + MAX_WAIT_MS;
    for (let left; !this.#isClosed && (left = Math.min(deadline, this.#settlesAt) - performance.now()) > 0;) {
      await this.#sleep(left);
    }
    const paths = [...this.#changed];
    this.#changed.clear();
    return this.#isClosed ? undefined : paths;
  }

  close(): void {
    this.#isClosed = true;
    for (const { events } of this.#watches.values()) events.close();
    this.#watches.clear();
    this.#wake?.();
  }

  /** Opens the watches that are missing, and returns their folders. */
  #watchRoots(): string[] {
    if (this.#isClosed || this.#closingCount > 0) return [];
    const before = new Set(this.#watches.keys());
    for (const root of this.#roots.values()) {
      // While a root is missing, the nearest folder above it shows when it comes back.
      let folder = root;
      while (!isFolder(folder) && dirname(folder) !== folder) folder = dirname(folder);
      if (folder === root) this.#watchInParts(root);
      else this.#open(folder, false);
    }
    return [...this.#watches.keys()].filter((folder) => !before.has(folder));
  }

  /** Watches a folder and its subfolders separately, because a recursive watch cannot skip `node_modules`. */
  #watchInParts(folder: string): void {
    if (this.#isCovered(folder)) return;
    this.#open(folder, false);
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.isSymbolicLink()) this.#addLink(path);
      if (!entry.isDirectory() || this.#isCovered(path) || this.#namesOf(path).length === 0) continue;
      const holdsWatch = [...this.#watches.keys()].some((watched) => isWithin(watched, path));
      if (holdsWatch || needsParts(path)) this.#watchInParts(path);
      else this.#open(path, true);
    }
  }

  /** A linked folder becomes a root of its own, unless it is watched already or contains the link. */
  #addLink(link: string): void {
    const target = realPath(link);
    if (!isFolder(target) || isWithin(link, target) || this.#namesOf(target).length > 0) return;
    for (const name of this.#namesOf(link)) this.#roots.set(name, target);
  }

  /** Whether a recursive watch includes the path. */
  #isCovered(path: string): boolean {
    for (let folder = path;; folder = dirname(folder)) {
      if (this.#watches.get(folder)?.recursive) return true;
      if (dirname(folder) === folder) return false;
    }
  }

  #open(folder: string, recursive: boolean): void {
    if (this.#watches.has(folder) || this.#isCovered(folder)) return;
    const warn = (error: unknown) => console.error(`Changes in "${folder}" will not be noticed: ${error}`);
    try {
      const events = Deno.watchFs(folder, { recursive });
      this.#watches.set(folder, { recursive, events, ended: this.#follow(events).catch(warn) });
    } catch (error) {
      // A folder that was deleted just now is reported by the watch of its parent.
      if (isFolder(folder)) warn(error);
    }
  }

  async #follow(events: Deno.FsWatcher): Promise<void> {
    for await (const { kind, paths } of events) {
      if (kind === "access") continue;
      for (const path of paths) {
        this.#record(path);
        if (kind === "remove" || kind === "rename") void this.#reopenWithin(path);
        if (kind !== "modify" && this.#needsWatch(path)) this.#watchNewFolders();
      }
    }
  }

  #needsWatch(path: string): boolean {
    if (this.#watches.has(path) || this.#isCovered(path) || !isFolder(path)) return false;
    return this.#namesOf(path).length > 0 || [...this.#roots.values()].some((root) => isWithin(root, path));
  }

  /** A watch ends with its folder, so a folder that is made again, as by a change of branch, needs a new one. */
  async #reopenWithin(path: string): Promise<void> {
    if (!this.#watches.has(path)) return;
    const stale = [...this.#watches].filter(([folder]) => isWithin(folder, path));
    for (const [folder, { events }] of stale) {
      this.#watches.delete(folder);
      events.close();
    }
    // Until the old watch is released, Deno would reuse it for the same path.
    this.#closingCount++;
    await Promise.all(stale.map(([, { ended }]) => ended));
    this.#closingCount--;
    this.#watchNewFolders();
  }

  /** A new folder counts as changed, because files may have been written to it before its watch began. */
  #watchNewFolders(): void {
    for (const folder of this.#watchRoots()) this.#record(folder);
  }

  #record(path: string): void {
    const names = this.#namesOf(path);
    if (names.length === 0) return;
    for (const name of names) this.#changed.add(name);
    const stats = statOf(path);
    this.#settlesAt = performance.now() + (stats?.isFile() && stats.size > 0 ? SETTLE_MS : MID_SAVE_MS);
    this.#wake?.();
  }

  /** The paths by which the caller knows a real path. There are none if its changes are of no interest. */
  #namesOf(path: string): string[] {
    return [...this.#roots].flatMap(([root, real]) => {
      if (!isWithin(path, real) || NEVER_WATCHED.test(slashPath(real, path))) return [];
      const name = join(root, relative(real, path));
      return this.accepts(name, root) ? [name] : [];
    });
  }

  /** Waits for the next change, or for `ms` if that is sooner. */
  #sleep(ms?: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = ms === undefined ? undefined : setTimeout(() => this.#wake!(), ms);
      this.#wake = () => resolve(clearTimeout(timer));
    });
  }
}

function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** A folder may vanish at any moment, and then counts as empty. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Whether a recursive watch of the folder would enter a folder that is never watched, or follow a link. */
function needsParts(folder: string): boolean {
  return entriesOf(folder).some((entry) =>
    entry.isSymbolicLink() ||
    entry.isDirectory() && (NEVER_WATCHED.test(entry.name) || needsParts(join(folder, entry.name)))
  );
}
