import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import {
  GOLD,
  GRASS,
  object,
  objectLayer,
  png,
  type Rgb,
  SHEET,
  STONE,
  tileLayer,
  tileset,
  tmx,
  WATER,
} from "../../support/maps.ts";
import { decode } from "../../support/pictures.ts";
import { eventually, newestLine, serveGame } from "./support.ts";

const browser = useBrowser();

const SCRIPT = `main:
  set data.gold 7
  "At the gate."
  enter_map yard
aside:
  add data.gold 1
  "Aside, with %{$data.gold}."
  "Still aside."
`;

const yard = (row: string, wall = 2) =>
  `player: { sprite: 0, position: [1, 1] }
templates:
  X: { sprite: ${wall} }
  c: { sprite: 5, dialog: "A cat." }
map: |
  XXXXXX
  ${row}
  X....X
  XXXXXX
`;

const CELLAR = `import { createGame } from "storykiln/world";
import { words } from "../words.ts";
const game = createGame({ player: { sprite: 0, position: [0, 0] }, map: ".s",
  templates: { s: { sprite: 3, onCollide() { game.openDialog(words); } } } });
`;

const placeOf = (page: Page) => page.locator("canvas.world").evaluate(({ dataset }) => `${dataset.x} ${dataset.y}`);

/** Waits until a canvas is drawn on, and looks other than it did. */
async function pictureOf(page: Page, css: string, before = "") {
  const changed = await page.waitForFunction(([css, before]) => {
    const canvas = document.querySelector<HTMLCanvasElement>(css);
    const isDrawn = canvas?.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    return isDrawn && canvas!.toDataURL() !== before && canvas!.toDataURL();
  }, [css, before]);
  return await changed.jsonValue() as string;
}

Deno.test("edits reach an open map in place, and the panel shows variables, jumps and draws hitboxes", async () => {
  await using game = await serveGame(await browser.launch(), {
    "scripts/main.narrat": SCRIPT,
    "maps/yard.map.yaml": yard("X...cX"),
    "maps/cellar.map.ts": CELLAR,
    "words.ts": 'export const words = "Old words.";',
  });
  const { page, write } = game;
  const { keyboard } = page;
  await page.getByRole("button", { name: "New game" }).click();
  await newestLine(page, "At the gate.");
  await keyboard.press("Space");
  await page.locator("canvas.world[data-x]").waitFor();
  const start = await placeOf(page);
  const leaves = (place: string) =>
    page.locator(`canvas.world[data-x]:not([data-x="${place.split(" ")[0]}"][data-y="${place.split(" ")[1]}"])`)
      .waitFor();
  await keyboard.press("ArrowRight");
  await leaves(start);
  const second = await placeOf(page);

  const picture = await pictureOf(page, "canvas.world");
  write({ "maps/yard.map.yaml": yard("X...cX", 4) });
  await pictureOf(page, "canvas.world", picture);
  assert.equal(await placeOf(page), second);
  write({ "maps/yard.map.yaml": yard("X.X.cX", 4) });
  await leaves(second);

  await keyboard.press("F2");
  const panel = page.getByRole("region", { name: "Development panel" });
  await panel.getByRole("row", { name: "data.gold 7" }).waitFor();
  const aside = await placeOf(page);
  await keyboard.press("ArrowDown");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await panel.getByText('Nothing leads to the label "aside".').waitFor();
  await panel.getByRole("checkbox", { name: "Hitboxes" }).press("Space");
  await pictureOf(page, ".storykiln-hitboxes");
  assert.equal(await placeOf(page), aside);

  const jump = async (kind: string, name: string) => {
    await panel.getByRole("combobox", { name: kind }).fill(name);
    await panel.getByRole("button", { name: `Jump to the ${kind}` }).press("Enter");
  };
  await jump("label", "nowhere");
  await panel.getByText('Unknown label "nowhere".').waitFor();
  await jump("label", "aside");
  await newestLine(page, "Aside, with 8.");
  await panel.getByRole("row", { name: "data.gold 8" }).waitFor();
  await keyboard.press("Space");
  await newestLine(page, "Still aside.");
  await jump("map", "cellar");
  await page.locator("canvas.world[data-map=cellar][data-x]").waitFor();
  await panel.getByText("On cellar, in column 0, row 0").waitFor();

  const code = () => page.locator("#storykiln-manifest").textContent();
  const before = await code();
  write({ "words.ts": 'export const words = "New words.";' });
  await page.waitForFunction((old) => document.getElementById("storykiln-manifest")!.textContent !== old, before);
  await page.locator("canvas.world[data-x]").waitFor();
  await keyboard.press("ArrowRight");
  await newestLine(page, "New words.");
  await keyboard.press("Space");
  assert.equal(game.reloads(), 0);

  rmSync(join(game.folder, "maps/cellar.map.ts"));
  await newestLine(page, "At the gate.");
});

Deno.test("the player stays in their place on a map that is renamed and resized while they play", async () => {
  const field = (margin: number) =>
    tmx(
      tileLayer("###### #....# #.$.~# ######".replace(/\S+/g, (row) => ".".repeat(margin) + row)) +
        objectLayer(object(1, 3 + margin, 1, 'type="player"')),
    );
  await using game = await serveGame(await browser.launch(), {
    "scripts/main.narrat": "main:\n  enter_map field\n",
    "maps/sheet.png": SHEET,
    "maps/field.tmx": field(0),
  });
  const { page, write } = game;
  await page.getByRole("button", { name: "New game" }).click();
  await page.locator('canvas.world[data-map=field][data-x="56"]').waitFor();
  write({ "maps/field.tmx": field(5) });
  await page.locator('canvas.world[data-map=field][data-x="136"]').waitFor();
  rmSync(join(game.folder, "maps/field.tmx"));
  // Had the story started again, it would wait at this line.
  write({ "maps/meadow.tmx": field(2), "scripts/main.narrat": 'main:\n  "Anew."\n  enter_map meadow\n' });
  await page.locator('canvas.world[data-map=meadow][data-x="88"]').waitFor();
  assert.equal(game.reloads(), 0);
});

Deno.test("a tileset, a rule, an object's module, a picture and a translation each change in place", async () => {
  const rule = (output: string) =>
    tmx(
      tileLayer("$", 'name="input_ground"') + tileLayer(output, 'name="output_ground"'),
      tileset().replace("sheet.png", "../sheet.png"),
    );
  const bell = (word: string) =>
    `export default { events: { onPlayerDidInteract(self, event, world) { world.showNotification("${word}"); } } };`;
  const po = (word: string) => `msgid ""\nmsgstr "Language: de\\n"\n\nmsgid "Hello."\nmsgstr "${word}"\n`;
  const plain = (colour: Rgb) => png(64, 16, () => colour);
  await using game = await serveGame(await browser.launch(), {
    "scripts/main.narrat": 'main:\n  bg sky.png\n  "Hello."\n  enter_map field\n',
    "public/sky.png": await plain(WATER),
    "locales/de.po": po("Hallo."),
    "maps/sheet.png": SHEET,
    "maps/field.tmx": tmx(
      tileLayer("$$$ $$$ $$$") + objectLayer(object(1, 1, 1, 'type="player"'), object(2, 1, 2, 'type="bell"')),
    ),
    "maps/rules.txt": "rules/a.tmx",
    "maps/rules/a.tmx": rule("."),
    "objects/bell/config.ts": bell("Ding"),
  }, { locale: "de" });
  const { page, write } = game;
  const shows = (css: string, colour: Rgb) =>
    eventually(async () => {
      const { data, width, height } = await decode(await page.locator(css).screenshot());
      const at = 4 * (Math.floor(height * 0.44) * width + Math.floor(width * 0.47));
      return `${[...data.subarray(at, at + 3)]}` === `${colour}`;
    }, `${css} in ${colour}`);
  await page.locator(".start-button:enabled").click();
  await newestLine(page, "Hallo.");
  write({ "locales/de.po": po("Servus."), "public/sky.png": await plain(GOLD) });
  await newestLine(page, "Servus.");
  await shows(".stage", GOLD);

  await page.keyboard.press("Space");
  await shows("canvas.world", GRASS);
  const place = await placeOf(page);
  write({ "maps/rules/a.tmx": rule("~") });
  await shows("canvas.world", WATER);
  write({ "maps/sheet.png": await plain(STONE), "objects/bell/config.ts": bell("Dong") });
  await shows("canvas.world", STONE);
  await page.keyboard.press("Space");
  await page.getByText("Dong").waitFor();
  assert.deepEqual([await placeOf(page), game.reloads()], [place, 0]);
});
