import type { Page } from "playwright-core";
import type { OpenGame } from "../../../support/browser.ts";
import type { Files } from "../../../support/files.ts";
import { siteOf } from "../../../support/site.ts";
import { button, stored } from "../support.ts";

export const key = (name: string) => `storykiln:tale:${name}`;
export const config = (saves = "{}") => ({ "config/common.yaml": `saveFileName: tale\nsaves: ${saves}` });
export const slot = (page: Page, id: string) => page.locator(`[data-slot="${id}"]`);
export const pressIn = (page: Page, id: string, name: string) => slot(page, id).getByRole("button", { name }).click();

/** The last line of each stored save, by slot. */
export async function savedLines(page: Page): Promise<Record<string, string>> {
  const saves = Object.entries(await stored(page)).filter(([name]) => /:(auto-\d+|slot-\d+|quick)$/.test(name));
  return Object.fromEntries(saves.map(([name, text]) => [name.split(":")[2], JSON.parse(text).line]));
}

/** Serves another version of the game at the same address. */
export async function publish(game: OpenGame, files: Files): Promise<void> {
  const site = await siteOf(files);
  game.files.clear();
  for (const [path, content] of site) game.files.set(path, content);
}

export async function toMainMenu(page: Page): Promise<void> {
  await button(page, "Settings").click();
  await button(page, "Main menu").click();
}

export async function exportText(page: Page): Promise<string> {
  await button(page, "Load").click();
  await button(page, "Export").click();
  return await page.getByLabel("Exported text").inputValue();
}

export async function importText(page: Page, text: string): Promise<void> {
  await button(page, "Load").click();
  await button(page, "Import").click();
  await page.getByLabel("Text to import").fill(text);
  await button(page, "Import text").click();
}
