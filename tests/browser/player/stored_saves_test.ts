import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SAVE_VERSION } from "../../../src/format/save.ts";
import { SAMPLES } from "../../saves/samples.ts";
import { useBrowser } from "../../support/browser.ts";
import { button, expectLine, next, STILL } from "./support.ts";

const browser = useBrowser();

for (let version = 1; version <= SAVE_VERSION; version++) {
  Deno.test(`a browser's storage of version ${version} is continued, with its profile`, async () => {
    const keys: Record<string, string> = JSON.parse(readFileSync(join(SAMPLES, `storage-v${version}.json`), "utf8"));
    assert.ok(Object.keys(keys).length >= 3);
    await using game = await browser.open(join(SAMPLES, "games/story"), {
      ...STILL,
      prepare: (page) => page.addInitScript((keys) => void Object.assign(localStorage, keys), keys),
    });
    const { page } = game;
    await button(page, "Continue").click();
    await expectLine(page, "Pay 5?");
    await button(page, "No").click();
    await expectLine(page, "Coin 1.");
    await next(page, "Coin 2.");
    await page.keyboard.press("Space");
    await page.getByText("Tom greets Robin: 1,2,3").waitFor();
    await next(page, "1 key, game 1.");
  });
}
