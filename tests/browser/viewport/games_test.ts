import assert from "node:assert/strict";
import { join } from "node:path";
import { useBrowser } from "../../support/browser.ts";
import { hasShared, SHARED } from "../../support/files.ts";
import { button, expectAccessible, expectLine, newestLine, PHONE, startGame, STILL } from "../player/support.ts";

const GAMES = join(SHARED, "conformance/script/games");
const browser = useBrowser();
const options = { ignore: !hasShared };

Deno.test("the rpg is played by its viewport on a phone, though its pictures are missing", options, async () => {
  await using game = await browser.open(join(GAMES, "rpg"), { ...STILL, ...PHONE, strictness: "lenient" });
  const { page } = game;
  await button(page, "New game").tap();
  await button(page, "Start game").tap();
  await button(page, "Warrior").tap();
  await newestLine(page).filter({ hasText: "Your stats" }).waitFor();
  await page.keyboard.press("Space");
  const way = page.locator(".viewport-object.interactable").first();
  const [, direction] = (await way.innerText()).match(/^Choose (left|right|front)$/)!;
  await expectAccessible(page);
  await way.getByRole("button").tap();
  await expectLine(page, `test turns ${direction}.`);
  await page.keyboard.press("Space");
  await newestLine(page).filter({ hasText: /The room is empty|Suddenly/ }).waitFor();
  assert.deepEqual(game.requests.filter(({ status }) => status >= 400), []);
});

Deno.test("an object of dynamic-interrupt breaks into the dialogue", options, async () => {
  await using game = await browser.open(join(GAMES, "dynamic-interrupt"), STILL);
  const { page } = game;
  await startGame(page, "Hello world");
  await page.keyboard.press("Space");
  await newestLine(page).filter({ hasText: "meant to be interrupted" }).waitFor();
  await button(page, "Stop!").press("Enter");
  await expectLine(page, "Stop!");
  assert.equal(await page.locator(".viewport-object").count(), 0);
});
