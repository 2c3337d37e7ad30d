import assert from "node:assert/strict";
import { useBrowser } from "../support/browser.ts";
import { manifestIn, SITE } from "../support/pages.ts";
import { textOf } from "../support/site.ts";

const browser = useBrowser();

Deno.test("pages start their games at a label or a map, and an inline game keeps to its box", async () => {
  const theme = "#narrat { --bg-color: #001122 } body, h1 { letter-spacing: 3px }";
  await using site = await browser.open({ ...SITE, "css/main.css": theme }, { path: "two/", reducedMotion: "reduce" });
  const { page, url } = site;
  const newGame = () => page.getByRole("button", { name: "New game" }).click();
  const line = (text: string) => page.locator(".dialog-box-new", { hasText: text }).waitFor();
  await newGame();
  await line("Second.");
  await page.keyboard.press("Space");
  await line("Third.");

  await page.getByText("Before.").click();
  await page.evaluate(() =>
    addEventListener("keydown", (event) => document.body.dataset.taken = String(event.defaultPrevented))
  );
  await page.keyboard.press("Space");
  assert.equal(await page.locator("body").getAttribute("data-taken"), "false");
  assert.equal(await page.getByText("Fourth.").count(), 0);
  await page.locator("#game-holder").focus();
  await page.keyboard.press("Space");
  await line("Fourth.");

  assert.deepEqual([await page.locator("main").count(), await page.locator("h1").allTextContents()], [1, ["Two"]]);
  const styles = await page.locator("h1").evaluate((heading) => [
    getComputedStyle(heading).letterSpacing,
    getComputedStyle(document.body).backgroundColor,
  ]);
  assert.deepEqual(styles, ["normal", "rgb(0, 17, 34)"]);
  // Both at one moment, because the Space outside the box may still be scrolling the page.
  const [box, game] = await page.evaluate(() =>
    ["game-holder", "narrat"].map((id) => document.getElementById(id)!.getBoundingClientRect().toJSON())
  );
  assert.deepEqual(game, box);
  assert.equal(box.height, 512);

  await page.getByRole("link", { name: "Yard" }).click();
  await newGame();
  await page.locator("canvas[data-map=yard]").waitFor();
  assert.equal(await page.getByRole("navigation", { name: "Site" }).count(), 0);
  assert.equal(manifestIn(textOf(site.files, "yard/index.html")).inline, undefined);

  await page.goto(url);
  await page.getByRole("link", { name: "Cave" }).click();
  await newGame();
  await line("Dark.");
});
