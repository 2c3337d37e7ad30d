import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { siteOf } from "../../support/site.ts";
import { button, expectAccessible, expectLine, next, startGame, STILL, stored } from "../player/support.ts";
import { fileWith, longStory, startHost } from "./support.ts";

const browser = useBrowser();
const first = siteOf(longStory("A"));

Deno.test("a piece that fails in any way is asked for again, ever later, and the save stays", async () => {
  await using host = startHost(await first);
  const piece = fileWith(host.files, "Far A.");
  const hang = Promise.withResolvers<Response>();
  const answers = [
    new Response("{}", { status: 503 }),
    new Response('{"labels":[{"na'),
    new Response("<!doctype html>", { headers: { "content-type": "text/html" } }),
    hang.promise,
  ];
  host.intercept = (path) => path === piece ? answers.shift() : undefined;
  await using context = await (await browser.launch()).newContext(STILL);
  const page = await context.newPage();
  await page.clock.install();
  await page.goto(host.url);
  await startGame(page, "One A.");
  await next(page, "Two.");
  const saved = await stored(page);
  await page.keyboard.press("Space");
  await page.getByRole("alert").getByText("Trying again").waitFor();
  await expectAccessible(page);
  while (answers.length > 0) await page.clock.fastForward(1000);
  assert.deepEqual(await stored(page), saved);
  while (await button(page, "Try again").isVisible()) await page.clock.fastForward(10_000);
  await expectLine(page, "Far A.");
  hang.resolve(new Response());
});

Deno.test("after a new release, a reload continues from the autosave", async () => {
  await using host = startHost(await first);
  await using context = await (await browser.launch()).newContext(STILL);
  const page = await context.newPage();
  await page.goto(host.url);
  await startGame(page, "One A.");
  await next(page, "Two.");
  host.files = await siteOf(longStory("B"));
  await page.keyboard.press("Space");
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await expectLine(page, "Two.");
  await next(page, "Far B.");
  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, "Far B.");
});
