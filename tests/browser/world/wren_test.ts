import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { DOT } from "../../build/wren/world/support.ts";
import { useBrowser } from "../../support/browser.ts";
import { PROJECT } from "../../support/files.ts";
import { GRASS, SHEET, tileLayer, tileset, tmx } from "../../support/maps.ts";
import { siteOf } from "../../support/site.ts";
import { serveGame } from "../live/support.ts";
import { startHost } from "../publishing/support.ts";
import { canvasPixels, dismiss, eventually, line, start } from "./support.ts";

const browser = useBrowser();
const REFERENCE = join(PROJECT, "../shared/reference/astro-wren.txt");
const SCRIPT = { "scripts/main.narrat": "main:\n  enter_map init" };

/** The middle of the white pixels, as shares of the canvas. */
async function whiteSpot(page: Page) {
  const { data, info: { width, height, channels } } = await canvasPixels(page);
  let [x, y, count] = [0, 0, 0];
  for (let at = 0; at < width * height; at++) {
    if (data[at * channels] + data[at * channels + 1] + data[at * channels + 2] < 765) continue;
    [x, y, count] = [x + at % width, y + Math.floor(at / width), count + 1];
  }
  return [x / count / width, y / count / height].map((share) => Math.round(share * 100));
}

async function holdUntil(page: Page, key: string, isThere: (spot: number[]) => boolean) {
  await page.keyboard.down(key);
  assert.deepEqual(...await eventually(async () => isThere(await whiteSpot(page)), true));
  await page.keyboard.up(key);
}

Deno.test("keys move a circle that a map's Wren level draws in update, under a content security policy", async () => {
  const rows = Array(12).fill(".".repeat(16)).join(" ");
  const files = await siteOf({
    "scripts/main.narrat": "main:\n  enter_map field",
    "objects/Dot.wren": DOT.replace("_at = [100, 100]", "\n_at = [100, 100]\nhas_player = false\n"),
    "maps/sheet.png": SHEET,
    "maps/field.tmx": tmx(tileLayer(rows), tileset(), 'orientation="orthogonal" class="Dot::Dot"'),
  });
  await using host = startHost(files, { "content-security-policy": "default-src 'self'; img-src 'self' data:" });
  await using context = await (await browser.launch()).newContext();
  const page = await context.newPage();
  await page.goto(`${host.url}index.html`);
  await start(page);
  await holdUntil(page, "d", ([x]) => x > 65);
  await holdUntil(page, "a", ([x]) => x < 50);
  assert.ok((await canvasPixels(page)).data.includes(new Uint8Array(GRASS)));
});

Deno.test("an init.wren needs no map, and an edit under serve keeps its fields", async () => {
  await using game = await serveGame(await browser.launch(), { ...SCRIPT, "data/game/init.wren": DOT });
  const { page } = game;
  await start(page);
  assert.deepEqual(...await eventually(() => whiteSpot(page), [25, 33]));
  await holdUntil(page, "d", ([x]) => x === 50);
  game.write({ "data/game/init.wren": DOT.replace("Engine.delta", "Engine.delt") });
  await page.getByRole("region", { name: "Mistakes" }).getByText(/init\.wren:7:\d+ error: Engine has no/).waitFor();
  game.write({ "data/game/init.wren": DOT.replace("_at[1], 10", "_at[1] + 50, 10") });
  assert.deepEqual(...await eventually(() => whiteSpot(page), [50, 50]));
  assert.equal(game.reloads(), 0);
});

Deno.test("the level of Astro's manual runs as it is written", { ignore: !existsSync(REFERENCE) }, async () => {
  const [code] = readFileSync(REFERENCE, "utf8").match(/^class Game is Level.*^var start_level.*?$/ms)!;
  const rows = Array(12).fill(".".repeat(16)).join(" ");
  const onMap = {
    "objects/Game.wren": code,
    "maps/sheet.png": SHEET,
    "maps/init.tmx": tmx(tileLayer(rows), tileset(), 'orientation="orthogonal" class="Game::Game"'),
  };
  for (const files of [{ "data/game/init.wren": code }, onMap]) {
    await using game = await browser.open({ ...SCRIPT, ...files }, { strictness: "strict" });
    await start(game.page);
    assert.deepEqual(...await eventually(async () => (await whiteSpot(game.page))[0] > 0, true));
    const [left] = await whiteSpot(game.page);
    await holdUntil(game.page, "d", ([x]) => x > left + 5);
  }
});

Deno.test("Back takes a Wren entity's fields back, and a failure is logged with its line", async () => {
  await using game = await browser.open({
    "scripts/main.narrat": 'main:\n  enter_map init\ntold n:\n  "Knock %{$n}."',
    "objects/init.wren": `class Door is Level {
      construct new() {}
      create() { _knocks = [] }
      update() {
        if (Keyboard.key_pressed(Keyboard.KEY_K)) {
          _knocks.add(true)
          Story.run("told", [_knocks.count])
        }
        if (Keyboard.key_pressed(Keyboard.KEY_J)) _knocks[9]
      }
    }
    var start_level = Door.new()`,
  });
  const { page } = game;
  const knock = async (text: string) => {
    await page.keyboard.press("k");
    await line(page, text).waitFor();
  };
  await start(page);
  await knock("Knock 1.");
  await dismiss(page, "Knock 1.");
  await knock("Knock 2.");
  await page.getByRole("button", { name: "Back", exact: true }).click();
  await dismiss(page, "Knock 1.");
  await knock("Knock 2.");
  await dismiss(page, "Knock 2.");
  const logged = page.waitForEvent("console", (message) => /init\.wren:9.*out of bounds/.test(message.text()));
  await page.keyboard.press("j");
  await logged;
});
