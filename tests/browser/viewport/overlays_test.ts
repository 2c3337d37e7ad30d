import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { expectAccessible, expectLine, next, PHONE, PICTURE, startGame, STILL, story } from "../player/support.ts";
import { boxOf, SCREENS, styleOf } from "./support.ts";

const browser = useBrowser();

const TOOLTIPS = {
  "config/tooltips.yaml": `
    options: {useNewSystem: true, keywordsPrefix: "[[", keywordsSuffix: "]]", styling: {cssClass: card}}
    tooltips: [{keywords: [rye bread], title: Rye, description: Dark, styling: {titleCssClass: loud}}]`,
};

Deno.test("a tooltip comes with the focus, also from an option, and leaves with Escape", async () => {
  const script = ["choice:", '  "Some [[Rye bread]]?"', '  "Take the [[rye bread]]":', '    "Good."'];
  await using game = await browser.open(story(script, TOOLTIPS), STILL);
  const { page } = game;
  await startGame(page, "Some Rye bread?");
  await page.locator(".dialog-text .highlighted-tooltip-keyword").focus();
  await page.locator(".floating-tooltip.card .loud").waitFor();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await page.getByRole("tooltip").waitFor({ state: "hidden" });
  await page.keyboard.press("Tab");
  assert.equal(await page.locator("button.dialog-choice:focus").count(), 1);
  assert.equal(await page.getByRole("tooltip").innerText(), "Rye\nDark");
});

Deno.test("a tap on a keyword shows its tooltip inside a phone's window, and does not pass the line", async () => {
  await using game = await browser.open(story(['"[[Rye bread]]."', '"Two."'], TOOLTIPS), { ...STILL, ...PHONE });
  const { page } = game;
  await startGame(page, "Rye bread.");
  await page.locator(".highlighted-tooltip-keyword").tap();
  await page.getByRole("tooltip").waitFor();
  const [left, top, width] = await boxOf(page, ".floating-tooltip");
  assert.ok(left >= 0 && top >= 0 && left + width <= 360);
  await expectLine(page, "Rye bread.");
});

Deno.test("marks vanish in a game without tooltips", async () => {
  await using game = await browser.open(story(['"Some @@bread."']), STILL);
  await startGame(game.page, "Some bread.");
});

Deno.test("animate_wait waits, a bad selector only warns, and reduced motion goes straight to the end", async () => {
  const script = [
    ...['animate "::" dim', "animate .nothing dim", "animate .top-bar pulse", "animate .dialog-footer dim", '"One."'],
    ...["animate_wait .dialog dim", "choice:", '  "Two."', '  "Again":', "    jump main"],
  ];
  await using game = await browser.open(story(script, {
    "config/common.yaml": "dialogPanel: {animateText: false}",
    "config/animations.yaml": `animations:
      dim: {keyframes: [{opacity: 1}, {opacity: 0.5}], options: {duration: 600000, fill: forwards}}
      pulse: {keyframes: [{opacity: 1}, {opacity: 0.9}], options: {duration: 100, iterations: .inf}}`,
  }));
  const { page } = game;
  const warned: string[] = [];
  page.on("console", (message) => warned.push(...message.text().match(/^Could not animate ".*?"/) ?? []));
  await startGame(page, "One.");
  assert.deepEqual(warned, ['Could not animate "::"', 'Could not animate ".nothing"']);
  const times = await page.locator(".top-bar").evaluate((bar) => bar.getAnimations()[0].effect!.getTiming().iterations);
  assert.equal(times, Infinity);
  assert.ok(Number(await styleOf(page, ".dialog-footer", "opacity")) > 0.9);
  await page.emulateMedia(STILL);
  await page.keyboard.press("Space");
  await page.waitForFunction(() => getComputedStyle(document.querySelector(".dialog")!).opacity === "0.5");
  await expectLine(page, "One.");
  await page.keyboard.press("s");
  await expectLine(page, "Two.");
});

Deno.test("a chapter card covers the game and then jumps, and a jump shows that the game was saved", async () => {
  await using game = await browser.open({
    "scripts/main.narrat": [
      'main:\n  change_scene chapter-title title "Part 1" subtitle Dawn duration 600000 next_label dawn',
      'dawn:\n  choice:\n    "Morning."\n    "Rise":\n      "Up."',
    ].join("\n"),
    "config/common.yaml":
      "saves: {autosaveFeedback: {enabled: true, duration: 600, text: Kept, foregroundImage: a.svg}}",
    "public/a.svg": PICTURE,
  }, { ...STILL, ...PHONE });
  const { page } = game;
  await page.getByRole("button", { name: "New game" }).click();
  assert.equal(await page.locator(".chapter-title-scene").innerText(), "Part 1\nDawn");
  assert.deepEqual(await boxOf(page, ".chapter-title-scene"), [0, 0, 360, 640]);
  await expectAccessible(page);
  await page.keyboard.press("s");
  await expectLine(page, "Morning.");
  assert.equal(await page.locator(".chapter-title-scene").count(), 0);
  assert.equal(await page.locator(".auto-save-feedback-container:has(img)").innerText(), "Kept");
});

Deno.test("a stat shows its name, or its prefix and suffix, and the HUD can be hidden", async () => {
  await using game = await browser.open(
    story(['"One."', "hide_hud", '"Two."'], {
      "config/common.yaml": `hudStats:
        gold: {name: Gold, startingValue: 1200.5, formatting: {style: currency, currency: GBP}}
        day: {name: Days, startingValue: 3, prefix: "<i>Day</i> ", suffix: /7}
        luck: {name: Luck, startingValue: 0.5, hideName: true, formatting: {style: percent}}`,
    }),
    { ...STILL, locale: "en-GB" },
  );
  const { page } = game;
  await startGame(page, "One.");
  assert.deepEqual(await page.locator(".hud-stat").allTextContents(), ["Gold £1,200.50", "Days Day 3/7", "Luck 50%"]);
  assert.deepEqual(await page.locator(".hud .unseen").allTextContents(), ["Days", "Luck"]);
  await next(page, "Two.");
  assert.equal(await page.locator(".hud").count(), 0);
});

Deno.test("a portrait has its pose's size, its classes and the game's offsets", async () => {
  await using game = await browser.open(
    story(['talk ada tall "One."', 'talk ada away "Two."'], {
      ...SCREENS,
      "config/common.yaml":
        "layout: {portraits: {offset: {landscape: {right: 30, bottom: 40}, portrait: {bottom: 9}}}}",
      "config/characters.yaml": `characters:
        ada: {style: {portraitCssClass: oval}, sprites: {tall: {image: b.svg, width: 60, height: 90}, away: none}}`,
    }),
    STILL,
  );
  const { page } = game;
  const portrait = ".dialog-picture.ada.oval";
  const moved = async (): Promise<number[]> => {
    const style = await page.addStyleTag({
      content:
        `${portrait}{--landscape-right:0!important;--landscape-bottom:0!important;--portrait-bottom:0!important}`,
    });
    const plain = await boxOf(page, portrait);
    await style.evaluate((element: Element) => element.remove());
    return (await boxOf(page, portrait)).map((value, index) => index < 2 ? value - plain[index] : value);
  };
  await startGame(page, "One.");
  assert.deepEqual(await moved(), [-30, -40, 60, 90]);
  await page.setViewportSize(PHONE.viewport);
  await page.locator("[data-layout=vertical]").waitFor();
  assert.deepEqual(await moved(), [0, -9, 60, 90]);
  await next(page, "Two.");
  assert.equal(await page.locator(".dialog-picture").count(), 0);
});

/** For each of narrat's variables: the element that it styles, the property, and a value unless it is a colour. */
const VARIABLES: Record<string, [string, string, string?]> = {
  "skill-check-color": [".skill-check.passive-skill-check", "color"],
  "skill-check-name-color": [".skill-check-name", "color"],
  "skill-check-difficulty": [".skill-check-difficulty", "color"],
  "skill-check-success": [".skill-check-success", "color"],
  "skill-check-failed": [".skill-check-failed", "color"],
  "button-background": [".game .viewport .viewport-layer #viewport-button-go.viewport-button", "background-color"],
  "hud-background": [".hud .hud-stat:has(.hud-icon)", "background-color"],
  "hud-text-color": [".hud-text", "color"],
  "highlighted-tooltip-keyword-color": [".viewport-object .highlighted-tooltip-keyword", "color"],
  "highlighted-tooltip-keyword-font-size": [".highlighted-tooltip-keyword", "font-size", "31px"],
  "highlighted-tooltip-keyword-font-weight": [".highlighted-tooltip-keyword", "font-weight", "300"],
  "tooltip-background": [".floating-tooltip", "background-color"],
  "tooltip-border": [".floating-tooltip", "border", "3px dotted rgb(9, 9, 9)"],
  "tooltip-border-radius": [".floating-tooltip", "border-radius", "13px"],
  "tooltip-color": [".floating-tooltip-text", "color"],
  "tooltip-font-size": [".floating-tooltip-text", "font-size", "11px"],
  "tooltip-title-color": [".floating-tooltip-title", "color"],
  "tooltip-title-font-size": [".floating-tooltip-title", "font-size", "23px"],
};

Deno.test("narrat's selectors and variables style checks, the viewport, the HUD and tooltips", async () => {
  const theme = Object.entries(VARIABLES)
    .map(([name, [selector, property, value]], at) => ({
      name,
      selector,
      property,
      value: value ?? `rgb(${at}, 1, 2)`,
    }));
  const script = ["roll a wit 0", "roll b wit 99", "var s (create_object 200 200)", 'set s.text "@@tea"', '"One."'];
  await using game = await browser.open(
    story(script, {
      ...SCREENS,
      "config/common.yaml": "hudStats: {gold: {name: Gold, icon: a.svg, startingValue: 1}}",
      "config/screens.yaml": "screens: {default: {background: a.svg, buttons: [{id: go, text: Go}]}}",
      "config/skills.yaml": "skills: {wit: {name: Wit, description: Sharp, startingLevel: 1}}",
      "config/tooltips.yaml": "tooltips: [{keywords: [tea], title: Tea, description: A drink}]",
      "css/main.css": `#narrat {${theme.map(({ name, value }) => `--${name}: ${value};`).join("")}}`,
    }),
    STILL,
  );
  const { page } = game;
  await startGame(page, "One.");
  await page.locator(".highlighted-tooltip-keyword").hover();
  await page.locator("#viewport-layer-default > #viewport-layer-background-default.viewport-layer-background")
    .waitFor();
  for (const { name, selector, property, value } of theme) {
    assert.equal(await styleOf(page, selector, property), value, name);
  }
});
