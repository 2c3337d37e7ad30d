import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { choice, useBrowser } from "../../support/browser.ts";
import { siteOf } from "../../support/site.ts";
import { button, expectLine, next, PICTURE, startGame, STILL, story } from "../player/support.ts";
import { fileWith, longStory, startHost, under, wholeGame } from "./support.ts";

const browser = useBrowser();
const OFFLINE = { "config/publish.yaml": "offline: true" };

const controlled = (page: Page) => page.waitForFunction("navigator.serviceWorker.controller");
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

async function until(holds: () => Promise<unknown>): Promise<void> {
  for (const end = Date.now() + 20_000; !await holds(); await new Promise((resolve) => setTimeout(resolve, 50))) {
    assert.ok(Date.now() < end, `It never came true: ${holds}`);
  }
}

/** Looks for a new worker, and gives the state that it ends in. */
function update(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    // The browser also looks by itself after a visit, and may have been first.
    const worker = registration.installing ?? registration.waiting ?? registration.active!;
    while (!/activated|redundant/.test(worker.state)) await new Promise((changed) => worker.onstatechange = changed);
    return worker.state;
  });
}

Deno.test("two games on one origin play with the network off, in the language that was used", async () => {
  const [whole, other] = await Promise.all([
    siteOf(wholeGame(OFFLINE)),
    siteOf(story(['"hello"'], {
      ...OFFLINE,
      "config/localization.yaml":
        "defaultLanguage: en\nlanguages: { en: { id: en, name: English, languageCode: en }, " +
        "de: { id: de, name: Deutsch, languageCode: de }, fr: { id: fr, name: French, languageCode: fr } }",
      "strings/strings_en.yaml": "hello: Hello.",
      "strings/strings_de.yaml": "hello: Hallo.",
      "strings/strings_fr.yaml": "hello: Salut.",
    })),
  ]);
  await using host = startHost(new Map([...under("my game/", whole), ...under("my game/2/", other)]));
  await using context = await (await browser.launch()).newContext(STILL);
  const page = await context.newPage();
  await page.goto(`${host.url}my game/2/`);
  await controlled(page);
  await button(page, "Settings").click();
  await page.getByLabel("Language").selectOption("Deutsch");
  await until(() => page.evaluate(async (path) => Boolean(await caches.match(path)), fileWith(other, "Hallo.")));
  await page.goto(`${host.url}my game/`);
  await controlled(page);
  assert.ok(!host.requests.includes(`my game/2/${fileWith(other, "Salut.")}`));
  // Only Chromium tells what it makes of a web app manifest.
  if (!choice.isFirefox) {
    const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
    assert.deepEqual([errors, JSON.parse(data!).icons.length], [[], 2]);
  }
  await host.stop();

  await page.goto(`${host.url}my game/about`);
  await page.getByRole("heading", { name: "About" }).waitFor();
  await page.goto(`${host.url}my game/index.html?from=home`);
  await startGame(page, "Sum 42.");
  await page.keyboard.press("Space");
  await page.getByRole("button", { name: "Walk" }).click();
  await page.locator("canvas[tabindex]").waitFor();
  const part = await page.evaluate(async (path) => {
    const response = await fetch(path, { headers: { range: "bytes=8-11" } });
    return [response.status, await response.text()];
  }, [...whole.keys()].find((path) => path.endsWith(".wav"))!);
  assert.deepEqual(part, [206, "WAVE"]);
  await page.goto(`${host.url}my game/2/`);
  await page.locator(".start-button").click();
  await expectLine(page, "Hallo.");
});

Deno.test("releases never mix, and one without the offline mode frees its visitors", async () => {
  const common = { "public/a.svg": PICTURE, "config/common.yaml": "images: { a: a.svg }" };
  const [a, half, b, c] = await Promise.all([
    siteOf(longStory("A", { ...common, ...OFFLINE })),
    siteOf(longStory("half", { ...common, ...OFFLINE })),
    siteOf(longStory("B", { ...common, ...OFFLINE })),
    siteOf(longStory("C", common)),
  ]);
  await using host = startHost(a);
  await using context = await (await browser.launch()).newContext(STILL);
  const [old, page] = [await context.newPage(), await context.newPage()];
  await old.goto(host.url);
  await controlled(old);
  await startGame(old, "One A.");

  // Half deployed: one release whose page is still the old one, and one with a piece that is answered with a page.
  host.files = new Map(half).set("index.html", a.get("index.html")!);
  assert.equal(await update(old), "redundant");
  host.files = new Map(b).set(fileWith(b, "Far B."), "<!doctype html>");
  assert.equal(await update(old), "redundant");
  await page.goto(host.url);
  await startGame(page, "One A.");

  host.files = b;
  host.requests.length = 0;
  await until(() => update(old).then((state) => state === "activated", () => false));
  await old.getByText("A new version").waitFor();
  assert.deepEqual(host.requests.filter((path) => /^(assets|player)\//.test(path)), []);
  await page.reload();
  await startGame(page, "One B.");
  await page.waitForTimeout(1200);
  await next(old, "Two.");
  await next(old, "Far A.");
  assert.equal((await cacheNames(page)).length, 3);
  await old.close();
  await page.reload();
  await until(async () => (await cacheNames(page)).length === 1);

  host.files = c;
  await page.reload();
  await page.getByText("A new version").waitFor();
  await page.reload();
  await startGame(page, "One C.");
  await until(async () => (await cacheNames(page)).length === 0);
  await until(() => page.evaluate(async () => !await navigator.serviceWorker.getRegistration()));
});
