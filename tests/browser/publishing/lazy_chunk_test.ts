import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { siteOf } from "../../support/site.ts";
import { button, expectAccessible, expectLine, next, startGame, STILL, stored, story } from "../player/support.ts";
import { startHost } from "./support.ts";

const browser = useBrowser();
const site = siteOf(story(['"One."', "choice:", '  "Well?"', '  "Go":', '    "Gone."', '    "Last."']));
const LAZY = /\/lazy\.js/;

/** Opens the game on a host that gives `answer` for the lazy chunk, as long as that gives anything. */
async function visit(answer: () => Response | Promise<Response> | undefined = () => undefined) {
  const host = startHost(await site);
  host.intercept = (path) => LAZY.test(path) ? answer() : undefined;
  const context = await (await browser.launch()).newContext(STILL);
  const page = await context.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.clock.install();
  return {
    host,
    page,
    tries: () => host.requests.filter((path) => LAZY.test(path)).length,
    async [Symbol.asyncDispose]() {
      await context.close();
      await host.stop();
      assert.deepEqual(errors, []);
    },
  };
}

/** Does something, and waits for the lazy chunk's answer that follows. */
async function untilAnswered(page: Page, work: () => Promise<unknown>): Promise<void> {
  const [response] = await Promise.all([page.waitForResponse(LAZY), work()]);
  if (response.ok()) await response.finished();
}

const unavailable = () => new Response("", { status: 503 });
const failure = (page: Page) => page.getByRole("alert").getByText("could not be loaded");

Deno.test("with the network cut after the first line, choices, Back, Save, Load and Settings work", async () => {
  await using game = await visit();
  const { page, host } = game;
  await page.goto(host.url);
  await untilAnswered(page, () => startGame(page, "One."));
  await page.context().setOffline(true);
  host.intercept = unavailable;

  await next(page, "Well?");
  await page.getByRole("button", { name: "Go" }).click();
  await expectLine(page, "Gone.");
  await button(page, "Back").click();
  await expectLine(page, "Well?");
  await button(page, "Save").click();
  await button(page, "Save here").first().click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.keyboard.press("1");
  await expectLine(page, "Gone.");
  await button(page, "Load").click();
  await button(page, "Load this save").last().click();
  await expectLine(page, "Well?");
  await button(page, "Settings").click();
  await page.getByLabel("Skip only what was read").check();
  assert.match(JSON.stringify(await stored(page)), /skipOnlyRead/);
  assert.equal(host.requests.filter((path) => path.endsWith(".js")).length, 2);
});

Deno.test("reading, choosing and going back need no lazy chunk, and its failure interrupts nobody", async () => {
  await using game = await visit(unavailable);
  const { page } = game;
  await page.goto(game.host.url);
  await untilAnswered(page, () => startGame(page, "One."));
  await next(page, "Well?");
  await page.keyboard.press("1");
  await expectLine(page, "Gone.");
  await page.keyboard.press("PageUp");
  await expectLine(page, "Well?");
  assert.equal(await page.getByRole("dialog").count(), 0);
});

Deno.test("a first visit fetches the lazy chunk on an idle title menu, and one with saves at once", async () => {
  await using game = await visit();
  const { page } = game;
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.goto(game.host.url);
  await page.locator(".start-button:enabled").waitFor();
  await page.clock.runFor(1900);
  await page.evaluate(() => fetch(""));
  assert.equal(game.tries(), 0);
  await untilAnswered(page, () => page.clock.runFor(100));
  await startGame(page, "One.");
  await page.reload();
  await page.locator(".continue-button:enabled").waitFor();
  assert.equal(game.tries(), 2);
});

Deno.test("a lazy chunk that fails in any way is tried again, and the dialog that was asked for opens", async () => {
  const hang = Promise.withResolvers<Response>();
  const answers = [
    unavailable(),
    new Response("export {", { headers: { "content-type": "text/javascript" } }),
    new Response("<!doctype html>", { headers: { "content-type": "text/html" } }),
    hang.promise,
  ];
  await using game = await visit(() => answers.shift());
  const { page } = game;
  await page.goto(game.host.url);
  await untilAnswered(page, () => startGame(page, "One."));
  const saved = await stored(page);
  await button(page, "Settings").click();
  await failure(page).waitFor();
  await page.getByRole("dialog", { name: "Loading failed" }).waitFor();
  await expectAccessible(page);
  assert.deepEqual(await stored(page), saved);
  while (answers.length > 0) await page.clock.fastForward(1000);
  while (await failure(page).isVisible()) await page.clock.fastForward(10_000);
  hang.resolve(new Response());
  await page.getByRole("dialog", { name: "Settings" }).waitFor();
});

Deno.test("the lazy chunk is fetched when the network returns, and a closed dialog stays closed", async () => {
  await using game = await visit();
  const { page } = game;
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.goto(game.host.url);
  await startGame(page, "One.");
  await page.context().setOffline(true);
  await button(page, "Save").click();
  await failure(page).waitFor();
  await button(page, "Close").click();
  await untilAnswered(page, () => page.context().setOffline(false));
  await page.context().setOffline(true);
  await next(page, "Well?");
  await button(page, "Load").click();
  await page.locator(".save-line", { hasText: "Well?" }).waitFor();
});

Deno.test("a title menu that cannot read the saves says so, and offers them once it can", async () => {
  let isDown = false;
  await using game = await visit(() => isDown ? unavailable() : undefined);
  const { page } = game;
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.goto(game.host.url);
  await startGame(page, "One.");
  await next(page, "Well?");
  isDown = true;
  await page.reload();
  await failure(page).waitFor();
  isDown = false;
  await button(page, "Try again").click();
  await button(page, "Continue").click();
  await expectLine(page, "Well?");
});

Deno.test("a lazy chunk that a new release has removed offers a reload, which returns to the line", async () => {
  await using game = await visit(() => new Response("", { status: 404 }));
  const { page, host } = game;
  await page.goto(host.url);
  await startGame(page, "One.");
  await next(page, "Well?");
  await button(page, "Save").click();
  await button(page, "Reload").waitFor();
  host.files = await siteOf(story(['"One."', "choice:", '  "Well?"', '  "Stay":', "    wait 1"]));
  host.intercept = () => undefined;
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await expectLine(page, "Well?");
  await page.getByRole("button", { name: "Stay" }).waitFor();
});
