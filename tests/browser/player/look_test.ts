/** What would look unfinished: things that cover each other, move, stay lit or end nowhere. */
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { tone } from "../audio_support.ts";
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

Deno.test("a wide stage keeps clear of the text, also over a map, and toasts keep off a bubble", async () => {
  const overMap = ["enter_map room", "bg a.svg cut", "text_mode adv", '"Over."'];
  const bubble = ["text_mode bubble", "bubble_at 10 25", "unlock_achievement heron", 'notify "A letter"', `"${LONG}"`];
  const files = story(["bg a.svg cut", '"Beside."', ...overMap, ...bubble], {
    "config/common.yaml": `dialogPanel: {mode: panel}
layout: {backgrounds: {width: 1280, height: 720}}
notifications: {timeOnScreen: 600}`,
    "config/achievements.yaml":
      "achievements: {heron: {name: Heron, description: You listened to the reeds for as long as it did, icon: a.svg}}",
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

  await page.keyboard.press("Tab");
  await page.getByRole("log").focus();
  const rings = () =>
    [".dialog", '[role="log"]'].map((css) => getComputedStyle(document.querySelector(css)!).outlineStyle);
  assert.deepEqual(await page.evaluate(rings), ["solid", "none"], "The focus rings the box, and cuts no option.");

  await next(page, LONG);
  await page.addStyleTag({ content: "#narrat .mode-bubble { --bubble-y: 0px !important }" });
  for (const size of SIZES.toReversed()) {
    await page.setViewportSize(size);
    await expectApart(page, ".notifications-holder", ".dialog");
  }
});

Deno.test("a story says that it has ended only once nothing is left to click, use, walk on or wait for", async () => {
  const files = story(["bg a.svg cut", "set_screen hall 2", '"Last."'], {
    "scripts/ways.narrat": `door:
  empty_layer 2
  set data.key (create_sprite a.svg 200 200)
  set data.key.name Key
  set data.key.onClick key
key:
  delete_sprite $data.key
  add_item bell 1
bell:
  remove_item bell 1
  enter_map room
out:
  leave_map
  wait 600000
`,
    "config/screens.yaml": "screens: {default: {background: '@empty'}, hall: {background: '@empty', buttons: [door]}}",
    "config/buttons.yaml": "buttons: {door: {enabled: true, text: Door, action: door, position: {left: 0, top: 200}}}",
    "config/items.yaml": "items: {bell: {name: Bell, onUse: {action: jump, label: bell}}}",
    "maps/room.map.yaml": "player: {sprite: 0, position: [0, 0]}\ntemplates: {X: {sprite: 1, onCollide: out}}\nmap: .X",
    "public/a.svg": PICTURE,
  });
  await using game = await browser.open(files, { ...STILL, prepare: (page) => page.clock.install() });
  const { page } = game;
  const expectNoEnd = async () => {
    await page.locator(".dialog-frame.idle").waitFor({ state: "attached" });
    assert.equal(await page.locator(".story-end").count(), 0);
  };
  await startGame(page, "Last.");
  await page.keyboard.press("Space");
  for (const name of ["Door", "Key"]) {
    await button(page, name).waitFor();
    await expectNoEnd();
    await button(page, name).click();
  }
  await button(page, "Key").waitFor({ state: "detached" });
  await expectNoEnd();

  // The autosave follows a game that only an item can move on.
  await page.reload();
  await button(page, "Continue").click();
  await button(page, "Inventory").click();
  await button(page, "Use Bell").click();
  const map = page.locator("canvas.world");
  await map.waitFor();
  await expectNoEnd();
  while (await map.isVisible()) await page.keyboard.press("ArrowRight");
  await expectNoEnd();
  await page.clock.fastForward(600_000);
  await page.getByText("The end").waitFor();
  await button(page, "Main menu").click();
  await button(page, "New game").waitFor();
});

Deno.test("on a phone a long word or a wide table makes nothing scroll sideways, and Mute covers no text", async () => {
  const word = "Leuchtturmwärterinnenversammlungsraum";
  const files = story(["unlock_achievement long", '"One."'], {
    "config/achievements.yaml": `achievements: {long: {name: ${word}, description: ${word}, icon: a.svg}}`,
    "public/a.svg": PICTURE,
    "public/tune.wav": tone(),
    "keys.md": `---\nmusic: tune.wav\n---\n${LONG.repeat(9)}\n\n| A | B |\n| - | - |\n| ${word} | ${word} |\n`,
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
  await expectApart(page, ".audio-mute", ".prose");
});
