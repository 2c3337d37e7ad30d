/** Opens a game with a map, and measures its first frame and those that follow. */
import type { Browser, Page } from "playwright-core";
import type { SiteFiles } from "../../src/host/site.ts";
import { browserClock, countFrames, threadClock } from "../support/frames.ts";
import { visit } from "../support/visit.ts";

const VIEWPORT = { width: 1280, height: 720 };

/** The player walks to and fro, for this long each way. The first of the walks only warms up. */
const WALK_MS = 700;
const WALKS = 5;

/** A new window is left alone for this long, or its first frame would pay for closing the contender before it. */
const REST_MS = 1000;

export type Measures = Record<"firstFrame" | "frame" | "allProcesses", number>;

declare global {
  var firstFrame: Promise<number>;
}

/** Runs in the page. It starts a new game as soon as it can, and notes when the first frame has been handed on. */
function watchStart(): void {
  globalThis.firstFrame = new Promise((resolve) => {
    let hasClicked = false;
    const observer = new MutationObserver(() => {
      const button = document.querySelector<HTMLElement>(".start-button:enabled");
      if (button && !hasClicked) {
        hasClicked = true;
        button.click();
      }
      if (!document.querySelector("canvas[data-x]")) return;
      observer.disconnect();
      setTimeout(() => resolve(performance.now()));
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  });
}

export async function start(page: Page, url: string): Promise<number> {
  await page.addInitScript(watchStart);
  await page.goto(url);
  return await page.evaluate(() => globalThis.firstFrame);
}

/** Holds a key, and gives the number of frames meanwhile. */
export async function walk(page: Page, key: string): Promise<number> {
  await page.keyboard.down(key);
  const frames = await countFrames(page, WALK_MS);
  await page.keyboard.up(key);
  return frames;
}

export async function measure(browser: Browser, site: SiteFiles): Promise<Measures> {
  await using game = await visit(browser, site, { viewport: VIEWPORT });
  const { page } = game;
  await page.waitForTimeout(REST_MS);
  const firstFrame = await start(page, game.url);
  await walk(page, "ArrowRight");
  const [threadMs, browserMs] = [await threadClock(page), await browserClock(browser)];
  const [allBefore, before] = [await browserMs(), await threadMs()];
  let frames = 0;
  for (let turn = 1; turn < WALKS; turn++) frames += await walk(page, turn % 2 ? "ArrowLeft" : "ArrowRight");
  const frame = (await threadMs() - before) / frames;
  return { firstFrame, frame, allProcesses: (await browserMs() - allBefore) / frames };
}

/** How many frames a game asks for or draws in a second after its first. */
export async function idleFrames(browser: Browser, site: SiteFiles): Promise<number> {
  await using game = await visit(browser, site, { viewport: VIEWPORT });
  await start(game.page, game.url);
  await game.page.waitForTimeout(500);
  return await game.page.evaluate(async () => {
    let frames = 0;
    globalThis.requestAnimationFrame = CanvasRenderingContext2D.prototype.clearRect = () => ++frames;
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return frames;
  });
}
