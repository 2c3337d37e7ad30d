import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import sharp from "sharp";
import { useBrowser } from "../../support/browser.ts";
import { GOLD, GRASS, object, objectLayer, SHEET, tileLayer, tmx } from "../../support/maps.ts";
import { siteOf } from "../../support/site.ts";
import { arrival, canvasPixels, centred, dismiss, eventually, fallsAsleep, mapOf, start } from "./support.ts";

const browser = useBrowser();

/** Every other one is turned, and every third can be seen through. */
const CROWD = Array.from({ length: 90 }, (_, index) => {
  const looks = `gid="${index % 2 ? 3 : 0xc0000003}" opacity="${index % 3 ? 1 : 0.5}"`;
  return object(index + 10, 24 + index % 15, 5 + index % 4, looks);
});

const GAME = {
  "scripts/main.narrat": 'main:\n  enter_map field\ndusk:\n  "Dusk."\n',
  "maps/sheet.png": SHEET,
  "maps/field.tmx": tmx(
    tileLayer(`${".~...".repeat(12)} `.repeat(9)) + objectLayer(
      object(1, 27, 2, 'type="player"'),
      object(2, 34, 2, 'gid="3"', { conversation: "dusk" }),
      object(3, 0, 0, 'type="Sun::Sun"'),
      ...CROWD,
    ),
  ),
  "objects/Sun.js": "export class Sun { onConversationDidEnd() { this.darkness = 0.5; } }",
};

async function screenOf(page: Page): Promise<string> {
  const { x, y, width, height } = (await mapOf(page).boundingBox())!;
  const clip = { x, y: y + height / 4, width: width - 8, height: height / 2 };
  const pixels = await sharp(await page.screenshot({ clip })).raw().toBuffer();
  return new Uint8Array(await crypto.subtle.digest("SHA-1", new Uint8Array(pixels))).toHex();
}

Deno.test("a crowd is drawn in the map's own pixels, and looks the same from a worker as without", async () => {
  const site = await siteOf(GAME);
  const seen: string[] = [];
  for (const hasWorker of [false, true]) {
    await using game = await browser.open(site, {
      prepare: (page) => page.addInitScript(hasWorker ? "" : "delete globalThis.Worker"),
    });
    const { page } = game;
    const look = async (turn: number) => {
      await fallsAsleep(page);
      if (hasWorker) assert.deepEqual(...await eventually(() => screenOf(page), seen[turn]));
      else seen.push(await screenOf(page));
    };
    const canvases = () => page.locator("canvas.world").count();
    await start(page);
    assert.deepEqual([(await canvasPixels(page)).info.width, (await mapOf(page).boundingBox())!.width], [320, 1280]);
    const { colorAt } = centred(page, { x: 440, y: 72 }, 1);
    assert.deepEqual([await colorAt(543, 40), await colorAt(544, 40)], [GRASS, GOLD]);
    // Far enough for the ground to be painted again, and up to what is then outlined.
    const at = await centred(page, { x: 440, y: 72 }).inWindow(536, 40);
    await page.mouse.click(at.x, at.y);
    await arrival(page, 536, 40);
    await look(0);
    await page.setViewportSize({ width: 1200, height: 720 });
    // A slow machine may have finished the walk before the worker had started.
    const redraw = () => page.evaluate(() => dispatchEvent(new Event("resize"))).then(canvases);
    assert.deepEqual(...await eventually(redraw, hasWorker ? 2 : 1));
    await look(1);
    const isClear = async () => !(await canvasPixels(page)).data.some(Boolean);
    assert.deepEqual(...await eventually(isClear, hasWorker));
    await page.keyboard.press("Space");
    await dismiss(page, "Dusk.");
    await look(2);
    assert.equal(await canvases(), 1);
  }
  assert.equal(new Set(seen).size, 3);
});
