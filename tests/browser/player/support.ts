/** Plays a game as a player would. */
import assert from "node:assert/strict";
import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import type { Files } from "../../support/files.ts";

/** A picture of 40 by 20 pixels. */
export const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0h40v20H0z"/></svg>';

/** Reduced motion also switches type-in off, so that one press passes a line. */
export const STILL = { reducedMotion: "reduce" } as const;
export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true } as const;

/** A game whose `main` label has these lines. */
export function story(lines: string[], files: Files = {}): Files {
  return { "scripts/main.narrat": `main:\n${lines.map((line) => `  ${line}\n`).join("")}`, ...files };
}

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

export function newestLine(page: Page): Locator {
  return page.locator(".dialog-box-new .dialog-text");
}

export async function expectLine(page: Page, text: string): Promise<void> {
  await newestLine(page).filter({ hasText: text }).waitFor();
  assert.equal(await newestLine(page).textContent(), text);
}

export async function startGame(page: Page, firstLine: string): Promise<void> {
  await page.getByRole("button", { name: /new game/i }).click();
  await expectLine(page, firstLine);
}

export async function next(page: Page, line: string): Promise<void> {
  await page.keyboard.press("Space");
  await expectLine(page, line);
}

export function stored(page: Page): Promise<Record<string, string>> {
  return page.evaluate(() => ({ ...localStorage }));
}

export async function expectAccessible(page: Page): Promise<void> {
  if (!await page.evaluate("'axe' in window")) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => [id, html, failureSummary])
  );
  assert.deepEqual(found, []);
}
