/** Looking at a map in a browser. */
import type { Page } from "playwright-core";
import sharp from "sharp";
import type { Point } from "../../../src/format/map/shapes.ts";

export const mapOf = (page: Page) => page.getByRole("application", { name: /^Map: / });

export async function start(page: Page, button = "New game") {
  await page.getByRole("button", { name: button }).click();
  await page.locator("canvas[data-x]").waitFor();
}

export function frames(page: Page, count: number) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

export async function placeOf(page: Page) {
  await frames(page, 2);
  return await mapOf(page).evaluate(({ dataset }) => ({ x: Number(dataset.x), y: Number(dataset.y) }));
}

export const arrival = (page: Page, x: number, y: number) =>
  page.locator(`canvas[data-x="${x}"][data-y="${y}"]`).waitFor();

export const line = (page: Page, text: string) => page.locator(".game").getByText(text).first();

/** Presses Space until the script has ended. */
export async function dismiss(page: Page, text: string) {
  await line(page, text).waitFor();
  while (await line(page, text).isVisible()) {
    await page.keyboard.press("Space");
    await frames(page, 3);
  }
}

export async function canvasPixels(page: Page) {
  const url = await mapOf(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  return await sharp(await (await fetch(url)).bytes()).raw().toBuffer({ resolveWithObject: true });
}

/** A view of a map that fits the window, and so lies in its middle. `middle` is the map's, in its own pixels. */
export function centred(page: Page, middle: Point, zoom = 4) {
  return {
    /** The place in the window of a point of the map. */
    async inWindow(x: number, y: number): Promise<Point> {
      const box = (await mapOf(page).boundingBox())!;
      return { x: box.x + box.width / 2 + (x - middle.x) * zoom, y: box.y + box.height / 2 + (y - middle.y) * zoom };
    },
    colorAt(x: number, y: number): Promise<number[]> {
      return mapOf(page).evaluate((canvas: HTMLCanvasElement, [x, y]) => {
        const { data } = canvas.getContext("2d")!.getImageData(canvas.width / 2 + x, canvas.height / 2 + y, 1, 1);
        return [...data.subarray(0, 3)];
      }, [(x + 0.5 - middle.x) * zoom, (y + 0.5 - middle.y) * zoom]);
    },
  };
}

/** Looks until it sees what is expected, and gives what it saw last. */
export async function eventually<T>(look: () => Promise<T>, expected: T): Promise<[seen: T, expected: T]> {
  const end = Date.now() + 20_000;
  let seen = await look();
  while (JSON.stringify(seen) !== JSON.stringify(expected) && Date.now() < end) seen = await look();
  return [seen, expected];
}

/** Waits until the page has asked for no frame for a while, and fails if that never comes. */
export function fallsAsleep(page: Page) {
  return page.evaluate(() =>
    new Promise<void>((resolve, reject) => {
      const request = requestAnimationFrame;
      let quiet = setTimeout(resolve, 300);
      globalThis.requestAnimationFrame = (callback) => {
        clearTimeout(quiet);
        quiet = setTimeout(resolve, 300);
        return request(callback);
      };
      setTimeout(() => reject(new Error("The map keeps asking for frames.")), 15_000);
    })
  );
}
