import assert from "node:assert/strict";
import { inFrench } from "../../../build/translate/support.ts";
import { useBrowser } from "../../../support/browser.ts";
import { button, expectLine, next, startGame, STILL, stored, story } from "../support.ts";
import { config, exportText, importText, key, pressIn, savedLines, slot, toMainMenu } from "./support.ts";

const browser = useBrowser();
const LINES = ["One.", "Two.", "Three.", "Four."];
const GAME = story(LINES.map((line) => `"${line}"`), config());

Deno.test("naming an autosave keeps that moment, while play goes on and after it is loaded", async () => {
  await using game = await browser.open(GAME, STILL);
  const { page } = game;
  await startGame(page, "One.");
  await next(page, "Two.");
  await button(page, "Load").click();
  await pressIn(page, "auto-1", "Rename");
  await page.keyboard.type("The gate\n");
  await slot(page, "auto-1").getByText("The gate").waitFor();
  const named = (await stored(page))[key("auto-1")];
  await button(page, "Close").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.locator(".dialog-box-new").click();
  await expectLine(page, "Three.");
  assert.deepEqual(await savedLines(page), { "auto-1": "Two.", "auto-2": "Three." });
  await button(page, "Load").click();
  assert.equal(await page.getByText("The gate").count(), 1);
  await pressIn(page, "auto-1", "Load this save");
  await expectLine(page, "Two.");
  await next(page, "Three.");
  await next(page, "Four.");
  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, "Four.");
  assert.equal((await stored(page))[key("auto-1")], named);
});

Deno.test("an import into an empty browser enables Continue, and applies its language at once", async () => {
  const files = await inFrench(GAME, ({ source }) => `fr ${source}`);
  await using first = await browser.open(files, STILL);
  await startGame(first.page, "One.");
  await next(first.page, "Two.");
  await button(first.page, "Settings").click();
  await first.page.getByLabel("Language").selectOption("fr");
  for (const name of ["Close", "Load", "Export"]) await button(first.page, `fr ${name}`).click();
  const text = await first.page.getByLabel("Exported text").inputValue();

  await using second = await browser.open(first.files, STILL);
  const { page } = second;
  await importText(page, text);
  await page.getByText("fr Imported 1").waitFor();
  await button(page, "fr Close").click();
  await button(page, "fr Continue").click();
  await expectLine(page, "fr Two.");
});

Deno.test("imported autosaves stay autosaves in their order, and none is dropped to make room", async () => {
  await using first = await browser.open(GAME, STILL);
  for (const reached of [1, 2, 3, 0]) {
    await startGame(first.page, "One.");
    for (const line of LINES.slice(1, reached + 1)) await next(first.page, line);
    await toMainMenu(first.page);
  }
  const listed = ({ page }) => page.locator(".save-slot :is(.save-name, .save-line)").allTextContents();
  await button(first.page, "Load").click();
  await first.page.getByRole("dialog").waitFor();
  const order = await listed(first);
  assert.deepEqual(order.slice(0, 5), ["Autosave", "One.", "Earlier autosave", "Four.", "Earlier autosave"]);
  await button(first.page, "Close").click();
  const text = await exportText(first.page);

  await using second = await browser.open(first.files, STILL);
  const { page } = second;
  await importText(page, text);
  await page.getByText("Imported 3 saves.").waitFor();
  assert.deepEqual(await listed(second), order);
  const imported = await savedLines(page);
  await button(page, "Close").click();
  for (let count = 0; count < 3; count++) {
    await startGame(page, "One.");
    await toMainMenu(page);
  }
  assert.partialDeepStrictEqual(await savedLines(page), imported);
  assert.equal(Object.keys(await savedLines(page)).length, 6);
});
