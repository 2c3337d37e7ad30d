import assert from "node:assert/strict";
import { GARDEN } from "../../build/maps/ascii/games.ts";
import { useBrowser } from "../../support/browser.ts";
import { expectLine, PICTURE, startGame, STILL } from "../player/support.ts";

const browser = useBrowser();

Deno.test("a map's cutscene has its files fetched ahead, plays over the map, and gives control back", async () => {
  let opening;
  await using game = await browser.open({
    "maps/garden.map.yaml": GARDEN["maps/garden.map.yaml"].replace('dialog: "A cat.", ', ""),
    "scripts/main.narrat": `main:
  bg gate.svg wipe-right 800
  "You reach the garden."
  enter_map garden
meet_cat:
  show cat cat.svg melt.frag 50
  "Mrrp."
`,
    "public/gate.svg": PICTURE,
    "public/cat.svg": PICTURE,
    "public/melt.frag": "vec4 transition(vec2 uv) { return mix(getFromColor(uv), getToColor(uv), progress); }",
  }, { ...STILL, prepare: (page) => Promise.resolve(void (opening = page.waitForResponse(/gate.*\.svg/))) });
  const { page } = game;
  // The first picture arrives while the title menu is still shown.
  await opening;
  await startGame(page, "You reach the garden.");
  await page.locator(".stage img").first().waitFor();
  const fetched = Promise.all([/cat.*\.svg/, /melt.*\.frag/].map((file) => page.waitForResponse(file)));
  await page.keyboard.press("Space");
  await page.locator(".stage").waitFor({ state: "detached" });
  assert.deepEqual((await fetched).map((response) => response.status()), [200, 200]);
  await page.keyboard.down("ArrowRight");
  await expectLine(page, "Mrrp.");
  await page.keyboard.up("ArrowRight");
  await page.locator('[data-actor="cat"]').waitFor();
  await page.keyboard.press("Space");
  await page.locator(".stage").waitFor({ state: "detached" });
});
