import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Frame, Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { PROJECT } from "../../support/files.ts";
import { siteOf } from "../../support/site.ts";
import { startHost, under, wholeGame } from "./support.ts";

const browser = useBrowser();
const FOLDER = "html/12 34/my game/";
const POLICY = /Content-Security-Policy: (.*)/.exec(readFileSync(join(PROJECT, "docs/publishing.md"), "utf8"))![1];

function watch(page: Page): string[] {
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => {
    if (message.type() === "error" || /shader|cannot be played/i.test(message.text())) faults.push(message.text());
  });
  return faults;
}

/** After each step, `between` gets its turn. */
async function playThrough(page: Page, frame: Frame, between = async () => {}): Promise<void> {
  await frame.getByRole("button", { name: "New game" }).click();
  await frame.getByText("Sum 42.").first().waitFor();
  assert.equal(await frame.locator("b").first().evaluate((bold) => getComputedStyle(bold).color), "rgb(1, 2, 3)");
  const walk = frame.getByRole("button", { name: "Walk" });
  while (!await walk.isVisible()) await page.keyboard.press("Space", { delay: 100 });
  await between();
  // In Firefox, the driver's own click would scroll the page around a frame.
  const { x, y } = (await walk.boundingBox())!;
  await page.mouse.click(x + 5, y + 5);
  await frame.locator("canvas[tabindex]").waitFor();
  await between();
  while (!await frame.getByText("A cat.").first().isVisible()) await page.keyboard.press("ArrowRight", { delay: 100 });
}

Deno.test("a game plays at a deep path under the documented policy, without a violation", async () => {
  assert.doesNotMatch(POLICY, /unsafe/);
  const files = await siteOf(wholeGame({ "config/publish.yaml": "offline: true" }));
  await using host = startHost(under(FOLDER, files), { "content-security-policy": POLICY });
  await using context = await (await browser.launch()).newContext();
  const page = await context.newPage();
  const faults = watch(page);
  await page.goto(`${host.url}${FOLDER}about/`);
  assert.equal(await page.getByRole("button", { name: "Mute" }).evaluate((b) => getComputedStyle(b).position), "fixed");
  await page.goto(`${host.url}${FOLDER}index.html`);
  await playThrough(page, page.mainFrame());
  await page.reload();
  await page.getByRole("button", { name: "Load" }).click();
  await page.getByRole("dialog").getByText("A cat.").waitFor();
  assert.deepEqual(faults, []);
  assert.deepEqual(host.requests.filter((path) => !path.startsWith(FOLDER)), []);
});

for (const sandbox of ["allow-scripts allow-same-origin", "allow-scripts"]) {
  Deno.test(`a game plays in another origin's frame with ${sandbox}, and keeps its keys`, async () => {
    const files = await siteOf(wholeGame({ "config/publish.yaml": "offline: true" }));
    await using host = startHost(under(FOLDER, files), { "access-control-allow-origin": "*" });
    const html = `<!doctype html><link rel=icon href="data:,"><body style="height:400vh">
      <iframe width=960 height=600 sandbox="${sandbox}" src="${host.url}${FOLDER}index.html"></iframe>`;
    await using outer = startHost(new Map([["index.html", html]]));
    await using context = await (await browser.launch()).newContext({ reducedMotion: "reduce" });
    const page = await context.newPage();
    const faults = watch(page);
    await page.goto(outer.url);
    const frame = page.frames()[1];
    const pressKeys = async () => {
      for (const key of ["ArrowDown", "PageDown", "End"]) await page.keyboard.press(key, { delay: 50 });
      assert.equal(await page.evaluate("scrollY"), 0);
    };
    await frame.locator(".start-button:enabled").waitFor();
    await frame.locator("h1").click();
    // The code for keys comes with its style, and without waiting for a first key.
    await frame.waitForFunction("document.adoptedStyleSheets.length");
    await pressKeys();
    await playThrough(page, frame, pressKeys);
    assert.equal(await frame.getByText("Not saved").count(), sandbox.includes("same-origin") ? 0 : 1);
    assert.equal(await page.evaluate("scrollY"), 0);
    assert.deepEqual(faults, []);
  });
}
