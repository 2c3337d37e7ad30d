import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { gameWith, GARDEN } from "../../build/maps/ascii/games.ts";
import { useBrowser } from "../../support/browser.ts";
import { png, WATER } from "../../support/maps.ts";
import { decode } from "../../support/pictures.ts";

const browser = useBrowser();

/** The colour on the screen in the middle of a cell of a map that fills its 8 x 8 view. */
async function colorAt(page: Page, column: number, row: number) {
  const { data, width, height } = await decode(await page.locator("canvas[data-x]").screenshot());
  const side = Math.min(width, height);
  const [x, y] = [(width - side) / 2 + side * (column + 0.5) / 8, (height - side) / 2 + side * (row + 0.5) / 8];
  const start = (Math.floor(y) * width + Math.floor(x)) * 4;
  return [...data.slice(start, start + 3)];
}

async function until(page: Page, [column, row]: number[], color: number[]) {
  for (let tries = 0; `${await colorAt(page, column, row)}` !== `${color}`; tries++) {
    assert.ok(tries < 30, `Cell ${column}, ${row} is ${await colorAt(page, column, row)}, not ${color}.`);
  }
}

async function read(page: Page, text: string) {
  await page.locator(".dialog:not(.typing) .dialog-box-new", { hasText: text }).waitFor();
  await page.keyboard.press("Space");
}

Deno.test("the garden plays with real keys", async () => {
  await using game = await browser.open(GARDEN);
  const { page } = game;
  await page.getByRole("button", { name: "New game" }).click();
  await read(page, "You reach the garden.");
  await page.locator('canvas[data-x="12"]').waitFor();
  await page.keyboard.press("ArrowRight");
  await page.locator('canvas[data-x="20"]').waitFor();
  await page.keyboard.press("ArrowRight");
  await read(page, "A cat.");
  await read(page, "Mrrp.");
  await page.locator(".story-end").waitFor();
});

Deno.test("an Odyc game shows its sprites, sounds, asks, loads a map and ends", async () => {
  const map = `import { createGame, createSound } from "storykiln/world";
const game = createGame({
  title: "The pond",
  player: { sprite: "..0000..\\n..0000..\\n...00...\\n.000000.\\n...00...\\n..0..0..\\n..0..0..", position: [1, 1] },
  templates: {
    X: { sprite: 9 },
    w: { sprite: "water.png" },
    t: { sprite: 7, solid: false, foreground: true },
    k: { sprite: 5, sound: createSound("PICKUP", 3), async onCollide() {
      if (await game.prompt("Stay", "Go") === 1) game.loadMap("..e.....\\n".repeat(8), [1, 0]);
    } },
    e: { sprite: 4, end: "Done." },
  },
  map: "XXXXXXXX\\nX.tk...X\\n" + "X..ww..X\\n".repeat(5) + "XXXXXXXX",
});`;
  const countSounds = (page: Page) =>
    page.addInitScript(`const { start } = AudioBufferSourceNode.prototype;
AudioBufferSourceNode.prototype.start = function () { window.heard = this.buffer.duration; start.call(this); };`);
  const files = gameWith({ "maps/m.map.ts": map, "maps/water.png": await png(16, 16, () => WATER) });
  await using game = await browser.open(files, { prepare: countSounds });
  const { page } = game;
  await page.getByRole("button", { name: "New game" }).click();
  await read(page, "The pond");
  await until(page, [3, 3], WATER);
  await until(page, [1, 1], [0x21, 0x25, 0x29]);
  await page.keyboard.press("ArrowRight");
  await until(page, [1, 1], [0xf8, 0xf9, 0xfa]);
  await until(page, [2, 1], [0x40, 0xc0, 0x57]);
  await page.keyboard.press("ArrowRight");
  await page.waitForFunction("window.heard > 0.1");
  await page.getByRole("button", { name: "Go" }).click();
  await until(page, [2, 4], [0xfa, 0x52, 0x52]);
  await page.keyboard.press("ArrowRight");
  await read(page, "Done.");
  await page.locator(".story-end").waitFor();
});

Deno.test("a save from before a row was inserted goes on in the same cell", async () => {
  const version = (rows: string) =>
    gameWith(
      { "maps/m.map.yaml": `templates: { k: { solid: false, onEnter: take } }\nmap: "${rows}"` },
      "",
      'take id:\n  hide_entity $id\n  add data.keys 1\n  "Keys: %{$data.keys}"\n',
    );
  await using edited = await browser.open(version("...\\n.kk"));
  await using old = await browser.open(version(".kk"));
  await old.page.getByRole("button", { name: "New game" }).click();
  await old.page.locator('canvas[data-x="4"]').waitFor();
  await old.page.keyboard.press("ArrowRight");
  await old.page.locator(".dialog:not(.typing) .dialog-box-new", { hasText: "Keys: 1" }).waitFor();
  const [from, to] = [old, edited].map(({ page }) => new URL(page.url()).origin);
  // The same address now serves the edited game, so its storage is kept.
  await old.page.route(
    `${from}/**`,
    (route) =>
      route.fetch({ url: route.request().url().replace(from, to) }).then((response) => route.fulfill({ response }))
        // The page may close while it is still preloading.
        .catch(() => {}),
  );
  await old.page.reload();
  await old.page.getByRole("button", { name: "Continue" }).click();
  await read(old.page, "Keys: 1");
  await old.page.locator('canvas[data-x="12"][data-y="12"]').waitFor();
});
