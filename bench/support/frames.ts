/** What a page spends on its frames. */
import type { Browser, Page } from "playwright-core";

/** Gives a clock of the processor time of the page's main thread, in milliseconds. */
export async function threadClock(page: Page): Promise<() => Promise<number>> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  return async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime")!.value * 1000;
}

/** The same for all of the browser's processes, those that fill and composite the pixels included. */
export async function browserClock(browser: Browser): Promise<() => Promise<number>> {
  const devtools = await browser.newBrowserCDPSession();
  return async () =>
    (await devtools.send("SystemInfo.getProcessInfo")).processInfo.reduce(
      (sum, { cpuTime }) => sum + cpuTime * 1000,
      0,
    );
}

export function countFrames(page: Page, ms: number): Promise<number> {
  return page.evaluate(async (ms) => {
    let frames = 0;
    for (const end = performance.now() + ms; performance.now() < end; frames++) {
      await new Promise(requestAnimationFrame);
    }
    return frames;
  }, ms);
}
