/** The menus of a game that was written for narrat, under small themes. */
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import type { Files } from "../../support/files.ts";
import { decode, differingPixels } from "../../support/pictures.ts";
import { everySystem, expectFocus, tab } from "./every_system.ts";
import { button, expectAccessible, expectLine, PHONE, startGame, STILL } from "./support.ts";

const browser = useBrowser();

const DESKTOP = { ...STILL, viewport: { width: 1280, height: 720 } };
const PAPER = [250, 240, 200], INK = [60, 0, 0], GREEN = [0, 128, 0], BLUE = [0, 0, 255];
const rgb = (colour: number[]) => `rgb(${colour})`;
const paperTheme = (root: string) =>
  `${root} { --modal-background: ${rgb(PAPER)}; --text-color: ${rgb(INK)}; --secondary: ${rgb(GREEN)};
    --tile-background: ${rgb(PAPER)}; --bg-color: ${rgb(PAPER)} }`;

/** The game of every system, laid out for this version of narrat. */
function narratGame(theme: string, version = "4.1.0", more: Files = {}): Files {
  const files = Object.entries({
    ...everySystem("notifications: {timeOnScreen: 600}"),
    "css/main.css": theme,
    ...more,
  });
  return {
    ...Object.fromEntries(files.map(([path, text]) => [path.startsWith("public/") ? path : `src/${path}`, text])),
    "package.json": JSON.stringify({ dependencies: { narrat: version } }),
  };
}

async function openMenu(page: Page, name: string): Promise<void> {
  await button(page, "Menu").click();
  await tab(page, name).click();
}

/** Fails unless at least so many of the element's pixels have the colour. */
async function expectPixels(element: Locator, colour: number[], least = 15): Promise<void> {
  await element.scrollIntoViewIfNeeded();
  const { data } = await decode(await element.page().screenshot({ clip: (await element.boundingBox())! }));
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (colour.every((channel, index) => Math.abs(data[at + index] - channel) <= 24)) count++;
  }
  assert.ok(count >= least, `${element} has ${count} pixels of ${colour}`);
}

async function expectBox(element: Locator, expected: number[]): Promise<void> {
  const { x, y, width, height } = (await element.boundingBox())!;
  assert.deepEqual([x, y, width, height].map(Math.round), expected);
}

for (const [version, root] of [["2.7.2", ":root"], ["3.17.0", "#narrat"], ["4.1.0", "#narrat"]]) {
  Deno.test(`under a light theme for narrat ${version}, every menu has the theme's ink on its paper`, async () => {
    await using game = await browser.open(narratGame(paperTheme(root), version), DESKTOP);
    const { page } = game;
    const expectInk = async (selector: string) => {
      const element = page.locator(`.modal-mask > .modal-container ${selector}`).first();
      await expectPixels(element, INK);
      await expectPixels(page.locator(".modal-header"), PAPER, 20_000);
    };
    await startGame(page, "Hello.");
    await openMenu(page, "Skills");
    await expectPixels(page.locator(".modal-header > h3"), GREEN);
    await expectInk("#tab-quests .tab-title-container > .tab-title");
    await expectInk(".skills-container .skill-title");
    await tab(page, "Inventory").click();
    await page.locator(".inventory-section-items > .item-tea").click();
    await expectInk(".item-description-container > .item-right > p");
    await tab(page, "Quests").click();
    await expectInk(".quests-ui > .quest-details .quest-description");
    await tab(page, "Achievements").click();
    await expectInk("#achievement-first .achievement-title");
    await button(page, "Close").click();
    await button(page, "Settings").click();
    await expectInk(`.menu-content ${version < "4" ? ".settings-widget-container" : ".setting-info"} .setting-label`);
    await button(page, "Save").click();
    await expectInk(".save-slot .save-name");
  });
}

Deno.test("the mask covers narrat's page at its scale, blurs it, and closes the menu when it is clicked", async () => {
  const theme = `.modal-mask { background: ${rgb(BLUE)} } .menu-menu .close-button { background: ${rgb(GREEN)} }`;
  const common = "layout: {backgrounds: {width: 640, height: 360}}\ndialogPanel: {width: 300, height: 300}";
  const files = narratGame(theme, "4.1.0", { "config/common.yaml": common });
  await using game = await browser.open(files, { ...STILL, viewport: { width: 1280, height: 800 } });
  const { page } = game;
  await startGame(page, "Hello.");
  await openMenu(page, "Quests");
  await expectBox(page.locator(".modal-mask"), [0, 40, 1280, 720]);
  await expectBox(page.locator(".menu-modal"), [64, 76, 1152, 648]);
  await expectBox(page.locator(".close-button"), [1096, 96, 100, 100]);
  await expectPixels(page.locator(".modal-mask"), BLUE, 100_000);
  await expectPixels(page.locator(".close-button"), GREEN, 5000);
  const filter = () => page.locator("#narrat-app").evaluate((app) => getComputedStyle(app).filter);
  assert.equal(await filter(), "blur(5px)");
  await page.mouse.click(20, 400);
  await page.locator(".modal-mask").waitFor({ state: "detached" });
  assert.equal(await filter(), "none");
});

Deno.test("a theme can hide a setting, a category by its position, and an item's amount", async () => {
  const theme = "#setting-fontSize, .settings-category:nth-child(3), .item-key .item-amount { display: none }";
  const common = "settings: {customSettings: {gore: {type: boolean, name: Gore, defaultValue: true}}}";
  await using game = await browser.open(narratGame(theme, "4.1.0", { "config/common.yaml": common }), DESKTOP);
  const { page } = game;
  await startGame(page, "Hello.");
  await openMenu(page, "Inventory");
  assert.deepEqual(await page.locator(".item-amount:visible").allTextContents(), ["2"]);
  await button(page, "Close").click();
  await button(page, "Settings").click();
  await page.getByLabel("Text speed").waitFor();
  assert.deepEqual(await page.locator(".setting-label:not(:visible)").allTextContents(), ["Text size", "Gore"]);
  await page.addStyleTag({ content: `.setting-item.setting-focused { background: ${rgb(BLUE)} }` });
  await page.locator(".settings-category").last().evaluate((category) => category.style.display = "block");
  await page.getByLabel("Gore").focus();
  await page.locator("#setting-gore.setting-focused").waitFor();
  await expectPixels(page.locator("#setting-gore"), BLUE, 20_000);
});

Deno.test("keys alone reach a category, an item's details and its use, and every page is accessible", async () => {
  await using game = await browser.open(narratGame(""), DESKTOP);
  const { page } = game;
  await startGame(page, "Hello.");
  await button(page, "Settings").click();
  await page.getByRole("dialog", { name: "Settings" }).waitFor();
  await expectAccessible(page);
  await button(page, "Close").click();
  await button(page, "Menu").click();
  for (const name of ["Skills", "Quests", "Achievements", "Inventory"]) {
    await tab(page, name).click();
    await expectAccessible(page);
  }
  await page.keyboard.press("u");
  await page.locator(".section-food").waitFor();
  assert.deepEqual(await page.locator(".item-title").allTextContents(), ["Tea"]);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expectFocus(page, ".item-right > .nrt-button");
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expectFocus(page, ".item-tea");
  await page.keyboard.press("Enter");
  await expectFocus(page, ".item-right > .nrt-button");
  await page.keyboard.press("Enter");
  await expectLine(page, "Warm.");
});

Deno.test("toasts and tooltips take narrat's variables", async () => {
  const theme = `#narrat { --notifications-bg: ${rgb(PAPER)}; --notification-text-color: ${rgb(INK)};
    --tooltip-background: ${rgb(PAPER)}; --tooltip-title-color: ${rgb(BLUE)}; --tooltip-color: ${rgb(INK)} }`;
  const files = narratGame(theme, "4.1.0", {
    "scripts/main.narrat":
      'main:\n  notify "The kettle sings."\n  "Some @@tea here."\ndoor:\n  "A door."\nsip:\n  "Warm."',
    "config/tooltips.yaml": "tooltips: [{keywords: [tea], title: Black tea, description: Leaves in hot water}]",
  });
  await using game = await browser.open(files, DESKTOP);
  const { page } = game;
  await startGame(page, "Some tea here.");
  await expectPixels(page.locator(".notification"), PAPER, 10_000);
  await expectPixels(page.locator(".notification > .notification-text"), INK);
  await page.locator(".highlighted-tooltip-keyword").hover();
  await expectPixels(page.locator(".floating-tooltip"), PAPER, 10_000);
  await expectPixels(page.locator(".floating-tooltip-title"), BLUE);
  await expectPixels(page.locator(".floating-tooltip-text"), INK);
});

Deno.test("a phone keeps our cards in the theme's colours, and an open menu follows the window's size", async () => {
  await using game = await browser.open(narratGame(paperTheme("#narrat")), { ...STILL, ...PHONE });
  const { page } = game;
  await startGame(page, "Hello.");
  await openMenu(page, "Inventory");
  await expectPixels(page.locator("dialog.modal-container .item-title").first(), INK);
  await expectPixels(page.locator(".card").first(), PAPER, 10_000);
  assert.ok(await button(page, "Use Tea").isVisible());
  await page.setViewportSize(DESKTOP.viewport);
  await page.locator("dialog.modal-mask[open] .tabs-controller").waitFor();
  await page.setViewportSize(PHONE.viewport);
  await page.locator("dialog.modal-container[open] .card").first().waitFor();
});

Deno.test("rules for narrat's frame and pages change no pixel of a game in our own layout", async () => {
  const shots = async (theme: string) => {
    await using game = await browser.open({ ...everySystem(), "css/main.css": theme }, DESKTOP);
    const { page } = game;
    await startGame(page, "Hello.");
    await page.addStyleTag({ content: ".notifications-holder { visibility: hidden }" });
    const taken = [];
    for (const name of ["Menu", "Settings"]) {
      await button(page, name).click();
      taken.push(await decode(await page.getByRole("dialog").screenshot()));
      await button(page, "Close").click();
    }
    return taken;
  };
  const plain = await shots(".unused { color: red }");
  const themed = await shots(".modal-mask, .menu-modal, .tabs-controller, .menu-content { background: red }");
  assert.deepEqual(themed.map((shot, index) => differingPixels(shot, plain[index])), [0, 0]);
});
