/** Two ways to play: with nothing but a keyboard, and with nothing but a finger. */
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { DEFAULT_SPEED } from "../../../src/build/maps/bake/conventions.ts";
import type { Point } from "../../../src/format/map/shapes.ts";
import { cameraOn } from "../../../src/player/world/drawing/camera.ts";
import { fingerOn } from "../../support/finger.ts";
import { frames } from "../world/support.ts";

export const TILE = 16;

const STEPS = { Up: [0, -1], Down: [0, 1], Left: [-1, 0], Right: [1, 0] } as const;

export type Way = keyof typeof STEPS;

export interface Hands {
  /** A link or a button. */
  use(control: Locator): Promise<void>;
  /** Passes a line, or hurries the stage. */
  readOn(): Promise<void>;
  /** Counted from 1. */
  answer(option: number): Promise<void>;
  /** Walks on a free map. It may stop short, or go too far on a slow machine. */
  head(from: Point, to: Point, map: { width: number; height: number }): Promise<void>;
  /** One cell on a grid. */
  step(way: Way): Promise<void>;
}

export function keyboard(page: Page): Hands {
  const { keyboard } = page;
  return {
    async use(control) {
      await control.waitFor();
      for (let tabs = 0; !await control.evaluate((element) => element === document.activeElement); tabs++) {
        assert.ok(tabs < 40, `Tab does not reach ${control}.`);
        await keyboard.press("Tab");
      }
      await keyboard.press("Enter");
    },
    readOn: () => keyboard.press("Space"),
    answer: (option) => keyboard.press(`${option}`),
    async head(from, to) {
      const [x, y] = [to.x - from.x, to.y - from.y];
      const way: Way = Math.abs(x) > Math.abs(y) ? (x < 0 ? "Left" : "Right") : y < 0 ? "Up" : "Down";
      // Two tiles at most, and less than is needed, so that a late release does little harm.
      const tiles = Math.min(2, Math.max(Math.abs(x), Math.abs(y)) / TILE * 0.7);
      await keyboard.press(`Arrow${way}`, { delay: tiles / DEFAULT_SPEED * 1000 });
    },
    async step(way) {
      // Sent together, since a release that came late would repeat the step.
      await Promise.all([keyboard.down(`Arrow${way}`), keyboard.up(`Arrow${way}`)]);
    },
  };
}

export async function finger(page: Page): Promise<Hands> {
  const { swipe } = await fingerOn(page);
  const { width, height } = page.viewportSize()!;
  const middle = { x: width / 2, y: height / 2 };
  return {
    use: (control) => control.tap(),
    // Here the stage never has a button or an answer.
    readOn: () => page.touchscreen.tap(middle.x, height / 4),
    answer: (option) => page.locator(".dialog-choice.current").nth(option - 1).tap(),
    async head(from, to, map) {
      const box = (await page.locator("canvas[data-map]").boundingBox())!;
      const grid = { orientation: "orthogonal", tileWidth: TILE, tileHeight: TILE } as const;
      const camera = cameraOn({ grid, bounds: { x: 0, y: 0, ...map } }, box, from);
      const menu = (await page.locator(".menu-container").boundingBox())!;
      // What is out of view, or under the menu, is tapped from nearer by.
      const x = Math.max(8, Math.min(box.width - 8, (to.x - camera.x) * camera.zoom));
      const y = Math.max(menu.y + menu.height + 16, Math.min(box.height - 8, (to.y - camera.y) * camera.zoom));
      await page.touchscreen.tap(box.x + x, box.y + y);
      await standstill(page);
    },
    async step(way) {
      const [x, y] = STEPS[way];
      await swipe(middle, { x: middle.x + 60 * x, y: middle.y + 60 * y });
    },
  };
}

async function standstill(page: Page): Promise<void> {
  const place = () => page.evaluate(() => JSON.stringify(document.querySelector<HTMLElement>("[data-x]")?.dataset));
  for (let before, now = await place(); now !== before; [before, now] = [now, await place()]) await frames(page, 4);
}
