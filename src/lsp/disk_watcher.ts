import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { statOf } from "../build/source/layout/files.ts";

/** What tools write, and editors' backups. */
const IGNORED = /^(\.|(node_modules|_site|_cache|dist)$)|~$/;

/** Tells of changed files, since not every editor does. */
export class DiskWatcher {
  readonly #watchers = new Map<string, Deno.FsWatcher>();

  constructor(readonly onChange: (file: string) => void) {}

  /** Call it again to take in new sub-folders. Each is watched apart, so that `node_modules` costs nothing. */
  watch(folder: string): void {
    if (!statOf(folder)?.isDirectory()) return;
    this.#watch(folder, false);
    for (const name of readdirSync(folder)) {
      if (!IGNORED.test(name) && statOf(join(folder, name))?.isDirectory()) this.#watch(join(folder, name), true);
    }
  }

  async #watch(folder: string, recursive: boolean): Promise<void> {
    const key = `${recursive} ${folder}`;
    if (this.#watchers.has(key)) return;
    try {
      const watcher = Deno.watchFs(folder, { recursive });
      this.#watchers.set(key, watcher);
      for await (const { kind, paths } of watcher) {
        if (kind === "access") continue;
        for (const path of paths) if (!IGNORED.test(basename(path))) this.onChange(path);
        // A folder that is made anew, as by a change of branch, needs a new watcher.
        if (paths.includes(folder) && (kind === "remove" || kind === "rename")) break;
      }
      this.#watchers.delete(key);
    } catch (error) {
      console.error(`Changes in "${folder}" will not be noticed: ${error}`);
    }
  }
}
