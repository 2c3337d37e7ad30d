import assert from "node:assert/strict";
import { frameColor, game, GATE, GATE_AND_TERMINAL, HACK, QUESTS } from "../../build/maps/objects/support.ts";
import { useBrowser } from "../../support/browser.ts";
import { object } from "../../support/maps.ts";
import { centred, eventually, line, start } from "./support.ts";

const browser = useBrowser();

Deno.test("a gate idles, opens when its terminal is hacked, and lets the player through", async () => {
  const objects = [...GATE_AND_TERMINAL, object(3, 3, 1, "", { onEnter: "through" })];
  await using opened = await browser.open(game(objects, `${HACK}through:\n  "Through."\n`, { ...GATE, ...QUESTS }));
  const { page } = opened;
  await start(page);
  const { colorAt } = centred(page, { x: 48, y: 24 });
  const shows = async (frame: number) =>
    assert.deepEqual(...await eventually(() => colorAt(28, 28), frameColor(frame)));
  await shows(11);
  await shows(10);
  await page.keyboard.press("Space");
  await shows(29);
  await page.keyboard.down("ArrowRight");
  await line(page, "Through.").waitFor();
});
