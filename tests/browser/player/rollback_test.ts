import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { button, expectAccessible, expectLine, next, startGame, STILL, story } from "./support.ts";

const browser = useBrowser();

Deno.test("Back, the key, the wheel and the history step back, and the wheel leaves a scrolling panel alone", async () => {
  const lines = Array.from({ length: 16 }, (_, n) => ["add n 1", `"Line ${n + 1} of %{$n}"`]).flat();
  await using game = await browser.open(story(['"Start"', "rollback_barrier", ...lines]), STILL);
  const { page } = game;
  const line = (n: number) => `Line ${n} of ${n}`;
  await startGame(page, "Start");
  await next(page, line(1));
  assert.ok(await button(page, "Back").isDisabled());
  for (let n = 2; n <= 16; n++) await next(page, line(n));
  await button(page, "Back").click();
  await expectLine(page, line(15));
  await expectAccessible(page);

  const panel = page.getByRole("log");
  const scrolled = await panel.evaluate((box) => box.scrollTop);
  await panel.hover();
  await page.mouse.wheel(0, -100);
  await page.waitForFunction((top) => document.querySelector("[role=log]")!.scrollTop < top, scrolled);
  await page.keyboard.press("PageUp");
  await expectLine(page, line(14));

  await page.locator(".dialog-box", { hasText: line(4) }).getByRole("button", { name: "Return to this line" }).click();
  await expectLine(page, line(4));
  // Later than the gesture that scrolled, by the event's own clock.
  await panel.evaluate((box) => {
    const event = new WheelEvent("wheel", { deltaY: -100, bubbles: true });
    box.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: performance.now() + 1000 }));
  });
  await expectLine(page, line(3));
  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, line(3));
  await next(page, line(4));
});
