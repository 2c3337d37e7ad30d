import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { button, expectAccessible, expectLine, next, PICTURE, startGame, STILL, story } from "./support.ts";

const browser = useBrowser();

Deno.test("buttons and sprites stand where the author put them, scale with the picture, and start labels", async () => {
  await using game = await browser.open({
    "scripts/main.narrat": [
      'main:\n  set data.s (create_sprite a.svg 100 50)\n  set data.s.name Key\n  set data.s.onClick "take gold"\n  "Look."',
      'door:\n  "A door."',
      'take what:\n  "Took %{$what}."',
    ].join("\n"),
    "config/common.yaml": "layout: {backgrounds: {width: 640, height: 360}}",
    "config/screens.yaml": `screens:
      default:
        background: gone.png
        buttons:
          - {id: door, enabled: true, text: Door, action: door, position: {left: 10, top: 200, width: 100, height: 50}}`,
    "public/a.svg": PICTURE,
  }, { ...STILL, viewport: { width: 1280, height: 720 } });
  const { page } = game;
  await startGame(page, "Look.");
  assert.ok(await button(page, "Door").isDisabled());
  await page.keyboard.press("Space");
  await button(page, "Door").click();
  await expectLine(page, "A door.");
  await page.keyboard.press("Space");
  assert.deepEqual(await button(page, "Door").boundingBox(), { x: 20, y: 400, width: 200, height: 100 });
  assert.deepEqual(await button(page, "Key").boundingBox(), { x: 200, y: 100, width: 80, height: 40 });
  await expectAccessible(page);
  await button(page, "Key").click();
  await expectLine(page, "Took gold.");
  assert.deepEqual(game.requests.filter(({ status }) => status >= 400), []);
});

async function slideAndSkip(pictureDelayMs: number) {
  const script = ['"One."', "set_screen b 0 slide-left 600000", "animate .dialog narrat-screenshake 600000", '"Two."'];
  await using game = await browser.open(
    story([...script, "choice:", '  "End."', '  "x":', "    jump main"], {
      "config/common.yaml": "dialogPanel: {animateText: false}",
      "config/screens.yaml": "screens: {default: {background: a.svg}, b: {background: b.svg}}",
      "public/a.svg": PICTURE,
      "public/b.svg": PICTURE,
    }),
    {
      viewport: { width: 880, height: 720 },
      prepare: (page) => page.route("**/b.*.svg", (route) => setTimeout(() => route.continue(), pictureDelayMs)),
    },
  );
  const { page } = game;
  await startGame(page, "One.");
  await page.keyboard.press("Space");
  await page.locator(".narrat-transition-slide-left-enter-active").waitFor({ state: "attached" });
  const layers = () =>
    page.locator(".viewport-layer").evaluateAll((layers) =>
      layers.map((layer) => {
        for (const animation of layer.getAnimations()) animation.effect!.updateTiming({ easing: "linear" });
        for (const animation of layer.getAnimations()) animation.currentTime = 300_000;
        return [
          layer.querySelector("img")!.src.match(/(\w)\.\w+\.svg/)![1],
          Math.round(layer.getBoundingClientRect().x),
        ];
      })
    );
  assert.deepEqual(await layers(), [["a", -440], ["b", 440]]);
  await page.keyboard.press("s");
  await expectLine(page, "End.");
  assert.deepEqual(await layers(), [["b", 0]]);
  assert.equal(await page.locator(".dialog").evaluate((panel) => panel.getAnimations().length), 1);
}

Deno.test("a transition moves both screens, and leaves only the new one; an animation plays", () => slideAndSkip(0));

Deno.test("skipping also ends a transition that started late for its picture", () => slideAndSkip(1200));

Deno.test("the HUD, notifications, tooltips, checks, items, quests and achievements show the game's state", async () => {
  await using game = await browser.open({
    "scripts/main.narrat": [
      "main:\n  add_stat gold 2\n  add_item tea 3\n  start_quest brew\n  unlock_achievement first",
      '  roll look wit 0\n  notify "Mind <b>this</b>"\n  "Some @@tea."\nsip:\n  "Warm."',
    ].join("\n"),
    "config/common.yaml":
      "hudStats: {gold: {name: Gold, startingValue: 1, decimals: 1, suffix: g}}\nnotifications: {timeOnScreen: 600}",
    "config/items.yaml": "items: {tea: {name: Tea, description: Hot, tag: free, onUse: {action: run, label: sip}}}",
    "config/quests.yaml":
      "quests: {brew: {title: Brew, description: Do it, objectives: {a: {description: Boil}, b: {description: Pour, hidden: true}}}}",
    "config/skills.yaml": "skills: {wit: {name: Wit, description: Sharp, startingLevel: 1}}",
    "config/achievements.yaml":
      "achievements: {first: {name: First, description: Began}, last: {name: Last, description: Ended, secret: true}}",
    "config/tooltips.yaml": "tooltips: [{keywords: [tea], title: Tea, description: A drink}]",
  }, { ...STILL, locale: "en-GB" });
  const { page } = game;
  const opened = async (name: string): Promise<string> => {
    await button(page, "Menu").click();
    await page.getByRole("tab", { name }).click();
    return (await page.getByRole("tabpanel").innerText()).replace(/\s+/g, " ").trim();
  };
  await startGame(page, "Some tea.");
  assert.equal(await page.locator(".hud-stat").textContent(), "Gold 3g");
  assert.equal(await page.locator(".notification b").textContent(), "this");
  assert.match((await page.locator(".passive-skill-check").textContent())!, /^Wit.* Success$/);
  await page.locator(".highlighted-tooltip-keyword").hover();
  assert.equal(await page.getByRole("tooltip").innerText(), "Tea\nA drink");
  await expectAccessible(page);
  assert.equal(await opened("Quests"), "Brew Do it Boil");
  await button(page, "Close").click();
  assert.equal(await opened("Achievements"), "First Completed Began Secret Locked");
  await button(page, "Close").click();
  assert.equal(await opened("Inventory"), "Tea ×3 Hot Use Tea");
  await button(page, "Use Tea").click();
  await expectLine(page, "Warm.");
  await next(page, "Some tea.");
});
