import assert from "node:assert/strict";
import { bestLanguage } from "../../src/player/features/language/locale.ts";
import { useBrowser } from "../support/browser.ts";
import { object, objectLayer, SHEET, tileLayer, tmx } from "../support/maps.ts";
import { translated } from "../build/translate/support.ts";
import { button, expectAccessible, expectLine, STILL, story } from "./player/support.ts";

const browser = useBrowser();

const GAME = story(['"Dusk."', "choice:", '  talk cat idle "Well?"', '  "Knock":', '    "It opens."'], {
  "config/characters.yaml": "characters: { cat: { name: Cat } }",
  "config/common.yaml": "hudStats: { coins: { name: Coins, startingValue: 1 } }",
});

async function inThreeLanguages() {
  return {
    ...GAME,
    "locales/fr.po": await translated(GAME, ({ source }) => `fr ${source}`),
    "locales/ar.po": await translated(GAME, ({ source }) => `عربي ${source}`),
  };
}

Deno.test("a first visit follows the browser, and a switch in mid-choice changes everything at once", async () => {
  await using game = await browser.open(await inThreeLanguages(), { ...STILL, locale: "fr-CA" });
  const { page } = game;
  await button(page, "fr New game").click();
  await expectLine(page, "fr Dusk.");
  await page.keyboard.press("Space");
  await page.getByRole("button", { name: "fr Knock" }).waitFor();
  const others = game.requests.filter(({ path }) =>
    path.startsWith("story/") && /عربي/.test(String(game.files.get(path)))
  );
  assert.deepEqual(others, []);
  await button(page, "fr Settings").click();
  await page.getByLabel("fr Language").waitFor();
  assert.deepEqual(await page.locator("#setting-language option").allTextContents(), [
    "English",
    "العربية",
    "Français",
  ]);
  await page.getByLabel("fr Language").selectOption("ar");
  await page.locator("#narrat[lang=ar][dir=rtl]").waitFor();
  await button(page, "عربي Close").click();
  assert.doesNotMatch(await page.locator("#narrat").innerText(), /fr /i);
  assert.deepEqual(await page.locator(".dialog-text, .dialog-title, .choice-text, .hud-text").allTextContents(), [
    "عربي Dusk.",
    "عربي Cat",
    "عربي Well?",
    "عربي Knock",
    "عربي Coins",
  ]);
  const direction = (selector: string) => page.locator(selector).evaluate((part) => getComputedStyle(part).direction);
  assert.deepEqual([await direction(".dialog"), await direction("#narrat-app")], ["rtl", "ltr"]);
  await expectAccessible(page);
  await button(page, "عربي Back").click();
  await expectLine(page, "عربي Dusk.");
  await page.reload();
  await button(page, "عربي Settings").click();
  await page.getByLabel("عربي Language").selectOption("en");
  await button(page, "Close").click();
  await button(page, "Continue").click();
  // The autosave stays at the point that the player stepped back from.
  await expectLine(page, "Well?");
  assert.equal(await page.locator("#narrat").getAttribute("dir"), "ltr");
});

Deno.test("a text object of a Tiled map is drawn in the player's language", async () => {
  const sign = '<object id="2" x="0" y="0" width="64" height="16"><text>Gate</text></object>';
  const files = story(["enter_map yard"], {
    "maps/yard.tmx": tmx(tileLayer("....\n....") + objectLayer(object(1, 1, 1, 'type="player"'), sign)),
    "maps/sheet.png": SHEET,
  });
  await using game = await browser.open({ ...files, "locales/fr.po": await translated(files, { Gate: "Porte" }) }, {
    locale: "fr",
    prepare: (page) =>
      page.addInitScript("CanvasRenderingContext2D.prototype.fillText = (text) => { globalThis.drawn = text; }"),
  });
  await button(game.page, "New game").click();
  assert.equal(await (await game.page.waitForFunction("globalThis.drawn")).jsonValue(), "Porte");
});

Deno.test("the browser's languages are tried in order, by script and then by region", () => {
  const offered = ["en", "pt-PT", "pt-BR", "zh-Hant"].map((id) => [id, { id, name: id, languageCode: id }]);
  const best = (...wanted: string[]) => bestLanguage(wanted, offered as never);
  assert.deepEqual([best("nl", "pt"), best("pt-AO"), best("zh-TW"), best("zh-CN")], [
    "pt-BR",
    "pt-PT",
    "zh-Hant",
    undefined,
  ]);
});
