/** A request that takes longer has failed. Each further one gets this much more, so a slow line gets there too. */
const PATIENCE_MS = 8000;

const failures: Record<string, number> = {};

/** One try at a file. `load` is told how many have failed, so that it can get past what the browser remembers. */
export function attempt<T>(url: string, load: (failures: number) => Promise<T>): Promise<T> {
  const count = failures[url] ?? 0;
  return new Promise<T>((resolve, reject) => {
    load(count).then(resolve, reject);
    setTimeout(reject, PATIENCE_MS * (count + 1));
  }).catch((error) => {
    failures[url] = count + 1;
    throw error;
  });
}
