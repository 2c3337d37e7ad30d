import assert from "node:assert/strict";
import { useBrowser } from "../../support/browser.ts";
import { button, expectAccessible, expectLine, next, PHONE, PICTURE, startGame, STILL, story } from "./support.ts";

const browser = useBrowser();

Deno.test("Back, the key, the wheel and the history step back, and the wheel leaves a scrolling panel alone", async () => {
  const lines = Array.from({ length: 16 }, (_, n) => ["add n 1", `"Line ${n + 1} of %{$n}"`]).flat();
  await using game = await browser.open(story(['"Start"', "rollback_barrier", ...lines]), STILL);
  const { page } = game;
  const line = (n: number) => `Line ${n} of ${n}`;
  await startGame(page, "Start");
  await next(page, line(1));
  assert.ok(await button(page, "Back").isDisabled());
  for (let n = 2; n <= 16; n++) await next(page, line(n));
  await button(page, "Back").click();
  await expectLine(page, line(15));
  await expectAccessible(page);

  const panel = page.getByRole("log");
  const scrolled = await panel.evaluate((box) => box.scrollTop);
  await panel.hover();
  await page.mouse.wheel(0, -100);
  await page.waitForFunction((top) => document.querySelector("[role=log]")!.scrollTop < top, scrolled);
  await page.keyboard.press("PageUp");
  await expectLine(page, line(14));

  await page.locator(".dialog-box", { hasText: line(4) }).getByRole("button", { name: "Return to this line" }).click();
  await expectLine(page, line(4));
  // Later than the gesture that scrolled, by the event's own clock.
  await panel.evaluate((box) => {
    const event = new WheelEvent("wheel", { deltaY: -100, bubbles: true });
    box.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: performance.now() + 1000 }));
  });
  await expectLine(page, line(3));
  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, line(16));
});

Deno.test("Forward, its key and the wheel undo Back, and the button can be renamed", async () => {
  const config = { "config/common.yaml": "menuButtons: { forward: { text: Redo } }" };
  await using game = await browser.open(story(['"One"', '"Two"', '"Three"', '"Four"'], config), STILL);
  const { page } = game;
  await startGame(page, "One");
  for (const line of ["Two", "Three", "Four"]) await next(page, line);
  assert.ok(await button(page, "Redo").isDisabled());
  await page.getByRole("button", { name: "Return to this line" }).first().click();
  await expectLine(page, "One");
  await button(page, "Redo").click();
  await expectLine(page, "Four");
  for (const line of ["Three", "Two", "One"]) {
    await page.keyboard.press("PageUp");
    await expectLine(page, line);
  }
  await next(page, "Two");
  await page.keyboard.press("PageDown");
  await expectLine(page, "Three");
  await page.getByRole("log").hover();
  await page.mouse.wheel(0, 100);
  await expectLine(page, "Four");
  assert.ok(await button(page, "Redo").isDisabled());
});

Deno.test("after a step back, a reload or the main menu goes on from the furthest point, with its global data", async () => {
  await using game = await browser.open(story(["add global.n 1", '"Turn %{$global.n}"', "jump main"]), STILL);
  const { page } = game;
  const toMainMenu = async () => {
    await button(page, "Settings").click();
    await button(page, "Main menu").click();
  };
  await startGame(page, "Turn 1");
  for (const [turn, leave] of [[2, () => page.reload()], [4, toMainMenu]] as const) {
    await next(page, `Turn ${turn}`);
    await page.keyboard.press("PageUp");
    await expectLine(page, `Turn ${turn - 1}`);
    await leave();
    await button(page, "Continue").click();
    await expectLine(page, `Turn ${turn}`);
    await next(page, `Turn ${turn + 1}`);
  }
});

Deno.test("on a screen, Forward returns to what was clicked, and Load keeps it after another click", async () => {
  const place = (left: number) => `enabled: true, position: { left: ${left}, top: 200, width: 90, height: 90 }`;
  await using game = await browser.open({
    "scripts/main.narrat":
      'main:\n  set data.n 0\n  "Go."\nmore:\n  add data.n 1\nless:\n  add data.n -1\nlook:\n  "%{$data.n}"',
    "public/room.svg": PICTURE,
    "config/screens.yaml": "screens: { default: { background: room.svg, buttons: [more, less, look] } }",
    "config/buttons.yaml": `buttons: { ${
      ["more", "less", "look"].map((id, n) => `${id}: { text: ${id}, action: ${id}, ${place(n * 100)} }`)
    } }`,
  }, STILL);
  const { page } = game;
  const press = async (...names: string[]) => {
    for (const name of names) await button(page, name).click();
  };
  await startGame(page, "Go.");
  await press("Next", "more", "more", "Back", "Next", "Forward", "more", "Back", "Next", "less");
  assert.ok(await button(page, "Forward").isDisabled());
  await press("Load");
  await page.getByLabel("Before going back").locator(".save-use-button").click();
  await press("look");
  await expectLine(page, "3");
});

Deno.test("at 320 pixels a toolbar with long names keeps to one row, and stays put when Forward becomes usable", async () => {
  const names = { back: "Retour", forward: "Avancer", "save-game": "Sauvegarder", "load-game": "Charger" };
  const menuButtons = Object.fromEntries(Object.entries(names).map(([id, text]) => [id, { text }]));
  await using game = await browser.open(
    story(['"One"', '"Two"'], { "config/common.yaml": JSON.stringify({ menuButtons }) }),
    { ...STILL, ...PHONE, viewport: { width: 320, height: 640 } },
  );
  const { page } = game;
  const boxes = () =>
    page.locator(".menu-container button").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  await startGame(page, "One");
  await next(page, "Two");
  const before = await boxes();
  assert.ok(before.every(({ top, left, right }) => top === before[0].top && left >= 0 && right <= 320));
  await button(page, "Retour").tap();
  await expectLine(page, "One");
  assert.deepEqual(await boxes(), before);
  await expectAccessible(page);
  await button(page, "Avancer").tap();
  await expectLine(page, "Two");
});
