/** A request that takes longer has failed. Each further one gets this much more, so a slow line gets there too. */
const PATIENCE_MS = 8000;

const failures: Record<string, number> = {};

/** One try at a file. After a failure the address gets a query, because browsers remember failed imports. */
export function attempt<T>(url: string, load: (url: string) => Promise<T>): Promise<T> {
  const count = failures[url] ?? 0;
  return new Promise<T>((resolve, reject) => {
    load(count ? `${url}?${count}` : url).then(resolve, reject);
    setTimeout(reject, PATIENCE_MS * (count + 1));
  }).catch((error) => {
    failures[url] = count + 1;
    throw error;
  });
}

// The build turns every dynamic import of the player into a call of this.
Object.assign(globalThis, { storykilnImport: (url: string) => attempt(url, (url) => import(url)) });
