import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import sharp from "sharp";
import { useBrowser } from "../../support/browser.ts";
import { GOLD, GRASS, object, objectLayer, SHEET, tileLayer, tmx } from "../../support/maps.ts";
import { siteOf } from "../../support/site.ts";
import { startHost } from "../publishing/support.ts";
import { arrival, canvasPixels, centred, dismiss, eventually, fallsAsleep, frames, mapOf, start } from "./support.ts";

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

/** The map never sleeps. */
const RESTLESS = { ...GAME, "objects/Sun.js": "export class Sun { update() {} }" };

Deno.test("a crowd goes on in a sandboxed frame, whose pictures no worker may have", async () => {
  const site = await siteOf(RESTLESS);
  site.set("outer.html", '<iframe width=1200 height=680 sandbox="allow-scripts" src="index.html"></iframe>');
  await using host = startHost(site, { "access-control-allow-origin": "*" });
  await using context = await (await browser.launch()).newContext();
  const page = await context.newPage();
  await page.goto(`${host.url}outer.html`);
  const frame = page.frames()[1];
  await frame.locator(".start-button:enabled").waitFor();
  await frame.evaluate(() => {
    const { dataset } = document.body;
    const { terminate } = Worker.prototype;
    addEventListener("error", ({ message }) => dataset.end = message);
    Worker.prototype.terminate = function () {
      dataset.end = "given back";
      terminate.call(this);
    };
  });
  await frame.getByRole("button", { name: "New game" }).click();
  assert.equal(await frame.locator("body[data-end]").getAttribute("data-end"), "given back");
  await page.keyboard.down("ArrowUp");
  await frame.locator('canvas[data-facing="up"]').waitFor();
  assert.equal(await frame.locator("canvas.world").count(), 1);
});

Deno.test("a worker that falls behind is spared all but the newest frame", async () => {
  await using game = await browser.open(RESTLESS);
  const { page } = game;
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const stall = { isOn: false, waiting: [] as (() => void)[], frames: 0 };
    Object.assign(globalThis, { stall });
    Worker.prototype.postMessage = function (...message: [unknown]) {
      if (!stall.isOn) return postMessage.apply(this, message);
      if (message[0] instanceof Float32Array) stall.frames++;
      stall.waiting.push(() => postMessage.apply(this, message));
    };
  });
  await start(page);
  await page.locator("canvas.world + canvas.world").waitFor();
  await page.evaluate("stall.isOn = true");
  await frames(page, 30);
  // A new size clears the worker's canvas, and behind a dialog the map draws no more. So the held frame must fill it.
  await page.setViewportSize({ width: 1200, height: 720 });
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByRole("dialog").waitFor();
  await fallsAsleep(page);
  assert.equal(await page.evaluate("stall.frames"), 3);
  await page.evaluate("stall.isOn = false; stall.waiting.forEach((post) => post())");
  const isPainted = () =>
    page.locator("canvas.world").first().evaluate((canvas: HTMLCanvasElement) => {
      const pen = new OffscreenCanvas(1, 1).getContext("2d")!;
      pen.drawImage(canvas, 0, 0, 1, 1);
      return [canvas.width, pen.getImageData(0, 0, 1, 1).data[3]];
    });
  assert.deepEqual(...await eventually(isPainted, [300, 255]));
});
