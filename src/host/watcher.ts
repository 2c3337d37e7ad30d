import { statOf } from "../build/source/layout/files.ts";
import { isWithin, realPath } from "../build/source/layout/paths.ts";

/** How long to wait for the rest of a save, in milliseconds. */
const SETTLE_MS = 2;

/** An editor may empty a file or move it away before it writes it, and a new folder is yet to be filled. */
const MID_SAVE_MS = 80;

/** Changes that never stop must not hold back every build. */
const MAX_WAIT_MS = 1000;

/** Tells when files have changed, and have come to rest. */
export class Watcher {
  /** Whether anything has changed since `next` last ended. */
  hasChanges = false;
  readonly #watched: { folder: string; recursive: boolean; events: Deno.FsWatcher }[] = [];
  #restsAt = 0;
  #isClosed = false;
  #wake?: () => void;

  constructor(readonly matters: (path: string) => boolean) {}

  /** Deno's watchers share their watches, and a shallow or closed one undoes a deep one. So watching only ever grows. */
  add(path: string, recursive: boolean): void {
    const folder = realPath(path);
    const isCovered = this.#watched.some((other) =>
      other.recursive ? isWithin(folder, other.folder) : other.folder === folder && !recursive
    );
    if (isCovered || this.#isClosed || !statOf(folder)) return;
    const events = Deno.watchFs(folder, { recursive });
    this.#watched.push({ folder, recursive, events });
    this.#follow(events).catch((error) => console.error(`"${folder}" is no longer watched: ${error}`));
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
    for (const { events } of this.#watched.splice(0)) events.close();
    this.#wake?.();
  }

  async #follow(events: Deno.FsWatcher): Promise<void> {
    for await (const { kind, paths } of events) {
      const path = kind === "access" ? undefined : paths.findLast(this.matters);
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
