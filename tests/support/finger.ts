import type { Page } from "playwright-core";
import type { Point } from "../../src/format/map/shapes.ts";
import { choice } from "./browser.ts";
import { FINGER_DOWN, FINGER_UP, fingerTo, touch } from "./firefox/driver.ts";

export interface Finger {
  /** Puts the finger down, and leaves it there. */
  press(point: Point): Promise<unknown>;
  lift(): Promise<unknown>;
  /** Down, across and up, with no wait between that would make it a hold. */
  swipe(from: Point, to: Point): Promise<unknown>;
}

/** A real touch that lasts or moves, where Playwright itself can only tap. */
export async function fingerOn(page: Page): Promise<Finger> {
  if (choice.isFirefox) {
    return {
      press: (point) => touch(page, fingerTo(point), FINGER_DOWN),
      lift: () => touch(page, FINGER_UP),
      swipe: (from, to) => touch(page, fingerTo(from), FINGER_DOWN, fingerTo(to), FINGER_UP),
    };
  }
  const session = await page.context().newCDPSession(page);
  const send = (type: "touchStart" | "touchMove" | "touchEnd", ...touchPoints: Point[]) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  return {
    press: (point) => send("touchStart", point),
    lift: () => send("touchEnd"),
    swipe: (from, to) => Promise.all([send("touchStart", from), send("touchMove", to), send("touchEnd")]),
  };
}
