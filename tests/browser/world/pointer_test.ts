import assert from "node:assert/strict";
import { gameWith } from "../../build/maps/ascii/games.ts";
import { useBrowser } from "../../support/browser.ts";
import { object, objectLayer, properties, SHEET, tileLayer, tileset, tmx } from "../../support/maps.ts";
import { arrival, centred, start } from "./support.ts";

const browser = useBrowser();

const STAGGER = 'staggeraxis="y" staggerindex="odd"';
const ROOM = tileLayer(".... .... .... ....");

/** The middle of each map, and that of its cell in column 2 of row 3. */
const GRIDS = [
  { kind: '"isometric"', middle: { x: 32, y: 32 }, x: 24, y: 48 },
  { kind: `"staggered" ${STAGGER}`, middle: { x: 36, y: 20 }, x: 48, y: 32 },
  { kind: `"hexagonal" hexsidelength="8" ${STAGGER}`, middle: { x: 36, y: 26 }, x: 48, y: 44 },
];

for (const { kind, middle, x, y } of GRIDS) {
  Deno.test(`a click on a grid that is ${kind.split('"')[1]} walks to that cell`, async () => {
    const layers = ROOM + properties({ movement: "grid" }) + objectLayer(object(1, 0, 0, 'type="player"'));
    const map = tmx(layers, tileset(), `orientation=${kind}`);
    await using game = await browser.open(gameWith({ "maps/m.tmx": map, "maps/sheet.png": SHEET }));
    await start(game.page);
    const spot = await centred(game.page, middle).inWindow(x + 1, y + 1);
    await game.page.mouse.click(spot.x, spot.y);
    await arrival(game.page, x, y);
  });
}

Deno.test("a class hears where on the map the mouse was pressed", async () => {
  const files = {
    "maps/m.tmx": tmx(ROOM + objectLayer(object(1, 0, 0, 'type="player"'), object(2, 3, 3, 'type="Eye::Eye"'))),
    "maps/sheet.png": SHEET,
    "objects/Eye.js": `export class Eye {
  update({ Mouse, world }) {
    if (Mouse.left_pressed) world.showNotification("At " + Mouse.position().map(Math.floor).join(" "));
  }
}`,
  };
  await using game = await browser.open(gameWith(files));
  await start(game.page);
  const spot = await centred(game.page, { x: 32, y: 32 }).inWindow(40.5, 20.5);
  await game.page.mouse.click(spot.x, spot.y);
  assert.equal(await game.page.getByText(/^At \d/).first().textContent(), "At 40 20");
});
