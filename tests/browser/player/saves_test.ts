import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { choice, useBrowser } from "../../support/browser.ts";
import {
  button,
  expectAccessible,
  expectLine,
  next,
  PHONE,
  PICTURE,
  startGame,
  STILL,
  stored,
  story,
} from "./support.ts";

const browser = useBrowser();
const AUTO = "storykiln:tale:auto-1";
const tale = (lines: string[], saves = "{}") =>
  story(lines, { "config/common.yaml": `saveFileName: tale\nsaves: ${saves}` });

Deno.test("Continue resumes on the same line after a reload, and settings persist", async () => {
  await using game = await browser.open(tale(['"One."', "add data.n 1", '"Two."', '"n is %{$data.n}."']), STILL);
  const { page } = game;
  await startGame(page, "One.");
  await next(page, "Two.");
  await button(page, "Settings").click();
  await page.getByLabel("Text size").fill("24");
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  assert.deepEqual(Object.keys(await stored(page)).sort(), [AUTO, "storykiln:tale:profile"]);
  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, "Two.");
  await next(page, "n is 1.");
  assert.equal(await page.locator("#narrat").evaluate(({ style }) => style.getPropertyValue("--font-scale")), "1.5");
  await button(page, "Settings").click();
  await button(page, "Main menu").click();
  await button(page, "Continue").click();
  await expectLine(page, "n is 1.");
});

const slot = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const press = (page: Page, title: string, name: string) => slot(page, title).getByRole("button", { name }).click();

Deno.test("on a phone, slots are prompted for, pictured, renamed, overwritten, exported and deleted", {
  // Firefox saves the file, but the driver hears of no download.
  ignore: choice.isFirefox,
}, async () => {
  await using game = await browser.open(
    story(["set_screen yard", '"<b>One</b>."', 'save_prompt "Gate"', '"Two."', "save", '"Three."'], {
      "config/common.yaml": "saveFileName: tale\nsaves: {slots: 3}",
      "config/screens.yaml": "screens: {yard: {background: a.svg}}",
      "public/a.svg": PICTURE,
    }),
    { ...STILL, ...PHONE },
  );
  const { page } = game;
  await startGame(page, "One.");
  await page.keyboard.press("Space");
  await button(page, "Yes").tap();
  assert.equal(await button(page, "Save here").count(), 3);
  await press(page, "Slot 1", "Save here");
  await expectLine(page, "Two.");
  await page.keyboard.press("Space");
  assert.match(await slot(page, "Slot 1").innerText(), /^Gate\s+Slot 1[^]+0:00:\d\d played\s+One\./);
  assert.match((await slot(page, "Slot 1").locator("img").getAttribute("src"))!, /^data:image/);
  await press(page, "Slot 1", "Rename");
  await page.keyboard.type("<i>x</i>\n");
  await page.getByText("<i>x</i>").waitFor();
  await press(page, "Slot 1", "Save here");
  await expectAccessible(page);
  await button(page, "Cancel").tap();
  await button(page, "Export").tap();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export as a file").tap()]);
  await button(page, "Done").tap();
  await press(page, "Slot 1", "Delete");
  assert.ok("storykiln:tale:slot-1" in await stored(page));
  await press(page, "Slot 1", "Delete");
  await slot(page, "Slot 1").getByText("Empty").waitFor();
  await button(page, "Import").tap();
  await page.getByLabel("Text to import").fill('{"game": "saga", "slots": {}}');
  await button(page, "Import text").tap();
  assert.match(await page.getByRole("alert").innerText(), /another game: "saga"/);
  await expectAccessible(page);
  await page.locator("[type=file]").setInputFiles(await download.path());
  await page.getByText("Imported 1 save. 1 already here.").waitFor();
  await button(page, "Not now").tap();
  await expectLine(page, "Three.");
  await button(page, "Load").tap();
  await press(page, "Slot 1", "Load this save");
  await expectLine(page, "Two.");
});

Deno.test("storage that fails is announced, never called saved, and saves go on in memory", async () => {
  await using game = await browser.open(tale(['"One."', '"Two."', '"Three."']), STILL);
  const { page } = game;
  await startGame(page, "One.");
  const before = await stored(page);
  for (
    const fault of [
      "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }",
      "Storage.prototype.setItem = () => {}",
      "Storage.prototype.getItem = () => { throw Error() }",
      "Object.defineProperty(window, 'localStorage', { get() { throw Error() } })",
      "Object.defineProperty(window, 'localStorage', { value: null })",
    ]
  ) {
    await page.reload();
    await page.evaluate(`window.real = localStorage; void (${fault})`);
    await startGame(page, "One.");
    assert.match(await page.getByRole("alert").innerText(), /^Not saved/);
    await button(page, "Save").click();
    await button(page, "Quick save").click();
    await page.getByRole("dialog").getByRole("alert").waitFor();
    await button(page, "Close").click();
    await page.locator(".dialog-box-new").click();
    await expectLine(page, "Two.");
    await page.keyboard.press("F9");
    await expectLine(page, "One.");
    assert.equal(await page.getByText("Game saved").count(), 0);
    await button(page, "Export").click();
    assert.match(await page.getByLabel("Exported text").inputValue(), /^storykiln:.{200}/);
    assert.deepEqual(await page.evaluate("({ ...real })"), before);
  }
});

Deno.test("damaged and newer slots are marked and kept, and narrat's save is imported once", async () => {
  const metadata = { name: "Old", saveDate: "2024-01-01" };
  const slots = [{ slotType: "auto", id: "a", saveData: { metadata, vm: { lastLabel: "main", data: { n: 7 } } } }];
  const old = {
    [AUTO]: "{broken",
    "storykiln:tale:slot-1": '{"version":99}',
    NARRAT_SAVE_tale: JSON.stringify({ slots }),
  };
  await using game = await browser.open(
    tale(['"n is %{$data.n}."'], "{autosaveFeedback: {enabled: true, duration: 600, text: Noted}}"),
    { ...STILL, prepare: (page) => page.addInitScript((old) => void Object.assign(localStorage, old), old) },
  );
  const { page } = game;
  assert.equal(await page.getByRole("alert").innerText(), "A save could not be read. It has been kept.");
  await button(page, "Continue").click();
  await expectLine(page, "n is 7.");
  await page.getByText("Noted").waitFor();
  await page.reload();
  await button(page, "Load").click();
  await slot(page, "Slot 1").getByText("newer version").waitFor();
  await page.getByText("This save is damaged.").waitFor();
  assert.equal(await page.getByRole("group").count(), 3);
  assert.partialDeepStrictEqual(await stored(page), old);
});

Deno.test("game-slots gives each playthrough a slot, and two tabs in one slot part ways", async () => {
  await using game = await browser.open(tale(['"One."', '"Two."', '"Three."'], "{mode: game-slots, slots: 1}"), STILL);
  const { page } = game;
  await startGame(page, "One.");
  const other = await page.context().newPage();
  await other.goto(game.url);
  await button(other, "Continue").click();
  await expectLine(other, "One.");
  await next(other, "Two.");
  await next(other, "Three.");
  await page.waitForFunction(() => localStorage["storykiln:tale:slot-1"].includes("Three."));
  await next(page, "Two.");
  assert.match(await page.getByRole("alert").innerText(), /^Another tab/);
  await other.keyboard.press("Space");
  await other.getByText("The end").waitFor();
  const lines = Object.entries(await stored(page)).map(([key, text]) => [key, JSON.parse(text).line]);
  assert.deepEqual(lines.sort(), [[AUTO, "Two."], ["storykiln:tale:slot-1", "Three."]]);
  await page.reload();
  await button(page, "New game").click();
  await button(page, "Start here").click();
  await button(page, "Overwrite").click();
  await expectLine(page, "One.");
  assert.equal(JSON.parse((await stored(page))["storykiln:tale:slot-1"]).line, "One.");
});

Deno.test("nothing is saved on the labels that forbid it, or in a game without saves", async () => {
  for (const saves of ["{autosaveDisabledOnLabels: [main]}", "{disabled: true}"]) {
    await using game = await browser.open(tale(['"One."'], saves), STILL);
    await startGame(game.page, "One.");
    await game.page.keyboard.press("Space");
    await game.page.getByText("The end").waitFor();
    assert.deepEqual(await stored(game.page), {});
  }
});

Deno.test("a run-time fault names its file and line, keeps the save, and can be skipped", async () => {
  await using game = await browser.open(tale(['set data.to "nowhere"', '"One."', "jump $data.to", '"Two."']), STILL);
  const { page } = game;
  await startGame(page, "One.");
  const before = await stored(page);
  await page.keyboard.press("Space");
  assert.match(await page.getByRole("alert").innerText(), /^scripts\/main\.narrat:4\s.*"nowhere"/);
  await page.getByRole("dialog", { name: "The story cannot go on" }).waitFor();
  assert.deepEqual(await stored(page), before);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await button(page, "Skip this line").click();
  await expectLine(page, "Two.");
});

Deno.test("a piece of the story that did not arrive can be asked for again", async () => {
  await using game = await browser.open(tale(['"One."']), {
    ...STILL,
    // The file comes only after the click, so that the player's own retries cannot take the button away.
    prepare: (page) =>
      page.route("**/story/*.json", async (route) => {
        const isAsked = await page.evaluate(() => "asked" in globalThis).catch(() => false);
        await (isAsked ? route.fallback() : route.fulfill({ status: 503 }));
      }),
  });
  await button(game.page, "New game").click();
  await button(game.page, "Try again").waitFor();
  await game.page.evaluate(() => addEventListener("click", () => Object.assign(globalThis, { asked: true }), true));
  await button(game.page, "Try again").click();
  await expectLine(game.page, "One.");
});

Deno.test("without manual saves there is no Save and no quick save, but an autosave and the script's own", async () => {
  await using game = await browser.open(
    tale(['"One."', '"Two."', "save", '"Three."'], "{allowManualSave: false}"),
    STILL,
  );
  const { page } = game;
  const slots = async () => Object.keys(await stored(page)).map((key) => key.split(":")[2]).sort();
  await startGame(page, "One.");
  assert.equal(await button(page, "Save").count(), 0);
  await page.keyboard.press("F6");
  await page.keyboard.press("F9");
  await page.getByText("There is no quick save yet.").waitFor();
  await button(page, "Load").click();
  await slot(page, "Autosave").waitFor();
  assert.equal(await page.getByRole("dialog").getByRole("button", { name: /^(Save here|Quick save)$/ }).count(), 0);
  await button(page, "Close").click();
  assert.deepEqual(await slots(), ["auto-1"]);
  await next(page, "Two.");
  await page.keyboard.press("Space");
  await slot(page, "Slot 1").getByRole("button", { name: "Save here" }).click();
  await expectLine(page, "Three.");
  assert.deepEqual(await slots(), ["auto-1", "slot-1"]);
});
