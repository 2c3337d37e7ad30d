import assert from "node:assert/strict";
import { basename } from "node:path";
import { TEXTS } from "../../../src/player/texts.ts";
import { useBrowser } from "../../support/browser.ts";
import { siteOf, textOf } from "../../support/site.ts";
import { button, expectAccessible, expectLine, next, startGame, STILL, stored, story } from "../player/support.ts";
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

Deno.test("choices and dialogs whose code failed to load come at a later try", async () => {
  await using host = startHost(await siteOf(story(["choice:", '  "Well?"', '  "Go":', '    "Gone."'])));
  await using context = await (await browser.launch()).newContext(STILL);
  const page = await context.newPage();
  await page.goto(host.url);
  await page.locator(".start-button:enabled").waitFor();
  host.intercept = (path) => path.endsWith(".js") ? new Response("", { status: 503 }) : undefined;
  await button(page, "Settings").click();
  await page.getByText("could not be loaded").waitFor();
  await button(page, "Close").click();
  await button(page, "New game").click();
  await button(page, "Try again").waitFor();
  host.intercept = () => undefined;
  await page.getByRole("button", { name: "Go" }).click();
  await page.getByText("Gone.").first().waitFor();
  await button(page, "Settings").click();
  await page.getByRole("dialog", { name: "Settings" }).waitFor();
});

Deno.test("choices whose code fails after the first line are retried as a piece of the story is", async () => {
  const lines = ['"One."', '"Two."', "choice:", '  "Well?"', '  "Go":', '    "Gone."'];
  await using host = startHost(await siteOf(story(lines)));
  await using context = await (await browser.launch()).newContext(STILL);
  const page = await context.newPage();
  await page.clock.install();
  await page.goto(host.url);
  await startGame(page, "One.");
  const choices = fileWith(host.files, "dialog-choices");
  const hang = Promise.withResolvers<Response>();
  const answers = [new Response("", { status: 503 }), hang.promise, new Response("export {")];
  host.intercept = (path) => path === choices ? answers.shift() : undefined;
  await Promise.all([page.waitForResponse((response) => response.status() === 503), next(page, "Two.")]);
  await page.keyboard.press("Space");
  await page.getByText("One moment").waitFor();
  while (answers.length > 0) await page.clock.fastForward(1000);
  await page.getByRole("alert").getByText("Trying again").waitFor();
  while (await button(page, "Try again").isVisible()) await page.clock.fastForward(10_000);
  await expectLine(page, "Well?");
  await page.keyboard.press("1");
  await expectLine(page, "Gone.");
  hang.resolve(new Response());
});

Deno.test("a dialog whose code is gone offers a reload, which goes back to the title menu or the line", async () => {
  await using host = startHost(await first);
  await using context = await (await browser.launch()).newContext(STILL);
  const page = await context.newPage();
  const reloadFrom = async (name: string) => {
    host.intercept = (path) => path.endsWith(".js") ? new Response("", { status: 404 }) : undefined;
    await button(page, name).click();
    await button(page, "Reload").waitFor();
    await expectAccessible(page);
    host.intercept = () => undefined;
    await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  };
  await page.goto(host.url);
  await startGame(page, "One A.");
  await reloadFrom("Save");
  await expectLine(page, "One A.");
  await page.reload();
  await page.locator(".continue-button:enabled").waitFor();
  await reloadFrom("Continue");
  await button(page, "Continue").click();
  await expectLine(page, "One A.");
});

Deno.test("code that fetched parts share is asked for again too, without a reload, and the save stays", async () => {
  const lines = ['"One."', "choice:", '  "Well?"', '  "Go":', '    "Gone."'];
  await using host = startHost(await siteOf(story(lines)));
  await using context = await (await browser.launch()).newContext(STILL);
  const page = await context.newPage();
  await page.goto(host.url);
  await page.locator(".start-button:enabled").waitFor();
  // The parts that the player names arrive, and only what those need in turn is cut off.
  const start = textOf(host.files, fileWith(host.files, TEXTS.saveKept));
  const isShared = (path: string) => path.endsWith(".js") && !start.includes(basename(path));
  const cutOff = () => new Response("export {", { headers: { "content-type": "text/javascript" } });
  host.intercept = (path) => isShared(path) ? cutOff() : undefined;
  await startGame(page, "One.");
  const saved = await stored(page);
  await button(page, "Save").click();
  await page.getByRole("alert").getByText("could not be loaded").waitFor();
  await button(page, "Close").click();
  assert.deepEqual(await stored(page), saved);
  await button(page, "Next").click();
  await page.getByRole("alert").getByText("Trying again").waitFor();

  host.intercept = () => undefined;
  await page.getByRole("button", { name: "Go" }).click();
  await expectLine(page, "Gone.");
  await page.keyboard.press("PageUp");
  await expectLine(page, "Well?");
  await button(page, "Load").click();
  await page.locator(".save-line", { hasText: "Well?" }).waitFor();
});
