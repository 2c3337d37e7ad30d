/** What would look unfinished: things that cover each other, move, stay lit or end nowhere. */
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { button, expectAccessible, expectLine, next, PHONE, PICTURE, startGame, STILL, story } from "./support.ts";

const browser = useBrowser();

const LONG = "The reeds whisper on and on, and a heron listens. ".repeat(3).trim();
const SIZES = [{ width: 1280, height: 720 }, { width: 740, height: 360 }, PHONE.viewport];

const boxOf = async (page: Page, selector: string) => (await page.locator(selector).first().boundingBox())!;

async function expectApart(page: Page, one: string, other: string): Promise<void> {
  const [a, b] = [await boxOf(page, one), await boxOf(page, other)];
  const isApart = a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y;
  assert.ok(isApart, `${one} meets ${other}: ${JSON.stringify([a, b])}`);
}

function lineWidths(page: Page): Promise<number[]> {
  return page.locator(".dialog-text").first().evaluate((text) => [...text.getClientRects()].map(({ width }) => width));
}

Deno.test("on a page of text nothing covers or moves a line, and options out of sight are pointed to", async () => {
  const options = Array.from({ length: 12 }, (_, index) => [`  "Path ${index}":`, '    "Gone."']).flat();
  const lines = ['notify "A letter"', `"${LONG}"`, "roll look wit 0", '"@@Tea time."', "choice:", '  "Where?"'];
  const files = story([...lines, ...options], {
    "config/common.yaml": "notifications: {timeOnScreen: 600}",
    "config/skills.yaml": "skills: {wit: {name: Wit, description: Sharp, startingLevel: 1}}",
    "css/main.css": "#narrat { --bg-color: #fdf0d0; --text-color: #2b2137; --secondary: #8f4a3c }",
  });
  await using game = await browser.open(files, { ...STILL, ...PHONE });
  const { page } = game;
  await startGame(page, LONG);
  for (const size of SIZES) {
    await page.setViewportSize(size);
    await expectApart(page, ".notification", ".dialog");
  }

  const widths = await lineWidths(page);
  const colourOfSave = () => button(page, "Save").evaluate((save) => getComputedStyle(save).backgroundColor);
  const unlit = await colourOfSave();
  await button(page, "Next").tap();
  await expectLine(page, "Tea time.");
  await page.locator(".return-button").waitFor();
  assert.deepEqual(await lineWidths(page), widths);
  // The colours of a skill check follow a light theme.
  await expectAccessible(page);

  await button(page, "Save").tap();
  await button(page, "Save here").first().tap();
  await button(page, "Save").tap();
  assert.equal(await page.locator(".save-line").textContent(), "Tea time.");
  await button(page, "Close").tap();
  await button(page, "Save").hover();
  assert.equal(await colourOfSave(), unlit);

  await button(page, "Next").tap();
  await page.locator(".more-below > *").tap();
  await page.locator(".more-below > *").waitFor({ state: "hidden" });
  await expectLine(page, "Where?");
});

Deno.test("a stage keeps clear of the text, also over a map", async () => {
  const files = story(["bg a.svg cut", '"Beside."', "enter_map room", "bg a.svg cut", "text_mode adv", '"Over."'], {
    "public/a.svg": PICTURE,
    "maps/room.map.yaml": "player: { sprite: 0, position: [0, 0] }\nmap: ....",
  });
  await using game = await browser.open(files, STILL);
  const { page } = game;
  await startGame(page, "Beside.");
  await page.locator(".stage img").waitFor();
  await expectApart(page, ".stage", ".dialog");

  await page.setViewportSize(PHONE.viewport);
  await next(page, "Over.");
  const [stage, box] = [await boxOf(page, ".stage"), await boxOf(page, ".dialog")];
  assert.ok(stage.y + stage.height < box.y + box.height / 4, "Characters stand at the top of the box.");
});

Deno.test("a story that ends on the stage says so, and leads back to the title", async () => {
  await using game = await browser.open(story(["bg a.svg cut", '"Last."'], { "public/a.svg": PICTURE }), STILL);
  const { page } = game;
  await startGame(page, "Last.");
  await page.keyboard.press("Space");
  await page.getByText("The end").waitFor();
  await button(page, "Main menu").click();
  await button(page, "New game").waitFor();
});

Deno.test("on a phone a long word or a wide table makes neither a dialog nor a page scroll sideways", async () => {
  const word = "Leuchtturmwärterinnenversammlungsraum";
  const files = story(["unlock_achievement long", '"One."'], {
    "config/achievements.yaml": `achievements: {long: {name: ${word}, description: ${word}, icon: a.svg}}`,
    "public/a.svg": PICTURE,
    "keys.md": `| A | B |\n| - | - |\n| ${word} | ${word} |\n`,
  });
  await using game = await browser.open(files, { ...STILL, viewport: PHONE.viewport });
  const { page } = game;
  const overflowOf = (selector: string) => page.locator(selector).evaluate((box) => box.scrollWidth - box.clientWidth);
  await startGame(page, "One.");
  await button(page, "Achievements").click();
  await page.locator(".card").waitFor();
  assert.equal(await overflowOf(".modal-body"), 0);
  await page.goto(`${game.url}keys/`);
  assert.equal(await overflowOf("html"), 0);
});
