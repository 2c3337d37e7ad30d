/**
 * The service worker. It takes over once it has a whole release, and answers each new visit with that. A tab that is
 * still open asks for its own release's files by their hashed names, and those are kept until it has gone.
 */
import { type Release, RELEASE_ATTRIBUTE } from "../../format/offline.ts";
import { withRange } from "./range.ts";
import { ReleaseStore } from "./release_store.ts";
import type { FetchEvent, WorkerScope } from "./worker_scope.ts";

/** The note that the site no longer has an offline mode. */
const RETIRED = ".retired";
/** How long the page that a reload replaces may still count as open. */
const LEAVING_MS = 1000;

export function startWorker(worker: WorkerScope, release: Release): void {
  const { registration, clients } = worker;
  const store = new ReleaseStore(release, registration.scope);

  const tell = async (id: string): Promise<void> => {
    for (const client of await clients.matchAll()) client.postMessage(id);
  };

  async function visit({ request }: FetchEvent, path: string): Promise<Response> {
    const stored = await store.own(path);
    if (stored && !await store.own(RETIRED)) return stored;
    return fetch(request).catch(async () => {
      if (stored) return stored;
      return await store.own(`${path}/index.html`)
        ? Response.redirect(`${registration.scope}${path}/`)
        : Response.error();
    });
  }

  /** A browser keeps a worker whose file has gone, so the worker itself looks whether the site still wants it. */
  async function afterVisit({ request, resultingClientId }: FetchEvent): Promise<void> {
    const wasRetired = Boolean(await store.own(RETIRED));
    const isRetired = await hasLeftOfflineMode(request.url) ?? wasRetired;
    if (isRetired !== wasRetired) await store.note(RETIRED, isRetired);
    await new Promise((resolve) => setTimeout(resolve, LEAVING_MS));
    if (isRetired && !wasRetired) return tell("");
    const others = await store.others();
    const isAlone = (await clients.matchAll()).every(({ id }) => id === resultingClientId);
    // A newer worker's cache is among the others.
    const isSucceeded = registration.installing || registration.waiting || worker.serviceWorker?.state === "redundant";
    if (!isAlone || isSucceeded) return;
    await Promise.all(others.map((name) => caches.delete(name)));
    if (isRetired) await Promise.all([registration.unregister(), store.remove()]);
  }

  worker.addEventListener("install", (event) => event.waitUntil(store.fill().then(() => worker.skipWaiting())));
  worker.addEventListener("activate", (event) => event.waitUntil(clients.claim().then(() => tell(release.id))));
  worker.addEventListener("message", (event) => {
    const used = event.data.map((url) => pathOf(url, registration.scope));
    for (const [language, paths] of Object.entries(release.languages)) {
      if (paths.some((path) => used.includes(path))) event.waitUntil(store.addLanguage(language));
    }
  });
  worker.addEventListener("fetch", (event) => {
    const { request } = event;
    const path = request.method === "GET" ? pathOf(request.url, registration.scope) : undefined;
    if (path === undefined) return;
    if (request.mode === "navigate") {
      event.respondWith(visit(event, path));
      if (release.files[path] === "") event.waitUntil(afterVisit(event));
    } else {
      const range = request.headers.get("range");
      event.respondWith(store.find(path).then((found) => found ? withRange(found, range) : fetch(request)));
    }
  });
}

/** Undefined if there is no telling. */
async function hasLeftOfflineMode(page: string): Promise<boolean | undefined> {
  try {
    const response = await fetch(page, { cache: "no-cache" });
    if (response.ok) return !(await response.text()).includes(RELEASE_ATTRIBUTE);
    return [404, 410].includes(response.status) || undefined;
  } catch {
    return undefined;
  }
}

function pathOf(url: string, scope: string): string | undefined {
  try {
    const path = url.slice(scope.length).replace(/[?#].*/, "").replace(/(^|\/)$/, "$1index.html");
    return url.startsWith(scope) ? decodeURIComponent(path) : undefined;
  } catch {
    return undefined;
  }
}
