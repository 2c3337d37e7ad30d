import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import {
  button,
  expectAccessible,
  expectLine,
  next,
  PHONE,
  PICTURE,
  startGame,
  STILL,
  story,
} from "../player/support.ts";

const browser = useBrowser();

const LONG = "The reeds whisper on and on. ".repeat(12).trim();
const FILES = story([
  'talk ada idle "Wait"',
  'append_text "ing."',
  "choice:",
  '  "Well?"',
  '  "Go":',
  "    text_mode nvl",
  '"One."',
  `"A ${LONG}"`,
  `"B ${LONG}"`,
  "text_mode letter",
  'set data.name (text_field "Name?")',
  "enter_map room",
  "text_mode bubble",
  "bubble_at X",
  '"Here."',
  "leave_map",
  "show ada idle center cut",
  "bubble_at",
  'talk ada idle "Me."',
], {
  "config/common.yaml": "dialogPanel: { mode: adv }",
  "config/characters.yaml": "characters:\n  ada: { name: Ada, sprites: { idle: ada.svg } }\n",
  "public/ada.svg": PICTURE,
  "maps/room.map.yaml": `screenWidth: 4\nscreenHeight: 4\nplayer: { sprite: 0, position: [0, 0] }
templates:\n  X: { sprite: 1 }\nmap: |\n  ....\n  ....\n  ..X.\n  ....\n`,
  "text_modes/letter.tsx": `import { useState } from "preact/hooks";
export default ({ children, line }) => <div class="letter" data-kind={useState(line?.kind)[0]}>{children}</div>;`,
});

Deno.test("a story runs through every text mode, with the log, rollback and a hidden interface", async () => {
  await using game = await browser.open(FILES, { ...STILL, ...PHONE });
  const { page } = game;
  const shown = () => page.locator("[role=log] .dialog-text").allTextContents();
  await startGame(page, "Wait");
  const region = await page.getByRole("log").elementHandle();
  const firstPart = await page.locator(".dialog-text").elementHandle();
  await page.touchscreen.tap(180, 200);
  await expectLine(page, "ing.");
  assert.match(await page.getByRole("log").innerText(), /^Ada\s+Waiting\.$/);
  assert.ok(await firstPart!.evaluate((part) => part.isConnected), "Only the new part is added to the live region.");
  await expectAccessible(page);

  await page.evaluate(`window.pad = { buttons: [], axes: [] };
    navigator.getGamepads = () => (window.isPolled = true, [pad]);
    dispatchEvent(new Event("gamepadconnected"));`);
  await page.waitForFunction("window.isPolled");
  const pressA = () =>
    page.evaluate(`(async () => {
      for (const pressed of [true, false]) {
        pad.buttons[0] = { pressed };
        await new Promise(requestAnimationFrame);
      }
    })()`);
  for (const press of [() => page.keyboard.press("Space"), () => page.touchscreen.tap(180, 200), pressA]) {
    await page.keyboard.press("h");
    await button(page, "Show the interface").waitFor();
    assert.equal(await page.locator(".dialog-frame").evaluate((frame) => getComputedStyle(frame).opacity), "0");
    await press();
    await page.locator("dialog").waitFor({ state: "detached" });
    assert.deepEqual(await shown(), ["Wait", "ing."]);
  }

  await pressA();
  await expectLine(page, "Well?");
  assert.deepEqual(await shown(), ["Well?"]);
  // The first press goes to the first option, and the second picks it.
  await pressA();
  await pressA();
  await expectLine(page, "One.");
  await next(page, `A ${LONG}`);
  assert.deepEqual(await shown(), ["One.", `A ${LONG}`]);
  await next(page, `B ${LONG}`);
  assert.deepEqual(await shown(), [`B ${LONG}`]);
  assert.ok(await region!.evaluate((log) => log.isConnected), "The live region outlasts a change of mode.");
  await expectAccessible(page);
  await button(page, "Back").tap();
  await expectLine(page, `A ${LONG}`);
  assert.deepEqual(await shown(), ["One.", `A ${LONG}`]);

  await button(page, "History").tap();
  await page.locator(".text-log").waitFor();
  await expectAccessible(page);
  await page.locator(".text-log .dialog-box", { hasText: "Well?" }).getByRole("button").press("Enter");
  await page.locator(".mode-adv .dialog-choice").tap();
  await expectLine(page, "One.");
  await button(page, "Skip").tap();
  await page.locator(".letter[data-kind=narrate] input").fill("Bo");
  await page.keyboard.press("Enter");

  await expectLine(page, "Here.");
  // The tail's tip is at the middle of the top of the cell in column 2 and row 2, of four each.
  await page.waitForFunction(() => {
    const [map, bubble] = ["canvas.world", ".dialog"].map((one) =>
      document.querySelector(one)!.getBoundingClientRect()
    );
    const tail = parseFloat(document.querySelector<HTMLElement>(".mode-bubble")!.style.getPropertyValue("--tail-x"));
    return Math.hypot(bubble.x + tail - map.x - map.width * 2.5 / 4, bubble.bottom + 14 - map.y - map.height / 2) < 3;
  });
  await expectAccessible(page);
  await button(page, "Next").tap();
  await expectLine(page, "Me.");
  await page.waitForFunction(() => {
    const [actor, bubble] = ["[data-actor]", ".dialog"].map((one) =>
      document.querySelector(one)?.getBoundingClientRect()
    );
    return actor && Math.abs(bubble!.x + bubble!.width / 2 - actor.x - actor.width / 2) < 2 &&
      bubble!.bottom < actor.y &&
      document.querySelector("[data-side=above]");
  });
  await button(page, "Next").tap();
  await button(page, "Main menu").tap();
  await button(page, "New game").waitFor();
});
