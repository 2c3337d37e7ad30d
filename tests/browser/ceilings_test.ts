/** The only guards of size: the gzipped HTML, JavaScript and CSS that a first visit requests before the first line. */
import assert from "node:assert/strict";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { EXAMPLE } from "../example/support.ts";
import { codeBytes, useBrowser } from "../support/browser.ts";
import { type Files, hasShared, SHARED } from "../support/files.ts";
import { STILL, story } from "./player/support.ts";

const browser = useBrowser();

/** Notes when the first line enters the page, and presses New game as soon as that works. */
function playToFirstLine(page: Page): Promise<unknown> {
  return page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(".dialog-box-new")) return;
      performance.mark("first line");
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
    new MutationObserver((_, observer) => {
      const start = document.querySelector<HTMLElement>(".start-button:enabled");
      if (start) observer.disconnect();
      start?.click();
    }).observe(document, { attributes: true, subtree: true });
  });
}

async function expectWithin(ceiling: number, source: string | Files, path = ""): Promise<void> {
  await using game = await browser.open(source, { ...STILL, path, prepare: playToFirstLine });
  // A request is listed only once it has ended, and the lazy chunk is the last one that could count.
  await game.page.waitForFunction(() =>
    performance.getEntriesByName("first line").length > 0 &&
    performance.getEntriesByType("resource").some(({ name }) => name.endsWith("/lazy.js"))
  );
  const later = await game.page.evaluate(() => {
    const [line] = performance.getEntriesByName("first line");
    return performance.getEntriesByType("resource").filter(({ startTime }) => startTime > line.startTime)
      .map(({ name }) => name);
  });
  const bytes = codeBytes(game.requests.filter((request) => !later.includes(game.url + request.path)));
  assert.ok(bytes <= ceiling, `The first line needs ${bytes} bytes.`);
}

Deno.test("one script with choices, text tags and a text field shows its first line within 50 kB", async () => {
  const lines = [
    '"<wave>Hello</wave>, <color gold>stranger</color>."',
    'set data.name (text_field "Your name?")',
    "choice:",
    '  "Well, %{$data.name}?"',
    '  "Go":',
    '    "Gone."',
  ];
  await expectWithin(50_000, story(lines));
});

Deno.test("narrat's demo shows its first line within 80 kB", { ignore: !hasShared }, async () => {
  await expectWithin(80_000, join(SHARED, "conformance/script/games/demo"));
});

Deno.test("the example game shows its first line within 180 kB", async () => {
  await expectWithin(180_000, EXAMPLE, "play/");
});
