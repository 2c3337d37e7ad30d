/** Runs on every page of a site that works offline. */
import { RELEASE_ATTRIBUTE, UPDATE_EVENT, WORKER_FILE } from "../../format/offline.ts";

export async function registerWorker(): Promise<void> {
  const script = document.querySelector<HTMLScriptElement>(`script[${RELEASE_ATTRIBUTE}]`)!;
  try {
    const { serviceWorker } = navigator;
    serviceWorker.onmessage = ({ data }) => {
      if (data !== script.getAttribute(RELEASE_ATTRIBUTE)) dispatchEvent(new Event(UPDATE_EVENT));
    };
    // The game's opening has the network first.
    if (document.readyState !== "complete") await new Promise((loaded) => addEventListener("load", loaded));
    const isKnown = serviceWorker.controller;
    const registration = await serviceWorker.register(new URL(`../${WORKER_FILE}`, script.src), {
      updateViaCache: "none",
    });
    // The worker has not seen what this page fetched before it, such as a language.
    new PerformanceObserver((list) => {
      const urls = list.getEntries().map(({ name }) => name);
      serviceWorker.ready.then(({ active }) => active?.postMessage(urls));
    }).observe({ type: "resource", buffered: true });
    if (isKnown) await registration.update();
  } catch {
    // There is no network, or no worker is allowed: in a sandbox, a private window, or over plain HTTP.
  }
}
