import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { fingerOn } from "../../support/finger.ts";
import { object, objectLayer, properties, SHEET, tileLayer, tmx } from "../../support/maps.ts";
import { arrival, centred, dismiss, fallsAsleep, frames, line, placeOf, start } from "./support.ts";

const browser = useBrowser();

/** A wall stands between the player and the cat. The map's middle is at 72, 40. */
const yard = (movement: string) => ({
  "scripts/main.narrat": `main:
  enter_map yard
chat:
  "Coins: %{$data.coins}."
coin:
  set data.coins 1
  notify "A coin."
`,
  "maps/sheet.png": SHEET,
  "maps/yard.tmx": tmx(
    properties({ movement }) + tileLayer("....#.... ....#.... ....#.... ....#.... .........") + objectLayer(
      object(1, 2, 1, 'type="player"'),
      object(2, 7, 1, 'gid="3"', { conversation: "chat", solid: true }),
      object(3, 0, 1, "", { onEnter: "coin" }),
    ),
  ),
});
const MIDDLE = { x: 72, y: 40 };

for (const movement of ["free", "grid"]) {
  Deno.test(`with ${movement} movement a click walks around a wall, and one on a character talks`, async () => {
    await using game = await browser.open(yard(movement));
    const { page } = game;
    await start(page);
    const click = async (x: number, y: number) => {
      const at = await centred(page, MIDDLE).inWindow(x, y);
      await page.mouse.click(at.x, at.y);
    };
    await click(88, 56);
    await arrival(page, 88, 56);
    await click(120, 24);
    await line(page, "Coins:").waitFor();
  });
}

Deno.test("on a grid each key is a step, a held one repeats, no step renders the page, and then it sleeps", async () => {
  await using game = await browser.open(yard("grid"));
  const { page } = game;
  await start(page);
  await page.keyboard.press("ArrowUp");
  await fallsAsleep(page);
  // Every render of the top bar gives its buttons new listeners.
  const listener = () =>
    page.evaluateHandle(() =>
      Object.values(document.querySelector("#system-menu-button")!).flatMap((value) => Object.values(value))
        .find((value) => typeof value === "function")
    );
  const before = await listener();
  for (const key of ["ArrowDown", "s", "ArrowLeft"]) await page.keyboard.press(key);
  await arrival(page, 24, 40);
  await page.keyboard.down("ArrowDown");
  await arrival(page, 24, 72);
  await page.keyboard.up("ArrowDown");
  await fallsAsleep(page);
  const isUnrendered = async () => await page.evaluate(([a, b]) => a === b, [before, await listener()]);
  assert.ok(await isUnrendered());
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByRole("dialog").waitFor();
  assert.ok(!await isUnrendered());
  await page.reload();
  await start(page, "Continue");
  assert.deepEqual(await placeOf(page), { x: 24, y: 72 });
});

Deno.test("what a step causes without a pause is shown and saved at once", async () => {
  await using game = await browser.open(yard("free"));
  const { page } = game;
  await start(page);
  await page.keyboard.down("ArrowLeft");
  await page.getByText("A coin.").waitFor();
  assert.match(await page.evaluate(() => Object.values(localStorage).join()), /coins/);
});

Deno.test("a swipe is a step on a grid, and no fling that would swallow the next tap", async () => {
  await using game = await browser.open(yard("grid"), { hasTouch: true, viewport: { width: 390, height: 700 } });
  const { page } = game;
  await start(page);
  const finger = await fingerOn(page);
  const { x, y } = await centred(page, MIDDLE, 2).inWindow(40, 24);
  await page.evaluate(`addEventListener("touchmove", (event) => globalThis.isKeptFromFling = event.defaultPrevented)`);
  await finger.swipe({ x, y }, { x: x + 5, y: y - 60 });
  await arrival(page, 40, 8);
  assert.equal(await page.evaluate("globalThis.isKeptFromFling"), true);
});

function fakeGamepad(page: Page) {
  return page.addInitScript(() => {
    const pad = { buttons: Array.from({ length: 16 }, () => ({ pressed: false })), axes: [0, 0, 0, 0] };
    navigator.getGamepads = () => [pad as unknown as Gamepad];
  });
}

async function holdPad(page: Page, x: number, y: number, isPressed = false) {
  await page.evaluate(({ x, y, isPressed }) => {
    const [pad] = navigator.getGamepads();
    Object.assign(pad!.axes, [x, y]);
    Object.assign(pad!.buttons[0], { pressed: isPressed });
    dispatchEvent(new Event("gamepadconnected"));
  }, { x, y, isPressed });
  await frames(page, 2);
}

Deno.test("a gamepad walks a grid, and talks more than once", async () => {
  const files = yard("grid");
  files["maps/yard.tmx"] = files["maps/yard.tmx"].replace('x="112" y="32"', 'x="32" y="80"');
  await using game = await browser.open(files, { prepare: fakeGamepad });
  const { page } = game;
  await start(page);
  await holdPad(page, 0, 1);
  await arrival(page, 40, 56);
  for (let talk = 0; talk < 2; talk++) {
    await holdPad(page, 0, 0);
    await holdPad(page, 0, 0, true);
    await dismiss(page, "Coins:");
  }
});

Deno.test("a class hears the keys, and the world stands still behind a menu", async () => {
  const files = yard("free");
  await using game = await browser.open({
    ...files,
    "maps/yard.tmx": files["maps/yard.tmx"].replace('id="3"', 'id="3" type="Ear::Ear"'),
    "objects/Ear.js": `import { Keyboard } from "storykiln/world";
export class Ear { update() { if (Keyboard.key(Keyboard.KEY_Q)) document.title = "Q is down"; } }`,
  });
  const { page } = game;
  await start(page);
  await page.keyboard.down("q");
  await page.waitForFunction(() => document.title === "Q is down");
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByRole("dialog").waitFor();
  await fallsAsleep(page);
});
