import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { GOLD, GRASS, object, objectLayer, SHEET, tileLayer, tmx, WATER } from "../../support/maps.ts";
import { centred, dismiss, eventually, fallsAsleep, frames, mapOf, start } from "./support.ts";

const browser = useBrowser();

const PLAYER = object(1, 2, 2, 'type="player"');
const LAWN = tileLayer("......... ".repeat(5));
const MIDDLE = { x: 72, y: 40 };
const OUTLINE = [255, 243, 176];

const gameOf = (map: string, script = "") => ({
  "scripts/main.narrat": `main:\n  enter_map field\n${script}`,
  "maps/sheet.png": SHEET,
  "maps/field.tmx": map,
});

Deno.test("move_camera shows another place, and comes back to the player", async () => {
  const shore = tileLayer(`${".".repeat(40)}${"~".repeat(40)} `.repeat(5));
  const script = '  move_camera 60 2 100\n  "There."\n  move_camera player\n';
  await using game = await browser.open(gameOf(tmx(shore + objectLayer(PLAYER)), script));
  const { page } = game;
  await start(page);
  const middle = () => centred(page, { x: 0, y: 0 }).colorAt(0, 0);
  assert.deepEqual(...await eventually(middle, WATER));
  await dismiss(page, "There.");
  assert.deepEqual(...await eventually(middle, GRASS));
});

Deno.test("an outlined entity has its outline far from the player, until that is taken away", async () => {
  const cat = object(2, 6, 2, 'gid="3" type="Cat::Cat"');
  await using game = await browser.open({
    ...gameOf(tmx(LAWN + objectLayer(PLAYER, cat))),
    "objects/Cat.js": `export class Cat {
      create() { this.showOutline(); }
      update({ Keyboard }) { if (Keyboard.key("KeyO")) this.outlined = false; }
    }`,
  });
  const { page } = game;
  await start(page);
  const { colorAt } = centred(page, MIDDLE);
  assert.deepEqual(...await eventually(() => colorAt(112, 40), OUTLINE));
  assert.deepEqual([await colorAt(95, 40), await colorAt(111, 40), await colorAt(113, 40)], [OUTLINE, GOLD, GRASS]);
  await page.keyboard.press("KeyO");
  assert.deepEqual(...await eventually(() => colorAt(112, 40), GRASS));
});

Deno.test("the world stands still in a hidden tab, and goes on when the tab is shown", async () => {
  await using game = await browser.open({
    ...gameOf(tmx(LAWN + objectLayer(PLAYER, object(2, 6, 2, 'type="Clock::Clock"')))),
    "objects/Clock.js": "export class Clock { update() { globalThis.steps = (globalThis.steps ?? 0) + 1; } }",
  });
  const { page } = game;
  const steps = () => page.evaluate<number>("globalThis.steps");
  const setHidden = (value: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await start(page);
  await page.waitForFunction("globalThis.steps > 0");
  await setHidden(true);
  const before = await steps();
  await frames(page, 10);
  await fallsAsleep(page);
  assert.equal(await steps(), before);
  await setHidden(false);
  await page.waitForFunction(`globalThis.steps > ${before}`);
});

Deno.test("the title menu fetches the opening map, and the map needs no further script to be drawn and walked", async () => {
  const hero = object(1, 2, 2, 'type="player" gid="3"');
  await using game = await browser.open(gameOf(tmx(LAWN + objectLayer(hero))));
  const { page } = game;
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const hasAtlas = async () => (await fetched()).some((url) => /field\.\w+\.png$/.test(url));
  assert.deepEqual(...await eventually(hasAtlas, true));
  const stories = async () => (await fetched()).filter((url) => url.endsWith(".json")).length;
  assert.deepEqual(...await eventually(stories, 2));
  assert.equal(await mapOf(page).count(), 0);
  for (const path of game.files.keys()) if (path.endsWith(".js")) game.files.delete(path);
  await page.getByRole("button", { name: "New game" }).press("Enter");
  await page.locator("canvas[data-x]").waitFor();
  const before = await mapOf(page).getAttribute("data-x");
  const { width, height } = (await mapOf(page).boundingBox())!;
  await mapOf(page).click({ position: { x: width * 0.7, y: height / 2 } });
  await page.locator(`canvas[data-x]:not([data-x="${before}"])`).waitFor();
});
