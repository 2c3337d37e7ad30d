import { statOf } from "../content/layout/files.ts";

/** How long to wait for the rest of a save, in milliseconds. */
const SETTLE_MS = 2;

/** An editor may empty a file or move it away before it writes it, and a new folder is yet to be filled. */
const MID_SAVE_MS = 80;

/** Changes that never stop must not hold back every build. */
const MAX_WAIT_MS = 1000;

export interface Watched {
  folder: string;
  recursive: boolean;
  matters(path: string): boolean;
}

/** Tells when files have changed, and have come to rest. */
export class Watcher {
  /** Whether anything has changed since `next` last ended. */
  hasChanges = false;
  #watchers: Deno.FsWatcher[] = [];
  #restsAt = 0;
  #isClosed = false;
  #wake?: () => void;

  /** Replaces what is watched. */
  watch(places: Watched[]): void {
    const old = this.#watchers;
    this.#watchers = places.filter(({ folder }) => statOf(folder)).map(({ folder, recursive, matters }) => {
      const watcher = Deno.watchFs(folder, { recursive });
      this.#follow(watcher, matters).catch((error) => console.error(`"${folder}" is no longer watched: ${error}`));
      return watcher;
    });
    for (const watcher of old) watcher.close();
  }

  /** Waits for changes. Gives false once the watcher is closed. */
  async next(): Promise<boolean> {
    while (!this.hasChanges && !this.#isClosed) await this.#nap();
    const latest = performance.now() + MAX_WAIT_MS;
    for (let left; !this.#isClosed && (left = Math.min(latest, this.#restsAt) - performance.now()) > 0;) {
      await this.#nap(left);
    }
    this.hasChanges = false;
    return !this.#isClosed;
  }

  close(): void {
    this.#isClosed = true;
    this.watch([]);
    this.#wake?.();
  }

  async #follow(watcher: Deno.FsWatcher, matters: Watched["matters"]): Promise<void> {
    for await (const { kind, paths } of watcher) {
      const path = kind === "access" ? undefined : paths.findLast(matters);
      if (path === undefined) continue;
      const stats = statOf(path);
      this.#restsAt = performance.now() + (stats?.isFile() && stats.size > 0 ? SETTLE_MS : MID_SAVE_MS);
      this.hasChanges = true;
      this.#wake?.();
    }
  }

  #nap(ms?: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = ms === undefined ? undefined : setTimeout(() => this.#wake!(), ms);
      this.#wake = () => resolve(clearTimeout(timer));
    });
  }
}
