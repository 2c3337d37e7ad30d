/** The files of one release, in a cache of their own. */
import { type Release, RELEASE_ATTRIBUTE } from "../../format/offline.ts";

const DOWNLOADS_AT_ONCE = 4;
/** In a stored response: the hash that it was checked against. */
const HASH_HEADER = "storykiln-hash";

export class ReleaseStore {
  /** An origin's caches are shared by all its games. No address holds a space, so no prefix starts another. */
  readonly #prefix: string;
  readonly #name: string;

  constructor(readonly release: Release, readonly scope: string) {
    this.#prefix = `storykiln ${scope} `;
    this.#name = this.#prefix + release.id;
  }

  /** Stores the whole release, or throws. What has arrived stays for the next try. */
  async fill(): Promise<void> {
    const { files, languages } = this.release;
    const optional = new Set(Object.values(languages).flat());
    await this.#storeAll(Object.keys(files).filter((path) => !optional.has(path)));
    for (const language of Object.keys(languages)) {
      if (await this.find(noteOf(language))) await this.addLanguage(language);
    }
    // An older worker may have swept it meanwhile.
    if (!await caches.has(this.#name)) throw new Error("The cache is gone.");
  }

  async addLanguage(language: string): Promise<void> {
    await this.#storeAll(this.release.languages[language]);
    await this.note(noteOf(language));
  }

  /** A file of this release or, for a tab that still shows an earlier one, of that. */
  async find(path: string): Promise<Response | undefined> {
    for (const cacheName of [this.#name, ...await this.others()]) {
      const found = await caches.match(this.#url(path), { cacheName, ignoreVary: true });
      if (found) return found;
    }
  }

  own(path: string): Promise<Response | undefined> {
    return caches.match(this.#url(path), { cacheName: this.#name, ignoreVary: true });
  }

  /** Keeps a yes or no between the worker's runs, under a name that no file has. */
  async note(name: string, holds = true): Promise<void> {
    const cache = await caches.open(this.#name);
    await (holds ? cache.put(this.#url(name), new Response()) : cache.delete(this.#url(name)));
  }

  /** The caches of this site's other releases. */
  async others(): Promise<string[]> {
    return (await caches.keys()).filter((name) => name.startsWith(this.#prefix) && name !== this.#name);
  }

  async remove(): Promise<void> {
    await caches.delete(this.#name);
  }

  #url(path: string): string {
    return this.scope + path.split("/").map(encodeURIComponent).join("/");
  }

  async #storeAll(paths: string[]): Promise<void> {
    const cache = await caches.open(this.#name);
    const waiting = paths.values();
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, async () => {
      for (const path of waiting) {
        if (!await this.own(path)) await cache.put(this.#url(path), await this.#obtain(path));
      }
    }));
  }

  async #obtain(path: string): Promise<Response> {
    const hash = this.release.files[path];
    const earlier = hash ? await this.find(path) : undefined;
    if (earlier?.headers.get(HASH_HEADER) === hash) return earlier;
    // The browser's cache has what the page has just fetched, but may as well have an old page or an error.
    return await this.#download(path, "force-cache").catch(() => this.#download(path, "reload"));
  }

  async #download(path: string, cache: RequestCache): Promise<Response> {
    const { id, files: { [path]: hash } } = this.release;
    const response = await fetch(this.#url(path), { cache });
    const body = await response.arrayBuffer();
    const isRight = hash
      ? (await sha256(body)).startsWith(hash)
      : new TextDecoder().decode(body).includes(`${RELEASE_ATTRIBUTE}="${id}"`);
    if (!response.ok || !isRight) throw new Error(`${path} is not that of release ${id}.`);
    const headers = new Headers(response.headers);
    for (const name of ["content-encoding", "content-length"]) headers.delete(name);
    headers.set(HASH_HEADER, hash);
    // A new response, because a browser refuses one that was redirected as a page.
    return new Response(body, { headers });
  }
}

const noteOf = (language: string): string => `.language ${language}`;

async function sha256(body: ArrayBuffer): Promise<string> {
  const bytes = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
