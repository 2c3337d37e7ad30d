import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../../support/browser.ts";
import { button, expectAccessible, expectLine, next, PHONE, startGame, STILL, stored } from "../support.ts";
import { config, key, pressIn, publish, savedLines, slot, toMainMenu } from "./support.ts";

const browser = useBrowser();
const MAIN = 'main:\n  "Start with %{$data.gold} gold."\n  set data.gold 7\n  jump NEXT\n';
const INN = 'inn:\n  "The inn, with %{$data.gold} gold."\n  "A bed."\n';
const version = (script: string, saves: string) => ({ "scripts/main.narrat": script, ...config(saves) });
const before = (saves: string) =>
  version(`${MAIN.replace("NEXT", "cave")}cave:\n  "Bats everywhere."\n  "Drip."\n  "Dark."\n${INN}`, saves);
const after = (saves: string) => version(MAIN.replace("NEXT", "inn") + INN, saves);
const AT_INN = "The inn, with 7 gold.";
const notice = (page: Page) => page.getByRole("alert").filter({ hasText: "The game has been updated" });
const question = (page: Page) => page.getByRole("dialog", { name: "Your place is gone" });

async function start(page: Page): Promise<void> {
  await button(page, "New game").click();
  await page.locator(".dialog-box-new", { hasText: "Start with" }).waitFor();
}

/** A game with an autosave, a quick save and a slot in a label that an update has then deleted. */
async function updatedGame(saves: string, options = {}) {
  const game = await browser.open(before(saves), { ...STILL, ...options });
  const { page } = game;
  await start(page);
  await next(page, "Bats everywhere.");
  await page.keyboard.press("F6");
  await page.getByText("Game saved").waitFor();
  await button(page, "Save").click();
  await pressIn(page, "slot-3", "Save here");
  await next(page, "Drip.");
  await publish(game, after(saves));
  await page.reload();
  await button(page, "Continue").and(page.locator(":enabled")).waitFor();
  return game;
}

const loadSlot = async (page: Page, id: string) => {
  await button(page, "Load").click();
  await pressIn(page, id, "Load this save");
};

for (const [mode, home] of [["manual", "auto-1"], ["game-slots", "slot-1"]]) {
  Deno.test(`in ${mode} mode, every way of loading tells of a lost place and leaves the save as it was`, async () => {
    await using game = await updatedGame(`{mode: ${mode}, recoveryLabel: inn}`);
    const { page } = game;
    const old = await stored(page);
    const ways = [
      async () => {
        await page.evaluate("history.replaceState('continue', '')");
        await page.reload();
      },
      () => loadSlot(page, home),
      () => loadSlot(page, "slot-3"),
      () => page.keyboard.press("F9"),
    ];
    for (const load of ways) {
      await load();
      await expectLine(page, AT_INN);
      await next(page, "A bed.");
      await notice(page).waitFor();
      await button(page, "Close").click();
      await notice(page).waitFor({ state: "detached" });
    }
    await page.reload();
    await button(page, "Continue").click();
    await expectLine(page, "A bed.");
    assert.equal(await notice(page).count(), 0);
    await button(page, "Load").click();
    await slot(page, home).getByText("From before an update").waitFor();
    assert.partialDeepStrictEqual(await stored(page), old);
  });
}

Deno.test("the notice covers nothing, and later games do not push the old autosave out", async () => {
  await using game = await updatedGame("{recoveryLabel: inn}", PHONE);
  const { page } = game;
  const old = await stored(page);
  await button(page, "Continue").click();
  await expectLine(page, AT_INN);
  await notice(page).waitFor();
  const [bar, rest] = await Promise.all([".save-notice", ".game"].map((part) => page.locator(part).boundingBox()));
  assert.ok(bar!.y + bar!.height <= rest!.y + 0.5 && rest!.y + rest!.height <= PHONE.viewport.height + 0.5);
  await expectAccessible(page);
  for (let count = 0; count < 4; count++) {
    await toMainMenu(page);
    await start(page);
    assert.equal(await notice(page).count(), 0);
  }
  await button(page, "Load").click();
  await slot(page, "auto-1").waitFor();
  assert.equal(Object.keys(await savedLines(page)).filter((id) => id.startsWith("auto")).length, 4);
  assert.equal((await stored(page))[key("auto-1")], old[key("auto-1")]);
});

Deno.test("main starts over a save's variables only if the player says so, and nothing is written before", async () => {
  await using game = await updatedGame("{}");
  const { page } = game;
  const old = await stored(page);
  await button(page, "Continue").click();
  await question(page).waitFor();
  await expectAccessible(page);
  await button(page, "Cancel").click();
  await page.locator("dialog").waitFor({ state: "detached" });
  assert.deepEqual(await stored(page), old);

  await button(page, "Continue").click();
  await button(page, "Start over with my progress").click();
  await expectLine(page, "Start with 7 gold.");
  await notice(page).waitFor();
  await next(page, AT_INN);
  const playing = await stored(page);
  await page.keyboard.press("F9");
  await question(page).waitFor();
  assert.deepEqual(await stored(page), playing);
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  await next(page, "A bed.");

  await loadSlot(page, "slot-3");
  await question(page).getByRole("button", { name: "New game" }).click();
  await page.locator(".dialog-box-new", { hasText: /Start with (?!7)/ }).waitFor();
  assert.equal(await notice(page).count(), 0);
  assert.partialDeepStrictEqual(await stored(page), old);
});

Deno.test("a lost map does not start main unasked either", async () => {
  const onMap = (name: string, rows: string) => ({
    ...version(`main:\n  "Start with %{$data.gold} gold."\n  set data.gold 7\n  enter_map ${name}\n`, "{}"),
    [`maps/${name}.map.yaml`]: `templates: { w: { solid: true } }\nmap: "${rows}"`,
  });
  await using game = await browser.open(onMap("yard", "..w"), STILL);
  const { page } = game;
  await start(page);
  await page.keyboard.press("Space");
  await page.locator("canvas[data-x]").waitFor();
  await publish(game, onMap("tower", ".wwww\\nw...w\\nwwwww"));
  await page.reload();
  const old = await stored(page);
  await button(page, "Continue").click();
  await question(page).waitFor();
  assert.deepEqual(await stored(page), old);
  await button(page, "Start over with my progress").click();
  await expectLine(page, "Start with 7 gold.");
  assert.partialDeepStrictEqual(await stored(page), old);
});

Deno.test("a save whose line is gone goes on nearby, and says that the place may differ", async () => {
  const tale = (...lines: string[]) => version(`main:\n${lines.map((line) => `  "${line}"\n`).join("")}`, "{}");
  await using game = await browser.open(tale("The gate.", "Bats everywhere.", "A well.", "Home."), STILL);
  const { page } = game;
  await startGame(page, "The gate.");
  await next(page, "Bats everywhere.");
  await publish(game, tale("The gate.", "A well.", "Home."));
  await page.reload();
  const old = await stored(page);
  await button(page, "Continue").click();
  await notice(page).getByText("may not be exactly where you left off").waitFor();
  await expectLine(page, "A well.");
  assert.deepEqual(await savedLines(page), { "auto-1": "Bats everywhere.", "auto-2": "A well." });
  assert.partialDeepStrictEqual(await stored(page), old);
});

Deno.test("an update that leaves the place certain is not mentioned, and the autosave goes on in its slot", async () => {
  await using game = await browser.open(version('main:\n  "One."\n  "Two."\n  "Three."\n', "{}"), STILL);
  const { page } = game;
  await startGame(page, "One.");
  await next(page, "Two.");
  await publish(game, version('main:\n  "Zero."\n  "One."\n  "Two."\n  "Three."\n', "{}"));
  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, "Two.");
  await next(page, "Three.");
  assert.equal(await notice(page).count(), 0);
  assert.deepEqual(await savedLines(page), { "auto-1": "Three." });
});
