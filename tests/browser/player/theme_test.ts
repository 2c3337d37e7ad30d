import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { everySystem, tab } from "./every_system.ts";
import { button, expectLine, next, startGame, STILL } from "./support.ts";

const browser = useBrowser();

async function expectSelectors(page: Page, selectors: string): Promise<void> {
  const missing = await page.evaluate(
    (all) => all.filter((one) => !document.querySelector(one)),
    selectors.split(/,\s+/),
  );
  assert.deepEqual(missing, []);
}

/** Each entry is a variable, a selector, and the property that the variable must set there. */
async function expectColours(page: Page, entries: [string, string, string?][]): Promise<void> {
  const ignored = await page.evaluate(
    (entries) =>
      entries.filter(([variable, selector, property = "background-color"]) => {
        const { style } = document.getElementById("narrat")!;
        style.setProperty(variable, "rgb(1, 2, 3)");
        const value = getComputedStyle(document.querySelector(selector)!).getPropertyValue(property);
        style.removeProperty(variable);
        return !value.includes("rgb(1, 2, 3)");
      }),
    entries,
  );
  assert.deepEqual(ignored, []);
}

Deno.test("narrat's selectors and variables reach the title, the dialogue, toasts and the menus", async () => {
  const theme = "#narrat { --font-family: Quill; --selected-border: 3px dotted red; --dialog-box-border: 5px solid }";
  const files = { ...everySystem("notifications: {timeOnScreen: 600}"), "css/main.css": theme };
  await using game = await browser.open(files, STILL);
  const { page } = game;
  await expectSelectors(
    page,
    `#game-holder > #narrat > #narrat-app-container > #narrat-app, #game-menu, #game-header, #game-title-text,
    .start-menu-buttons-container, .start-button.nrt-button, .continue-button, .load-game-button, .settings-button`,
  );
  await startGame(page, "Hello.");
  await expectSelectors(
    page,
    `.dialog.override, .dialog-container, .dialog-box.dialog-box-new, .dialog-content, .dialog-title, .dialog-separator,
    .dialog-text.talk-command, .dialog-picture, .interact-button.button, .auto-skip-buttons, .auto-button,
    .notifications-holder .notification.nrt-tile, #menu-menu-button.menu-toggle-button, #system-menu-button.button`,
  );
  await next(page, "Name?");
  await expectSelectors(page, "#player-input-field.nrt-input, .dialog-box-old, .text-command");
  await page.keyboard.press("Enter");
  await expectLine(page, "Well, ?");
  await page.keyboard.press("ArrowUp");
  await page.locator(".dialog-choice.selected").waitFor();
  await expectSelectors(page, ".has-choices .think-command, .dialog-choices .current .choice-index, .choice-text");
  const styles = await page.locator(".selected").evaluate((choice) => {
    const { fontFamily, outline } = getComputedStyle(choice);
    return [fontFamily, outline, getComputedStyle(choice.closest(".dialog")!).borderTopWidth];
  });
  assert.deepEqual(styles, ["Quill", "rgb(255, 0, 0) dotted 3px", "5px"]);
  await expectColours(page, [
    ["--bg-color", "#narrat"],
    ["--text-color", ".dialog-box-new", "color"],
    ["--primary", ".notification", "border-color"],
    ["--secondary", ".dialog-choice", "color"],
    ["--grey-text-color", ".dialog-box-old", "color"],
    ["--border-color", ".dialog-choice", "border-color"],
    ["--light-1", ".selected"],
    ["--light-background", ".dialog-choice"],
    ["--button-background", ".auto-button"],
    ["--button-text-color", ".auto-button", "color"],
    ["--tile-background", ".notification"],
    ["--tile-border-color", ".auto-button", "border-color"],
    ["--game-bg-color", ".game"],
    ["--dialog-box-bg", ".dialog"],
    ["--dialog-choice-color", ".dialog-choice", "color"],
    ["--dialog-choice-hover-color", ".selected", "color"],
    ["--dialog-choice-key-color", ".choice-index", "color"],
    ["--notification-bg", ".notification"],
    ["--notification-text-color", ".notification", "color"],
  ]);
  await button(page, "Menu").click();
  await tab(page, "Inventory").waitFor();
  await expectSelectors(page, ".modal-container, .modal-header .nrt-title, .modal-body, .close-button, .item-display");
  await expectColours(page, [
    ["--modal-background", ".modal-container"],
    ["--tabs-background", "[role=tablist]"],
    ["--tab-active-background", ".tab-active"],
    ["--tab-active-text-color", ".tab-active", "color"],
    ["--tab-inactive-background", ".tab-inactive"],
    ["--tab-inactive-text-color", ".tab-inactive", "color"],
    ["--tab-border-color", ".tab", "border-bottom-color"],
    ["--tab-selected-glow-color", ".tab-active", "box-shadow"],
    ["--inventory-text-background", ".item-title"],
    ["--inventory-text-color", ".item-title", "color"],
    ["--inventory-amount-background", ".item-amount"],
    ["--inventory-amount-color", ".item-amount", "color"],
  ]);
  await tab(page, "Quests").click();
  await expectColours(page, [
    ["--quest-title-color", ".quest-list-display .quest-title", "color"],
    ["--objective-in-progress-color", ".quest-objective-display", "color"],
  ]);
  await tab(page, "Skills").click();
  await expectSelectors(page, ".skill-grid-element .skill-xp-bar");
  await expectColours(page, [
    ["--skills-text-background", ".skill-title"],
    ["--skills-text-color", ".skill-title", "color"],
    ["--skills-level-background", ".skill-level"],
    ["--skills-level-color", ".skill-level", "color"],
  ]);
  await tab(page, "Achievements").click();
  await expectColours(page, [
    ["--achievement-tile-background", ".achievement-display"],
    ["--achievement-tile-border-color", ".achievement-display", "border-color"],
    ["--achievement-title-color", ".achievement-title", "color"],
    ["--achievement-description-color", ".achievement-description", "color"],
  ]);
  await button(page, "Close").click();
  await button(page, "Save").click();
  await page.locator(".save-slot").first().waitFor();
  await expectColours(page, [["--save-ui-border-color", ".save-slot", "border-color"]]);
});
