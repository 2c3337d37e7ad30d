/** The only guards of size: the gzipped HTML, JavaScript and CSS that a first visit requests before the first line. */
import assert from "node:assert/strict";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { EXAMPLE } from "../example/support.ts";
import { codeBytes, useBrowser } from "../support/browser.ts";
import { type Files, hasShared, SHARED } from "../support/files.ts";
import { markFirstLine, requestsBeforeFirstLine } from "../support/first_line.ts";
import { STILL, story } from "./player/support.ts";

const browser = useBrowser();

/** Presses New game as soon as that works, so that a busy machine does not leave the title menu idle. */
async function startAtOnce(page: Page): Promise<void> {
  await markFirstLine(page);
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      const start = document.querySelector<HTMLElement>(".start-button:enabled");
      if (start) observer.disconnect();
      start?.click();
    }).observe(document, { attributes: true, subtree: true });
  });
}

async function expectWithin(ceiling: number, source: string | Files, path = ""): Promise<void> {
  await using game = await browser.open(source, { ...STILL, path, prepare: startAtOnce });
  const bytes = codeBytes(await requestsBeforeFirstLine(game.page, game.requests));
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
