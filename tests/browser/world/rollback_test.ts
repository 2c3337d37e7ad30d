import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { yaml } from "../../build/maps/ascii/games.ts";
import { useBrowser } from "../../support/browser.ts";
import { finger, keyboard } from "../example/hands.ts";
import { button, PHONE, STILL } from "../player/support.ts";
import { dismiss, eventually, line, placeOf, start } from "./support.ts";

const browser = useBrowser();

const ROOM = `player: { sprite: 0, position: [1, 1] }
templates:
  X: { sprite: 2 }
  o: { sprite: 3, onCollide: push }
  s: { sprite: 4, onCollide: sign }
map: |
  XXXXXXX
  X.o...X
  Xs....X
  XXXXXXX
`;
const SCRIPT = `push crate:
  var column (get_entity $crate column)
  move_entity $crate (+ $column 1) 1 0
  move_entity player $column 1 0
sign:
  var home (== (get_cell 2 1) "o")
  "Crate at home: %{$home}"
`;

async function expectAt(page: Page, place: object): Promise<void> {
  assert.deepEqual(...await eventually(() => placeOf(page), place));
}

for (const [name, options] of [["keyboard", STILL], ["touch", { ...STILL, ...PHONE }]] as const) {
  Deno.test(`by ${name}, Back undoes one move on a grid, and Forward makes it again`, async () => {
    await using game = await browser.open(yaml(ROOM, "", SCRIPT), options);
    const { page } = game;
    const hands = name === "touch" ? await finger(page) : keyboard(page);
    const press = (text: string, key: string) => name === "touch" ? button(page, text).tap() : page.keyboard.press(key);
    await start(page);
    const places = [await placeOf(page)];
    assert.ok(await button(page, "Back").isDisabled());
    for (const way of ["Right", "Right"] as const) {
      await hands.step(way);
      places.push(await placeOf(page));
    }
    await hands.step("Up");
    assert.equal(new Set(places.map(({ x }) => x)).size, 3);
    for (const place of [places[1], places[0]]) await press("Back", "PageUp").then(() => expectAt(page, place));
    for (const place of [places[1], places[2]]) await press("Forward", "PageDown").then(() => expectAt(page, place));
    for (const place of [places[1], places[0]]) await press("Back", "PageUp").then(() => expectAt(page, place));
    await hands.step("Down");
    await line(page, "Crate at home: true").waitFor();
    assert.ok(await button(page, "Forward").isDisabled());
    await press("Back", "PageUp");
    await line(page, "Crate at home: true").waitFor({ state: "hidden" });
    assert.ok(await button(page, "Back").isDisabled());
  });
}

Deno.test("a free walk outlasts Back, a reload, and walking another way", async () => {
  await using game = await browser.open({
    ...yaml(`movement: free\n${ROOM.replace(/[os]\./g, "..")}`),
    "scripts/main.narrat": `main:\n  enter_map m\n  "Go."\n${SCRIPT}`,
  }, STILL);
  const { page } = game;
  await start(page);
  await dismiss(page, "Go.");
  const entry = await placeOf(page);
  await page.keyboard.press("ArrowRight", { delay: 300 });
  const walked = await placeOf(page);
  assert.notDeepEqual(walked, entry);
  await page.keyboard.press("PageUp");
  await expectAt(page, entry);
  await dismiss(page, "Go.");

  const other = await page.context().newPage();
  await other.goto(game.url);
  await start(other, "Continue");
  await expectAt(other, walked);
  await other.close();

  await page.keyboard.press("ArrowDown", { delay: 100 });
  assert.ok(await button(page, "Forward").isDisabled());
  await button(page, "Load").click();
  await page.getByLabel("Before going back").locator(".save-use-button").click();
  await expectAt(page, walked);
});
