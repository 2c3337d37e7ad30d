import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { everySystem, tab } from "./every_system.ts";
import { button, expectAccessible, expectLine, next, PHONE, PICTURE, startGame, STILL, story } from "./support.ts";

const browser = useBrowser();

async function tabText(page: Page, name: string): Promise<string> {
  await tab(page, name).click();
  return (await page.getByRole("tabpanel", { name }).innerText()).replace(/\s+/g, " ").trim();
}

for (const [name, device] of Object.entries({ desktop: {}, phone: PHONE })) {
  Deno.test(`every screen and tab shows its state and is accessible on a ${name}`, async () => {
    await using game = await browser.open(everySystem(), { ...STILL, ...device });
    const { page } = game;
    await expectAccessible(page);
    await startGame(page, "Hello.");
    await next(page, "Name?");
    await expectAccessible(page);
    await button(page, "Submit").click();
    await expectLine(page, "Well, ?");
    await expectAccessible(page);
    await button(page, "Menu").click();
    const tabs = {
      Inventory: "Food Tea ×2 Hot Use Tea Tools Key ×1 Rusty",
      Quests: "Brew Do it Boil",
      Skills: "Wit Level 1 Sharp 0 / 10 XP",
      Achievements: "First Completed Began Later Locked Go on Secret Locked",
    };
    for (const [name, text] of Object.entries(tabs)) {
      assert.equal(await tabText(page, name), text);
      await expectAccessible(page);
    }
    assert.match((await page.locator(".achievement-icon").nth(0).getAttribute("src"))!, /\/a\.\w+\.svg$/);
    assert.match((await page.locator(".achievement-icon").nth(1).getAttribute("src"))!, /\/lock\.\w+\.svg$/);
    for (const name of ["Save", "Load", "Settings"]) {
      await button(page, "Close").click();
      await button(page, name).click();
      await page.getByRole("dialog", { name }).waitFor();
      await expectAccessible(page);
    }
  });
}

Deno.test("a game's own settings come in each type and presentation, and reach the script", async () => {
  const numbers = "minValue: 0, maxValue: 3, step: 1, defaultValue: 1";
  const ids = ["slide", "late", "count", "drop", "flag", "turn", "word", "mood"];
  const common = `settings:\n  customSettings:
    slide: {type: number, name: Slide, category: audio, description: How far, ${numbers}}
    late: {type: integer, name: Late, liveUpdate: false, ${numbers}}
    count: {type: integer, name: Count, presentation: text, ${numbers}}
    drop: {type: number, name: Drop, presentation: dropdown, minValue: 0, maxValue: 0.3, step: 0.1, defaultValue: 0}
    flag: {type: boolean, name: Flag, defaultValue: false}
    turn: {type: boolean, name: Turn, presentation: cycle, defaultValue: true}
    word: {type: string, name: Word, defaultValue: ""}
    mood: {type: choice, name: Mood, presentation: cycle, defaultValue: 1, choices: [{value: 1, label: Low}, {value: 2, label: High}]}`;
  const script = [...ids.map((id) => `var ${id} (get_setting ${id})`), `"${ids.map((id) => `%{$${id}}`).join(" ")}"`];
  await using game = await browser.open(story(script, { "config/common.yaml": common }), { ...STILL, ...PHONE });
  const { page } = game;
  await button(page, "Settings").click();
  await page.getByRole("slider", { name: "Slide", description: "How far" }).waitFor();
  assert.deepEqual(await page.locator(".modal-section h3").allTextContents(), ["Text", "Sound", "Other"]);
  for (const name of ["Slide", "Late"]) {
    await page.getByLabel(name).evaluate((slider: HTMLInputElement) => {
      slider.value = "3";
      slider.dispatchEvent(new Event("input"));
    });
  }
  await page.getByLabel("Late").fill("2");
  await page.getByLabel("Late").evaluate((slider: HTMLInputElement) => {
    slider.value = "0";
    slider.dispatchEvent(new Event("input"));
  });
  await page.getByLabel("Count").selectText();
  await page.keyboard.type("99");
  await page.getByLabel("Word").pressSequentially("<b>n  m");
  await page.getByLabel("Drop").selectOption("0.3");
  await page.getByLabel("Flag").check();
  await button(page, "Turn: On").click();
  await button(page, "Mood: Low").click();
  await expectAccessible(page);
  await page.reload();
  await startGame(page, "3 2 3 0.3 true false <b>n  m 2");
});

Deno.test("the font and the language can be switched, and are remembered", async () => {
  const font = (name: string) => `{body: {name: ${name}, fontFamily: ${name}, files: []}}`;
  await using game = await browser.open(
    story(['"hello"'], {
      "config/fonts.yaml": `allowChoosingFont: true\nfontSets: {default: ${font("Quill")}, plain: ${font("Plain")}}`,
      "config/localization.yaml":
        "defaultLanguage: en\nlanguages: {en: {id: en, name: English, languageCode: en}, fr: {id: fr, name: Français, languageCode: fr-FR}}",
      "strings/strings_en.yaml": "hello: Hello",
      "strings/strings_fr.yaml": "hello: Bonjour",
    }),
    STILL,
  );
  const { page } = game;
  await button(page, "Settings").click();
  await page.getByLabel("Font").selectOption("Plain");
  await page.getByLabel("Language").selectOption("Français");
  await page.locator("html[lang=fr-FR]").waitFor();
  await page.reload();
  await startGame(page, "Bonjour");
  assert.equal(await page.locator("html").getAttribute("lang"), "fr-FR");
  assert.equal(await page.locator(".dialog").evaluate((panel) => getComputedStyle(panel).fontFamily), "Plain");
});

const SCREEN = { "config/screens.yaml": "screens: {default: {background: a.svg}}", "public/a.svg": PICTURE };
const opacityOf = (page: Page) => page.locator(".dialog-frame").evaluate((frame) => getComputedStyle(frame).opacity);

Deno.test("the panel follows its mode, keeps old choices, and can stay after the script", async () => {
  const script = ["choice:", '  "Which?"', '  "This":', '    "One."', '  "That":', '    "No."'];
  script.push("set_dialog_panel_mode off", '"Unseen."', "set_dialog_panel_mode auto", '"Last."');
  const common =
    "dialogPanel: {showOldChoices: true, showAfterScriptEnd: true}\nlayout: {dialogBottomPadding: 4.25rem}";
  await using game = await browser.open(story(script, { ...SCREEN, "config/common.yaml": common }), STILL);
  const { page } = game;
  await startGame(page, "Which?");
  assert.equal((await page.locator(".dialog-footer").boundingBox())!.height, 68);
  await button(page, "This").click();
  await expectLine(page, "One.");
  assert.deepEqual(await page.locator(".dialog-choice.old").allTextContents(), ["This", "That"]);
  await page.keyboard.press("Space");
  assert.equal(await opacityOf(page), "0");
  await next(page, "Last.");
  await page.keyboard.press("Space");
  await button(page, "Next").waitFor({ state: "detached" });
  assert.equal(await opacityOf(page), "1");
  await expectLine(page, "Last.");
});

Deno.test("the panel can hide during a transition", async () => {
  const files = story(['"One."', "set_screen default 1 fade 600000"], {
    ...SCREEN,
    "config/common.yaml": "dialogPanel: {hideDuringTransition: true, animateText: false}",
  });
  await using game = await browser.open(files);
  await startGame(game.page, "One.");
  await game.page.keyboard.press("Space");
  await game.page.locator(".narrat-transition-fade-enter-active").waitFor({ state: "attached" });
  assert.equal(await opacityOf(game.page), "0");
});

Deno.test("toasts take turns on a phone, keep still with reduced motion, and end with the game", async () => {
  const script = ['notify "A"', 'notify "B"', '"One."', "set config.common.notifications.timeOnScreen 600"];
  script.push('notify "C"', '"Two."', "menu_return");
  const files = story(script, { "config/common.yaml": "notifications: {timeOnScreen: 0.5}" });
  await using game = await browser.open(files, { ...STILL, ...PHONE });
  const { page } = game;
  await startGame(page, "One.");
  await page.locator(".notification:only-child", { hasText: "B" }).waitFor();
  await next(page, "Two.");
  await page.locator(".notification", { hasText: "C" }).waitFor();
  assert.equal(await page.locator(".notification").evaluate((toast) => getComputedStyle(toast).animationName), "none");
  await page.keyboard.press("Space");
  await button(page, "New game").waitFor();
  assert.equal(await page.locator(".notification").count(), 0);
});
