import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import type { SiteFiles } from "../../../src/host/site.ts";
import { useBrowser } from "../../support/browser.ts";
import { hasShared, SHARED } from "../../support/files.ts";
import { buildGame } from "../../support/site.ts";
import { button, expectAccessible, expectLine, next, PHONE, startGame, STILL } from "./support.ts";

const DEMO = join(SHARED, "conformance/script/games/demo");
const FIRST_LINE = "You open the narrat demo and wonder what narrat is and how it works";
const browser = useBrowser();
const options = { ignore: !hasShared };

let built: Promise<SiteFiles> | undefined;

async function openDemo(device = {}) {
  return await browser.open(await (built ??= buildGame(DEMO)), { ...STILL, ...device, prepare: shortenWaits });
}

/** The demo's `wait`s and transitions add up to eight seconds a route. */
function shortenWaits(page: Page): Promise<unknown> {
  return page.addInitScript("{ const real = setInterval; window.setInterval = (work, ms) => real(work, ms / 50); }");
}

type Step = { say?: string; choices?: string[]; picked?: number };

async function walk(page: Page, name: string): Promise<void> {
  const text = readFileSync(join(DEMO, "walkthroughs", name, "expected.jsonl"), "utf8");
  const steps: Step[] = text.trim().split("\n").map((line) => JSON.parse(line));
  await button(page, "Start a new game").click();
  for (const [index, { say, choices, picked }] of steps.entries()) {
    if (say !== undefined) {
      await expectLine(page, say.replace(/<.*?>/g, ""));
      if (!steps[index + 1]?.choices) await page.keyboard.press("Space");
    } else if (choices) assert.deepEqual(await page.locator(".choice-text").allTextContents(), choices);
    else if (picked !== undefined) await page.keyboard.press(String(picked + 1));
  }
}

Deno.test("the demo shows its first line, and asks for no missing file", options, async () => {
  await using demo = await openDemo();
  await startGame(demo.page, FIRST_LINE);
  assert.deepEqual(demo.requests.filter(({ status }) => status >= 400), []);
  assert.match(
    await demo.page.locator(".dialog").evaluate((panel) => getComputedStyle(panel).fontFamily),
    /^"?Montserrat/,
  );
  await expectAccessible(demo.page);
});

for (const name of ["reluctant", "stops-midway"]) {
  Deno.test(`the demo's walkthrough "${name}" plays on a phone`, options, async () => {
    await using demo = await openDemo(PHONE);
    await walk(demo.page, name);
    assert.equal(await demo.page.evaluate(() => document.documentElement.scrollWidth), 360);
  });
}

Deno.test('the demo plays through "eager", and on over its map to the end', options, async () => {
  await using demo = await openDemo();
  const { page } = demo;
  await walk(page, "eager");
  assert.ok(await button(page, "Park").isDisabled());
  for (
    const after of [
      "Hmm, I still need to buy more bread for helper cat.",
      "I've got enough bread now, I'm going to go to the park.",
    ]
  ) {
    await button(page, "Shop").click();
    await expectLine(page, "You visit the bread shop");
    await next(page, "Hello, I'm a little baker selling bread and drinks!");
    await next(page, "So, do you want some bread?");
    await button(page, "Buy bread (costs 5)").click();
    await expectLine(page, after);
    await page.keyboard.press("Space");
  }
  assert.deepEqual(await page.locator(".hud-value").allTextContents(), ["0", "0"]);
  const menus = {
    Inventory: /Bread\s*2/,
    Quests: /Deliver the bread/,
    Skills: /Agility\s*\d+ \/ \d+ XP\s*Level\s*2/,
    Settings: /Font/,
  };
  for (const [name, content] of Object.entries(menus)) {
    await button(page, name === "Settings" ? name : "Menu").click();
    if (name !== "Settings") await page.getByRole("tab", { name }).click();
    assert.match(await page.getByRole("dialog", { name }).innerText(), content);
    await expectAccessible(page);
    await button(page, "Close").click();
  }
  await page.reload();
  await button(page, "Continue").click();
  await button(page, "Park").click();
  await button(page, "Yes!").click();
  await expectLine(page, "Thanks a lot!");
  assert.deepEqual(demo.requests.filter(({ status }) => status >= 400), []);
});
