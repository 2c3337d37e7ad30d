import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { button, expectLine, newestLine, next, startGame, STILL, story } from "../player/support.ts";

const browser = useBrowser();
const untyped = (page: Page) => page.evaluate(() => [...CSS.highlights.get("untyped") ?? []].join(""));

async function complete(page: Page) {
  await page.keyboard.press("Space");
  await page.locator(".dialog:not(.typing)").waitFor();
}

/** Compares pixels with those of the same line, hidden. */
async function expectBlank(page: Page) {
  const clip = (await newestLine(page).boundingBox())!;
  const shown = await page.screenshot({ clip });
  await newestLine(page).evaluate((line) => line.style.opacity = "0");
  assert.ok(shown.equals(await page.screenshot({ clip })), "Something shows before its turn.");
  await newestLine(page).evaluate((line) => line.style.opacity = "");
}

Deno.test("tags style a line, which is typed by its pauses, shows nothing early, and is heard whole", async () => {
  const first = "Sea waves, 😀 red loud edge shade under it 漢字かんじ";
  const files = story([
    '"<wave>Sea waves,</wave> 😀 <color #f66>red</color> <shout>loud</shout> <outline teal>edge</outline> ' +
    '<shadow red>shade</shadow> <underline>under it</underline> <ruby かんじ>漢字</ruby>"',
    "think ghost idle \"Plain 😀 <u>under</u> <span style='-webkit-text-stroke:1px red'>edge</span>\"",
    'talk quick idle "e<b>\u0301</b>👩‍👩‍👧<pause 99999>later"',
    '"<wave>مرحبا بالعالم</wave>!"',
  ], {
    "config/common.yaml": "dialogPanel: {textSpeed: 60000}\ntextTags: {shout: {tags: <shake><size 150%>}}",
    "config/characters.yaml": `characters:
      ghost: {name: Ghost, style: {textCss: {textShadow: 2px 2px red}}}
      quick: {name: Quick, style: {textTags: <speed 60000>}}`,
  });
  await using game = await browser.open(files);
  const { page } = game;
  await startGame(page, first);
  const box = await newestLine(page).locator("..").boundingBox();
  await expectBlank(page);
  assert.match(await newestLine(page).ariaSnapshot(), /Sea waves, 😀 red loud edge shade under it 漢字/);
  await complete(page);
  assert.deepEqual(await newestLine(page).locator("..").boundingBox(), box);
  assert.equal(
    await page.getByText("red", { exact: true }).evaluate((red) => getComputedStyle(red).color),
    "rgb(255, 102, 102)",
  );
  const moving = () => newestLine(page).evaluate((line) => line.getAnimations({ subtree: true }).length);
  assert.equal(await moving(), "Seawaves,loud".length);

  await next(page, "Plain 😀 under edge");
  await expectBlank(page);
  await complete(page);
  await next(page, "e\u0301👩‍👩‍👧later");
  await page.waitForFunction(() => [...CSS.highlights.get("untyped")!].join("") === "later");
  await complete(page);
  assert.equal(await untyped(page), "");

  await next(page, "مرحبا بالعالم!");
  assert.deepEqual(await newestLine(page).locator(".letter").allTextContents(), ["مرحبا", "بالعالم"]);
  assert.ok(await newestLine(page).evaluate((line) => getComputedStyle(line.parentElement!).direction === "rtl"));
  await page.emulateMedia(STILL);
  assert.equal(await moving(), 0);
});

Deno.test("a map's marks wave and take the colours of its palette", async () => {
  const map = 'colors: ["#000", "#0f0"]\ntitle: Hi\nplayer: {sprite: 0, position: [0, 0]}\n' +
    'templates: {c: {sprite: 1, dialog: "~Mrrp~ <1>purr<1>"}}\nmap: .c';
  await using game = await browser.open(
    story(["enter_map yard"], { "maps/yard.map.yaml": map.replace("title: Hi\n", "") }),
  );
  const { page } = game;
  await button(page, "New game").click();
  await page.locator("canvas.world").waitFor();
  while (await newestLine(page).count() === 0) await page.keyboard.press("ArrowRight", { delay: 50 });
  await expectLine(page, "Mrrp purr");
  assert.equal(await page.locator(".tag-wave .letter").count(), 4);
  assert.equal(await page.locator(".tag-color").evaluate((purr) => getComputedStyle(purr).color), "rgb(0, 255, 0)");
});

Deno.test("holding Control skips what was read, and a voice reads lines and options while auto mode waits", async () => {
  const script = [
    '"One."',
    '"Two."',
    '"Three."',
    'talk Ann idle "<b>Four.</b>"',
    "choice:",
    '  "Which?"',
    '  "Left":',
    '    "End."',
  ];
  const prepare = (page: Page) =>
    page.addInitScript("window.said = []; speechSynthesis.speak = (words) => said.push(words)");
  await using game = await browser.open(story(script), { ...STILL, prepare });
  const { page } = game;
  const said = () => page.evaluate<string[]>("said.map(({ text }) => text)");
  await startGame(page, "One.");
  await next(page, "Two.");
  await button(page, "Settings").click();
  await page.getByLabel("Skip only what was read").check();
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  await page.getByRole("log").click();
  await expectLine(page, "Three.");
  // A read waits for the writes before it.
  await page.evaluate(async () => {
    const request = indexedDB.open((await indexedDB.databases())[0].name!);
    await new Promise((resolve) => request.onsuccess = resolve);
    await new Promise((resolve) =>
      request.result.transaction("lines").objectStore("lines").count().onsuccess = resolve
    );
  });
  await page.reload();
  await startGame(page, "One.");

  await page.clock.install();
  await page.keyboard.down("Control");
  await expectLine(page, "Three.");
  await page.clock.runFor(1000);
  await expectLine(page, "Three.");
  assert.equal(await button(page, "Skip").getAttribute("aria-pressed"), "false");
  await page.keyboard.up("Control");

  await page.keyboard.press("r");
  await page.waitForFunction("said.length === 1");
  await next(page, "Four.");
  await page.keyboard.press("a");
  await page.clock.runFor(10_000);
  await expectLine(page, "Four.");
  await page.evaluate("said.at(-1).onend()");
  await page.clock.runFor(3000);
  await expectLine(page, "Which?");
  assert.deepEqual(await said(), ["Three.", "Ann: Four.", "Which?", "1: Left"]);
});

Deno.test("a press ends an animation, and a held finger or gamepad button skips until the next choice", async () => {
  const choice = (prompt: string) => ["choice:", `  "${prompt}"`, '  "On":', '    "Passed."'];
  const script = ['"One."', "shake 1 600000", '"Two."', ...choice("Touch?"), ...choice("Pad?")];
  const pad = "window.pad = { buttons: [], axes: [] }; navigator.getGamepads = () => [pad]";
  await using game = await browser.open(story(script), { prepare: (page) => page.addInitScript(pad) });
  const { page } = game;
  await startGame(page, "One.");
  await page.locator(".dialog:not(.typing)").waitFor();
  await page.keyboard.press("Space");
  await button(page, "Next").waitFor({ state: "detached" });
  await next(page, "Two.");
  await page.locator("[data-input]").waitFor();

  await page.getByRole("log").dispatchEvent("pointerdown", { pointerType: "touch", isPrimary: true });
  await expectLine(page, "Touch?");
  await page.getByRole("log").dispatchEvent("pointerup");
  await button(page, "On").click();
  await expectLine(page, "Passed.");
  await page.evaluate("pad.buttons[1] = { pressed: true }");
  await expectLine(page, "Pad?");
});
