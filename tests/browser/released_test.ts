import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, matching, RELEASES, succeed } from "../released/support.ts";
import { useBrowser } from "../support/browser.ts";
import { tempFolder } from "../support/files.ts";

const browser = useBrowser();

/** Notes each selector once an element has it and the theme's mark, because some are there for only a moment. */
function watchSelectors(selectors) {
  globalThis.unseen = new Set(selectors);
  const isMarked = (element) => getComputedStyle(element).scrollMarginTop === "3px";
  setInterval(() => {
    for (const one of unseen) if ([...document.querySelectorAll(one)].some(isMarked)) unseen.delete(one);
  }, 10);
}

for (const { id, path, names } of RELEASES) {
  Deno.test(`the game "everything" of release ${id} plays in its theme, up to a map, without an error`, async () => {
    using dest = tempFolder();
    await succeed("build", path("games/everything"), "--dest", dest.path);
    const files = filesIn(dest.path);
    const site = new Map(files.map((file) => [file, new Uint8Array(readFileSync(join(dest.path, file)))]));
    const { variables, selectors, pageSelectors } = names("css");
    const css = matching(files, "*.css").map((file) => readFileSync(join(dest.path, file), "utf8")).join("");
    assert.deepEqual(variables.filter((name) => !new RegExp(`var\\(\\s*${name}\\s*[,)]`).test(css)), []);

    const errors = [];
    await using game = await browser.open(site, {
      serviceWorkers: "block",
      async prepare(page) {
        // A handler that throws is only logged, and the game goes on.
        page.on("console", (message) => {
          if (message.type() === "error" || / failed: /.test(message.text())) errors.push(message.text());
        });
        await page.addInitScript(watchSelectors, selectors);
      },
    });
    const { page } = game;
    const line = (text) => page.locator(".dialog-text", { hasText: text }).waitFor();
    const next = async (text) => {
      await page.keyboard.press("Space");
      await line(text);
    };
    const seen = (...list) => page.waitForFunction((list) => !list.some((one) => unseen.has(one)), list);
    const expectStyle = async (selector, expected, pseudo) => {
      const actual = await page.locator(selector).first().evaluate((element, [keys, pseudo]) => {
        const style = getComputedStyle(element, pseudo);
        return Object.fromEntries(keys.map((key) => [key, style[key]]));
      }, [Object.keys(expected), pseudo]);
      assert.deepEqual({ [selector]: actual }, { [selector]: expected });
    };

    for (const selector of pageSelectors) await page.locator(selector).waitFor();
    await page.getByRole("link", { name: "Play", exact: true }).click();
    await seen("#game-menu");
    await expectStyle("#narrat", { backgroundColor: "rgb(11, 12, 13)", color: "rgb(231, 232, 233)", height: "500px" });
    await page.getByRole("button", { name: "Begin" }).click();

    await line("Welcome to the old mill");
    await expectStyle(".mode-adv", { width: "600px" });
    await expectStyle(".dialog", { backgroundColor: "rgb(16, 32, 48)", borderTopLeftRadius: "7px" });
    await expectStyle(".dialog-text", { fontSize: "19px" });
    await expectStyle(".dialog-title", { backgroundColor: "rgb(41, 42, 43)", borderTopColor: "rgb(91, 92, 93)" });
    await expectStyle(".dialog-title", { color: "rgb(251, 252, 201)" });
    await expectStyle(".dialog-content", { backgroundColor: "rgb(201, 51, 52)", clipPath: "circle(40%)" }, "::after");
    await expectStyle(".dialog-picture", { width: "70px" });
    await expectStyle(".tag-glow", { borderTopColor: "rgb(0, 128, 128)" });
    await expectStyle(".letter + .letter", { zIndex: "1" });
    await seen(".tag-glow", ".letter", ".dialog-picture");
    await next("A visitor at last.");
    await next("A letter lies here.");
    assert.equal(await page.locator(".mode-letter header").textContent(), "Day 3");
    await seen(".mode-letter");
    await next("The panel opens.");
    await next("It keeps its lines.");
    await seen(".return-button");
    await next("Where to?");
    await page.keyboard.press("ArrowDown");
    await seen(".selected", ".dialog-choice");
    await expectStyle(".selected", { outlineStyle: "dashed", outlineWidth: "3px" });
    await page.locator(".dialog-choice", { hasText: "Straight outside" }).click();

    await line("The garden");
    await page.keyboard.press("Space");
    await page.locator(".dialog-text", { hasText: "The garden" }).waitFor({ state: "hidden" });
    await page.locator("canvas[data-x]").waitFor({ state: "attached" });
    await page.keyboard.press("ArrowUp");
    await line("You fall asleep.");
    assert.deepEqual(await page.evaluate(() => [...unseen]), []);

    // Only a browser calls the classes' `draw`, and the walk to the bee takes many frames.
    await page.goto(`${game.url}field/`);
    await page.getByRole("button", { name: "Begin" }).click();
    await page.locator("canvas[data-x]").waitFor({ state: "attached" });
    await page.keyboard.down("ArrowRight");
    await line("Wren says");
    assert.deepEqual(errors, []);
  });
}
