import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { object, objectLayer, SHEET, tileLayer, tmx } from "../../support/maps.ts";
import { everySystem, expectFocus, tab } from "./every_system.ts";
import { button, expectAccessible, expectLine, next, PHONE, startGame, STILL, story } from "./support.ts";

const browser = useBrowser();
const SMALL = { ...STILL, viewport: PHONE.viewport };
const PAD = "A B X Y LB RB LT RT Select Start LS RS up down left right".split(" ");

/** Returns the function that presses buttons, one after the other. */
async function plugIn(page: Page): Promise<(buttons: string) => Promise<void>> {
  await page.locator(".start-button:enabled").waitFor();
  await page.evaluate(`window.pad = { buttons: [], axes: [0, 0, 0, 0] };
    window.polls = 0;
    navigator.getGamepads = () => (polls++, [null, pad]);
    dispatchEvent(new Event("gamepadconnected"));`);
  await page.waitForFunction("polls > 1");
  return async (buttons) => {
    for (const name of buttons.split(" ")) {
      await page.evaluate(`(async () => {
        for (const pressed of [true, false]) {
          pad.buttons[${PAD.indexOf(name)}] = { pressed };
          await new Promise(requestAnimationFrame);
        }
      })()`);
    }
  };
}

Deno.test("a gamepad alone steps back and forward, saves, renames, deletes and quick loads", async () => {
  await using game = await browser.open(
    story(['"One."', '"Two."'], { "config/common.yaml": "saves: {slots: 1}" }),
    STILL,
  );
  const { page } = game;
  const pad = await plugIn(page);
  await pad("down A");
  await expectLine(page, "One.");
  await pad("LS");
  await page.getByText("Game saved").waitFor();
  await pad("A");
  await expectLine(page, "Two.");
  await pad("LB");
  await expectLine(page, "One.");
  await pad("RB");
  await expectLine(page, "Two.");
  await pad("LB");
  await expectLine(page, "One.");
  await pad("A");
  await expectLine(page, "Two.");
  await pad("RS");
  await expectLine(page, "One.");
  const choose = async (name: string) => {
    await button(page, name).waitFor();
    const isFocused = () => button(page, name).evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 12 && !await isFocused(); presses++) await pad("right");
    await pad("A");
  };
  await pad("X");
  await choose("Save");
  await choose("Save here");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await choose("Save");
  await choose("Rename");
  await pad("A A");
  await page.locator(".letter-grid").waitFor();
  await pad("B");
  await choose("OK");
  assert.equal(await page.locator(".save-name").innerText(), "a");
  await choose("Delete");
  await choose("Delete");
  await page.getByText("Empty").waitFor();
});

async function keys(page: Page, names: string): Promise<void> {
  for (const name of names.split(" ")) await page.keyboard.press(name);
}

function promptOf(page: Page, selector: string): Promise<string> {
  return page.locator(selector).evaluate((element) => getComputedStyle(element, "::after").content);
}

Deno.test("a gamepad alone plays a game with every system", async () => {
  const custom = "{type: choice, name: Mood, defaultValue: a, choices: [{value: a, label: A}, {value: b, label: B}]}";
  await using game = await browser.open(everySystem(`settings: {customSettings: {mood: ${custom}}}`), SMALL);
  const { page } = game;
  const pad = await plugIn(page);
  await pad("down A");
  await expectLine(page, "Hello.");
  assert.equal(await promptOf(page, "#system-menu-button"), '"Start" / ""');
  assert.equal(await page.locator(".input-legend").textContent(), "A ConfirmB BackX Next button");
  await pad("A A right A down A");
  assert.equal(await page.getByRole("textbox").inputValue(), "bl");
  await expectAccessible(page);
  await pad("B down A");
  await expectLine(page, "Well, bl?");
  await pad("down down");
  assert.equal(await page.locator(".selected .choice-text").textContent(), "Go");
  await pad("A");
  await expectLine(page, "Went.");
  await pad("A X A");
  await expectLine(page, "A door.");
  await pad("A X right A");
  await expectLine(page, "A cat.");
  await pad("Select");
  await page.getByRole("dialog", { name: "Inventory" }).waitFor();
  await pad("LB");
  await page.getByRole("dialog", { name: "Achievements" }).waitFor();
  await pad("RB down A");
  await expectLine(page, "Warm.");
  await pad("Start");
  await page.getByRole("dialog", { name: "Settings" }).waitFor();
  await pad("down A down right down down down down right");
  assert.equal(await page.getByLabel("Type text out").isChecked(), false);
  assert.equal(await page.getByLabel("Text speed").inputValue(), "19");
  assert.equal(await page.getByLabel("Mood").inputValue(), "b");
  await pad("B");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await pad("LT");
  await expectLine(page, "A cat.");
});

Deno.test("a stick walks on a map, A talks, and each conversation starts on a clean panel", async () => {
  const things = objectLayer(object(1, 1, 1, 'type="player"'), object(2, 3, 1, 'gid="3"', { conversation: "cat" }));
  await using game = await browser.open({
    "scripts/main.narrat": 'main:\n  "Before."\n  enter_map yard\ncat:\n  "A cat."',
    "maps/sheet.png": SHEET,
    "maps/yard.tmx": tmx(tileLayer("##### #...# #####") + things),
  }, STILL);
  const { page } = game;
  const pad = await plugIn(page);
  await pad("A A");
  await expectLine(page, "Before.");
  await pad("A");
  await page.locator("canvas[data-x]").waitFor();
  await page.evaluate("pad.axes[0] = 1");
  await page.waitForFunction(() => Number(document.querySelector("canvas")!.dataset.x) > 40);
  await pad("A");
  await expectLine(page, "A cat.");
  await page.evaluate("pad.axes[0] = 0");
  await pad("A");
  await page.locator(".dialog-frame.idle").waitFor();
  await pad("A");
  await expectLine(page, "A cat.");
  assert.deepEqual(await page.locator(".dialog-text").allTextContents(), ["A cat."]);
  await pad("Y");
  assert.deepEqual(await page.locator(".dialog-text").allTextContents(), ["Before.", "A cat.", "A cat."]);
});

Deno.test("a keyboard alone plays it, and the focus is always somewhere and visible", async () => {
  await using game = await browser.open(everySystem(), SMALL);
  const { page } = game;
  const expectRing = async (selector: string): Promise<void> => {
    await expectFocus(page, selector);
    assert.equal(await page.evaluate(() => getComputedStyle(document.activeElement!).outlineStyle), "solid");
  };
  await page.locator(".start-button:enabled").waitFor();
  await keys(page, "ArrowDown");
  await expectRing(".start-button.selected");
  await keys(page, "Enter");
  await expectRing("[role=log]");
  assert.equal(await promptOf(page, ".interact-button"), '"Space" / ""');
  await next(page, "Name?");
  await page.keyboard.type("man vs\n");
  await expectLine(page, "Well, man vs?");
  assert.equal(await page.locator(".dialog-choices").getByRole("button").count(), 2);
  await keys(page, "ArrowUp");
  await expectRing(".dialog-choice:last-child");
  await keys(page, "Enter");
  await expectRing("[role=log]");
  await keys(page, "Space");
  await expectRing(".viewport");
  await keys(page, "v v Space");
  await expectLine(page, "A cat.");
  await keys(page, "m");
  await page.getByRole("dialog", { name: "Inventory" }).waitFor();
  await keys(page, "u u");
  await expectRing(".modal-section:has-text('Tools')");
  await keys(page, "i");
  await expectRing(".modal-section:has-text('Food')");
  await keys(page, "o ArrowRight");
  await expectRing("#tab-skills.tab-active");
  await keys(page, "p");
  await expectRing("#tab-quests.tab-active");
  await keys(page, "Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await expectRing(".viewport-object button");
  await keys(page, "Enter");
  await page.locator(".dialog-frame.idle").waitFor();
  await keys(page, "n");
  await page.getByRole("dialog", { name: "Settings" }).waitFor();
  await keys(page, "ArrowUp Enter");
  await expectRing(".start-button");
});

Deno.test("hotkeys can be rebound or switched off, and leave modifiers to the browser", async () => {
  const common = `hotkeys: {continue: x, cancel: q, menu: false, system: F2, skip: false}
dialogPanel: {allowSpacebarInChoices: true}
input: {showPromptsOnKeyboard: false}`;
  await using game = await browser.open(everySystem(common), STILL);
  const { page } = game;
  await startGame(page, "Hello.");
  await keys(page, "Space m n s Control+x Alt+a F2");
  await page.getByRole("dialog", { name: "Settings" }).waitFor();
  await keys(page, "Escape Escape");
  await page.getByLabel("Type text out").click();
  await keys(page, "q");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await expectLine(page, "Hello.");
  assert.equal(await page.locator("[aria-pressed=true]").count(), 0);
  assert.equal(await promptOf(page, ".interact-button"), "none");
  await keys(page, "x x Enter");
  await expectLine(page, "Well, x?");
  await keys(page, "x");
  await expectLine(page, "Stayed.");
});

for (const [press, device] of [["click", SMALL], ["tap", { ...STILL, ...PHONE }]] as const) {
  Deno.test(`a ${press} alone works every part at 360 px`, async () => {
    await using game = await browser.open(everySystem(), device);
    const { page } = game;
    const steps = [["New game", "Hello."], ["Next", "Name?"], ["Submit", "Well, ?"], ["Go", "Went."]];
    for (const [name, line] of [...steps, ["Next"], ["Door", "A door."], ["Next"], ["Cat", "A cat."], ["Menu"]]) {
      await button(page, name)[press]();
      if (line) await expectLine(page, line);
    }
    await tab(page, "Quests")[press]();
    await tab(page, "Inventory")[press]();
    await button(page, "Use Tea")[press]();
    await expectLine(page, "Warm.");
    await button(page, "Settings")[press]();
    await page.getByLabel("Text size")[press]();
    await button(page, "Close")[press]();
    assert.equal(await page.locator("#narrat").evaluate(({ style }) => style.getPropertyValue("--font-scale")), "1.25");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });
}

Deno.test("the settings offer the full screen unless the game forbids it", async () => {
  await using game = await browser.open(story(['"One."']), STILL);
  await button(game.page, "Settings").click();
  await button(game.page, "Full screen").click();
  await game.page.locator("#narrat:fullscreen").waitFor();
  await button(game.page, "Settings").click();
  await button(game.page, "Leave full screen").click();
  await game.page.locator("#narrat:not(:fullscreen)").waitFor();
  await using other = await browser.open(everySystem("graphics: {allowFullscreen: false}"), STILL);
  await button(other.page, "Settings").click();
  await other.page.getByRole("dialog").waitFor();
  assert.equal(await button(other.page, "Full screen").count(), 0);
});
