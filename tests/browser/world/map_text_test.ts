import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { objectLayer, SHEET, tileLayer, tmx } from "../../support/maps.ts";

const browser = useBrowser();

Deno.test("a text object is drawn on the map, wrapped and cut off at its box", async () => {
  const sign =
    '<text wrap="1" bold="1" underline="1" pixelsize="10" color="#ff0000">Mind the gap, and more words</text>';
  await using game = await browser.open({
    "scripts/main.narrat": "main:\n  enter_map square\n",
    "maps/sheet.png": SHEET,
    "maps/square.tmx": tmx(
      tileLayer("...... ...... ...... ......") + objectLayer(`<object id="1" width="48" height="24">${sign}</object>`),
    ),
  });
  await game.page.getByRole("button", { name: "New game" }).click();
  // The bounds of the red pixels, as fractions of the green field.
  const ink = await game.page.waitForFunction(() => {
    const canvas = document.querySelector<HTMLCanvasElement>("canvas[data-x]");
    if (!canvas?.width) return;
    const { data, width } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
    const [red, green] = [255, 70].map((value) => {
      const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
      for (let at = 0; at < data.length; at += 4) {
        if (data[at] !== value || data[at + 1] !== (value === 255 ? 0 : 140)) continue;
        const [x, y] = [at / 4 % width, Math.floor(at / 4 / width)];
        Object.assign(box, { left: Math.min(box.left, x), top: Math.min(box.top, y), bottom: y });
        box.right = Math.max(box.right, x);
      }
      return box;
    });
    return red.right > 0 && {
      right: (red.right - green.left) / (green.right - green.left),
      bottom: (red.bottom - green.top) / (green.bottom - green.top),
    };
  });
  const { right, bottom } = await ink.jsonValue() as { right: number; bottom: number };
  assert.ok(right > 0.2 && right <= 0.5, `The text ends at ${right} of the width.`);
  assert.ok(bottom > 0.25 && bottom <= 0.375, `The text ends at ${bottom} of the height.`);
});
