/** Tells the requests before a game's first line from those that follow it at once. */
import type { Page } from "playwright-core";
import { LAZY_CHUNK_FILE } from "../../src/format/manifest.ts";
import type { ServedRequest } from "./browser.ts";

/** Call it before the page is opened. */
export function markFirstLine(page: Page): Promise<unknown> {
  return page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(".dialog-box")) return;
      performance.mark("first line");
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
  });
}

/** Waits for the first line, and gives those of the served requests that the page had started by then. */
export async function requestsBeforeFirstLine(
  page: Page,
  requests: ServedRequest[],
): Promise<ServedRequest[]> {
  await page.waitForFunction(() => performance.getEntriesByName("first line").length > 0);
  const served = [...requests];
  // A request has no timing until it has ended, and only the lazy chunk is code that follows the line at once.
  const lazy = served.filter(({ path }) => path.endsWith(LAZY_CHUNK_FILE)).length;
  await page.waitForFunction(
    ([file, count]) =>
      performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(file)).length >= count,
    [LAZY_CHUNK_FILE, lazy] as const,
  );
  const later = await page.evaluate(() => {
    const [line] = performance.getEntriesByName("first line");
    return performance.getEntriesByType("resource").filter(({ startTime }) => startTime > line.startTime)
      .map(({ name }) => new URL(name).pathname);
  });
  return served.filter(({ path }) => !later.some((address) => address.endsWith(`/${path}`.replace("//", "/"))));
}
