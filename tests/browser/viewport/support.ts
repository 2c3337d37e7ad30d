import type { Page } from "playwright-core";
import { PICTURE } from "../player/support.ts";

/** A window in which one of the author's pixels is one of the page's. */
export const LIFE_SIZE = { viewport: { width: 880, height: 720 } } as const;

/** Three screens with a picture each. */
export const SCREENS = {
  "config/common.yaml": "dialogPanel: {animateText: false}",
  "config/screens.yaml": "screens: {default: {background: a.svg}, b: {background: b.svg}, c: {background: c.svg}}",
  "public/a.svg": PICTURE,
  "public/b.svg": PICTURE,
  "public/c.svg": PICTURE,
};

/** Left, top, width and height, in whole pixels. */
export function boxOf(page: Page, selector: string): Promise<number[]> {
  return page.locator(selector).evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map(Math.round);
  });
}

export function styleOf(page: Page, selector: string, property: string): Promise<string> {
  return page.locator(selector).first().evaluate(
    (element, name) => getComputedStyle(element).getPropertyValue(name),
    property,
  );
}

/** Passes the last line, and waits until the viewport is the player's. */
export async function endScript(page: Page): Promise<void> {
  await page.keyboard.press("Space");
  await page.locator(".dialog-frame.idle").waitFor({ state: "attached" });
}
