import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { choice, useBrowser } from "../../../support/browser.ts";
import { siteOf } from "../../../support/site.ts";
import { button, expectLine, next, startGame, STILL, story } from "../support.ts";
import { config } from "./support.ts";

const browser = useBrowser();
const site = siteOf(story(['"One."', '"Two."'], config()));
const ENGINE = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko)";
const SAFARI = `${ENGINE} Version/18.0 Safari/605.1.15`;
const CHROME = `${ENGINE} Chrome/130.0.0.0 Safari/537.36`;
const CHROME_ON_IPHONE = `${ENGINE} CriOS/130.0.0.0 Mobile/15E148 Safari/604.1`;
const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:130.0) Gecko/20100101 Firefox/130.0";
/** These tests make Chromium pose as other browsers. */
const IN_CHROMIUM = { ignore: choice.isFirefox };
const WARNING = "when you quit it";

/** Opens the game in a frame of a page at `host`. The game itself is at 127.0.0.1. */
async function inFrame(userAgent: string, host: string) {
  const files = new Map(await site);
  const game = await browser.open(files, { ...STILL, userAgent });
  files.set("portal.html", `<iframe src="${game.url}" width="900" height="600"></iframe>`);
  const portal = `${game.url.replace("127.0.0.1", host)}portal.html`;
  await game.page.goto(portal);
  game.faults.splice(0, Infinity, ...game.faults.filter((fault) => !fault.includes("//localhost:")));
  const frame = game.page.frames()[1] as unknown as Page;
  await startGame(frame, "One.");
  return { game, frame };
}

Deno.test("in another site's frame, WebKit's players are warned and offered the export", IN_CHROMIUM, async () => {
  for (const userAgent of [SAFARI, CHROME_ON_IPHONE]) {
    const { game, frame } = await inFrame(userAgent, "localhost");
    await using _ = game;
    await frame.getByRole("alert").getByText(WARNING).waitFor();
    await button(frame, "Export").click();
    assert.match(await frame.getByLabel("Exported text").inputValue(), /^storykiln:.{200}/);
    await frame.getByRole("dialog").getByRole("button", { name: "Close" }).click();
    await frame.getByRole("dialog").waitFor({ state: "detached" });
    await button(frame, "Close").click();
    await frame.locator(".dialog-box-new").click();
    await expectLine(frame, "Two.");
    assert.equal(await frame.getByText(WARNING).count(), 0);
    await button(frame, "Save").click();
    await frame.getByRole("dialog").getByText(WARNING).waitFor();
  }
});

Deno.test("no one is warned in another engine, or in a frame of the game's own site", IN_CHROMIUM, async () => {
  for (const [userAgent, host] of [[CHROME, "localhost"], [FIREFOX, "localhost"], [SAFARI, "127.0.0.1"]]) {
    const { game, frame } = await inFrame(userAgent, host);
    await using _ = game;
    await button(frame, "Save").click();
    await button(frame, "Quick save").waitFor();
    assert.equal(await frame.getByText(WARNING).count(), 0);
  }
});

Deno.test("persistent storage is asked for once there is a save, but never in Firefox", IN_CHROMIUM, async () => {
  const prepare = (page: Page) =>
    page.addInitScript("window.asked = 0; navigator.storage.persist = () => (asked++, Promise.reject(Error()))");
  for (const [userAgent, times] of [[CHROME, 1], [SAFARI, 1], [FIREFOX, 0]] as const) {
    await using game = await browser.open(await site, { ...STILL, userAgent, prepare });
    const { page } = game;
    const lookAtSaves = async () => {
      for (const name of ["Load", "Close"]) await button(page, name).click();
      await page.getByRole("dialog").waitFor({ state: "detached" });
      return await page.evaluate("asked");
    };
    assert.equal(await lookAtSaves(), 0);
    await startGame(page, "One.");
    await next(page, "Two.");
    assert.deepEqual([await lookAtSaves(), await lookAtSaves()], [times, times]);
    assert.equal(await page.getByText(WARNING).count(), 0);
  }
});
