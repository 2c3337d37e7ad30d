import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { cameraOn } from "../../../src/player/world/drawing/camera.ts";
import { useBrowser } from "../../support/browser.ts";
import { fingerOn } from "../../support/finger.ts";
import { type Files, hasShared, SHARED } from "../../support/files.ts";
import { GOLD, GRASS, object, objectLayer, SHEET, STONE, tileLayer, tmx, WATER } from "../../support/maps.ts";
import { arrival, canvasPixels, dismiss, eventually, frames, line, mapOf, placeOf, start } from "./support.ts";

const browser = useBrowser();

const GARDEN: Files = {
  "scripts/main.narrat": `main:
  enter_map garden
bump:
  add data.bumps 1
  "Bump %{$data.bumps}."
chat:
  add data.chats 1
  "Chat %{$data.chats}."
`,
  "maps/sheet.png": SHEET,
  "maps/garden.tmx": tmx(
    tileLayer("######### #.......# #.......# #.......# #########") + objectLayer(
      object(1, 2, 2, 'type="player"'),
      object(2, 5, 2, 'gid="3"', { onCollide: "bump" }),
      object(3, 2, 3, 'gid="3"', { conversation: "chat" }),
    ),
  ),
};

Deno.test("keys walk the player up to a wall, and Continue resumes there", async () => {
  await using game = await browser.open(GARDEN);
  const { page } = game;
  await start(page);
  assert.equal(await mapOf(page).getAttribute("data-map"), "garden");
  await page.keyboard.down("ArrowUp");
  await page.keyboard.down("a");
  await arrival(page, 21, 20);
  await page.keyboard.up("ArrowUp");
  await page.keyboard.up("a");
  await frames(page, 2);
  await page.reload();
  await start(page, "Continue");
  assert.deepEqual(await placeOf(page), { x: 21, y: 20 });
  await page.keyboard.press("ArrowRight");
  assert.ok((await placeOf(page)).x > 21);
});

Deno.test("a held key touches an object once, and the Space that ends a conversation does not restart it", async () => {
  await using game = await browser.open(GARDEN);
  const { page } = game;
  await start(page);
  await page.keyboard.press("Space");
  await dismiss(page, "Chat 1.");
  await page.keyboard.down("ArrowRight");
  await dismiss(page, "Bump 1.");
  await frames(page, 10);
  assert.deepEqual(await placeOf(page), { x: 75, y: 40 });
  assert.equal(await page.getByText(/Bump 2|Chat 2/).count(), 0);
});

Deno.test("a dialog keeps the keys from the map, and gives them back when it closes", async () => {
  await using game = await browser.open(GARDEN);
  const { page } = game;
  await start(page);
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("d");
  assert.deepEqual(await placeOf(page), { x: 40, y: 40 });
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  // The browser tells the page of the closing only with its next frame.
  await placeOf(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Space");
  await line(page, "Chat 1.").waitFor();
});

Deno.test("the player's tile is covered by an object whose foot is lower, and covers one whose foot is higher", async () => {
  const [player, gold] = [
    object(1, 1, 1, 'type="player" gid="4"'),
    object(2, 1, 1, 'gid="3"').replace('y="32"', 'y="33"'),
  ];
  const map = tmx(tileLayer("... ... ...") + objectLayer(player, gold));
  await using game = await browser.open({ ...GARDEN, "maps/garden.tmx": map });
  const middle = async () => {
    await frames(game.page, 2);
    const { data, info } = await canvasPixels(game.page);
    const start = (((info.height >> 1) + 6 * 4) * info.width + (info.width >> 1)) * 4;
    return [...data.subarray(start, start + 3)];
  };
  await start(game.page);
  assert.deepEqual(await middle(), GOLD);
  // On a busy machine a real press can last long enough to walk the player off the pixel.
  await game.page.evaluate(() => {
    for (const type of ["keydown", "keyup"]) {
      document.body.dispatchEvent(new KeyboardEvent(type, { key: "ArrowDown", code: "ArrowDown", bubbles: true }));
    }
  });
  assert.deepEqual(...await eventually(middle, WATER));
});

Deno.test("a tap speaks to a neighbour, and a held finger walks without skipping the line that it starts", async () => {
  await using game = await browser.open(GARDEN, { hasTouch: true, viewport: { width: 480, height: 640 } });
  const { page } = game;
  await start(page);
  const box = (await mapOf(page).boundingBox())!;
  const at = (x: number, y: number) => ({
    x: box.x + box.width / 2 + (x - 72) * 2,
    y: box.y + box.height / 2 + (y - 40) * 2,
  });
  await page.touchscreen.tap(at(40, 56).x, at(40, 56).y);
  await dismiss(page, "Chat 1.");
  const finger = await fingerOn(page);
  await finger.press(at(120, 36));
  await line(page, "Bump 1.").waitFor();
  await finger.lift();
  assert.equal((await placeOf(page)).x, 75);
  assert.ok(await line(page, "Bump 1.").isVisible());
});

Deno.test("tiles have no seams on a screen of fractional density, and an idle map draws nothing", async () => {
  await using game = await browser.open(GARDEN, { deviceScaleFactor: 1.3, viewport: { width: 901, height: 603 } });
  const { page } = game;
  await start(page);
  const { data, info } = await canvasPixels(page);
  const runs: string[] = [];
  for (let x = 0; x < info.width; x++) {
    const start = ((info.height >> 1) * info.width + x) * 4;
    const colour = data.subarray(start, start + 4).join();
    if (colour !== runs.at(-1)) runs.push(colour);
  }
  assert.deepEqual(runs.slice(-5), [...[GRASS, GOLD, GRASS, STONE].map((rgb) => `${rgb},255`), "0,0,0,0"]);
  await mapOf(page).evaluate((canvas: HTMLCanvasElement) => {
    canvas.getContext("2d")!.drawImage = () => canvas.dataset.drawn = "yes";
  });
  await frames(page, 20);
  assert.equal(await mapOf(page).getAttribute("data-drawn"), null);
  await page.keyboard.press("ArrowUp");
  await page.locator("canvas[data-drawn]").waitFor();
});

Deno.test("Tiled's sewers are drawn automapped, and can be walked", { ignore: !hasShared }, async () => {
  const folder = join(SHARED, "conformance/maps/sewer_automap");
  const files: Files = {
    "scripts/main.narrat": "main:\n  enter_map sewers\n",
    "sewer_tileset.png": readFileSync(join(folder, "../sewer_tileset.png")),
  };
  for (const name of readdirSync(folder).filter((name) => !/automapped|expected/.test(name))) {
    files[`maps/${name}`] = readFileSync(join(folder, name));
  }
  await using game = await browser.open(files);
  const { page } = game;
  await start(page);
  const from = await placeOf(page);
  const { data, info } = await canvasPixels(page);
  const expected = await sharp(join(folder, "sewers.automapped.expected.png")).ensureAlpha().raw().toBuffer();
  const grid = { orientation: "orthogonal", tileWidth: 24, tileHeight: 24 } as const;
  const camera = cameraOn({ grid, bounds: { x: 0, y: 0, width: 744, height: 744 } }, info, from);
  let wrong = 0;
  for (let at = 0; at < info.width * info.height; at++) {
    const x = Math.floor(camera.x + at % info.width / camera.zoom);
    const y = Math.floor(camera.y + Math.floor(at / info.width) / camera.zoom);
    if (x < 0 || x >= 744 || Math.hypot(x - from.x, y - from.y) < 40) continue;
    if ([0, 1, 2].some((part) => Math.abs(data[at * 4 + part] - expected[(y * 744 + x) * 4 + part]) > 3)) wrong++;
  }
  assert.equal(wrong, 0);
  await page.keyboard.down("ArrowDown");
  await page.waitForFunction((y) => Number(document.querySelector("canvas")!.dataset.y) > y + 24, from.y);
  assert.equal((await placeOf(page)).x, from.x);
});
