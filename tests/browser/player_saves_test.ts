import assert from "node:assert/strict";
import { useBrowser } from "../support/browser.ts";
import { button, expectAccessible, expectLine, next, startGame, STILL, stored, story } from "./player_support.ts";

const browser = useBrowser();
const AUTO = "storykiln:tale:auto";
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

Deno.test("save_prompt offers the slot, and loading that save goes on after the prompt", async () => {
  await using game = await browser.open(tale(['"One."', "save_prompt", '"Two."', "save", '"Three."']), STILL);
  const { page } = game;
  await startGame(page, "One.");
  await page.keyboard.press("Space");
  await button(page, "Save here").waitFor();
  await expectAccessible(page);
  await button(page, "Save here").click();
  await expectLine(page, "Two.");
  await page.getByText("Game saved").waitFor();
  await page.keyboard.press("Space");
  await button(page, "Not now").click();
  await expectLine(page, "Three.");
  await button(page, "Load").click();
  await button(page, "Load this save").click();
  await expectLine(page, "Two.");
});

Deno.test("storage that throws is reported, never called saved, and does not stop the game", async () => {
  await using game = await browser.open(
    tale(['"One."', '"Two."'], "{autosaveFeedback: {enabled: true, duration: 600}}"),
    {
      ...STILL,
      prepare: (page) =>
        page.addInitScript("Object.defineProperty(window, 'localStorage', { get() { throw Error() } })"),
    },
  );
  const { page } = game;
  await startGame(page, "One.");
  await next(page, "Two.");
  assert.match(await page.getByRole("alert").innerText(), /refuses to save/);
  await button(page, "Save").click();
  await button(page, "Save here").click();
  await page.getByRole("dialog").getByRole("alert").waitFor();
  assert.equal(await page.getByText("Game saved").count(), 0);
});

Deno.test("a save that cannot be read is announced, and survives a new game", async () => {
  await using game = await browser.open(
    tale(['"One."'], "{autosaveFeedback: {enabled: true, duration: 600, text: Noted}}"),
    {
      ...STILL,
      prepare: (page) => page.addInitScript(`localStorage["${AUTO}"] = "{broken"`),
    },
  );
  const { page } = game;
  assert.equal(await page.getByRole("alert").innerText(), "A save could not be read. It has been kept.");
  assert.ok(await button(page, "Continue").isDisabled());
  await startGame(page, "One.");
  await page.getByText("Noted").waitFor();
  assert.equal((await stored(page))[`${AUTO}:unreadable-1`], "{broken");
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
  assert.deepEqual(await stored(page), before);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await button(page, "Skip this line").click();
  await expectLine(page, "Two.");
});

Deno.test("a piece of the story that did not arrive can be asked for again", async () => {
  await using game = await browser.open(tale(['"One."']), {
    ...STILL,
    prepare: (page) => page.route("**/story/*.json", (route) => route.fulfill({ status: 503 })),
  });
  await button(game.page, "New game").click();
  await button(game.page, "Try again").waitFor();
  await game.page.unrouteAll();
  await button(game.page, "Try again").click();
  await expectLine(game.page, "One.");
});
