import type { Story } from "../host.ts";

/** Thrown when a resource is needed that is not loaded. The game loads it, and repeats the step. */
export class NotLoaded {
  constructor(readonly key: string) {}
}

/** The pieces of a story that have arrived: chunks of the program, data files, translations and maps. */
export class Resources {
  readonly #loaded = new Map<string, unknown>();
  readonly #loading = new Map<string, Promise<void>>();

  constructor(readonly story: Story) {}

  exists(key: string): boolean {
    return Object.hasOwn(this.story.resources, key);
  }

  /** The resource if it is loaded. */
  peek<T>(key: string): T | undefined {
    return this.#loaded.get(key) as T | undefined;
  }

  get<T>(key: string): T {
    if (this.#loaded.has(key)) return this.#loaded.get(key) as T;
    throw this.exists(key) ? new NotLoaded(key) : new Error(`The game has no ${key.replace(/:(.*)/, ' "$1"')}.`);
  }

  load(key: string): Promise<void> {
    let loading = this.#loading.get(key);
    if (!loading) {
      loading = this.story.load(key).then((value) => void this.#loaded.set(key, value));
      this.#loading.set(key, loading);
      // A failed load is not cached, so that the next request for the resource tries again.
      loading.catch(() => this.#loading.delete(key));
    }
    return loading;
  }
}
