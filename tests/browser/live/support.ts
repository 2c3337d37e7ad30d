import assert from "node:assert/strict";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { openSite } from "../../../src/cli/support/open_site.ts";
import { DevServer } from "../../../src/host/dev_server.ts";
import { LiveSite } from "../../../src/host/live_site.ts";
import { type Files, tempFolder, writeFiles } from "../../support/files.ts";

/** What `serve` runs, in this process. */
function startServer(folder: string, port: number) {
  const server = new DevServer("127.0.0.1", port);
  const site = new LiveSite(folder, () => openSite(folder, {}));
  const first = Promise.withResolvers<unknown>();
  const running = site.run(server, first.resolve);
  const stop = async () => {
    site.close();
    await running;
    await server.close();
  };
  return { url: server.url, built: first.promise, stop };
}

/** Serves a game from a temporary folder, and opens it. */
export async function serveGame(browser: Browser, files: Files, options: BrowserContextOptions = {}) {
  const folder = tempFolder(files);
  let server = startServer(folder.path, 0);
  const { url } = server;
  const context = await browser.newContext(options);
  context.setDefaultTimeout(20_000);
  const faults: string[] = [];
  context.on("weberror", (fault) => faults.push(String(fault.error().stack)));
  const page = await context.newPage();
  await server.built;
  await page.goto(url);
  let loads = 0;
  page.on("load", () => loads++);
  return {
    page,
    url,
    folder: folder.path,
    reloads: () => loads,
    write: (files: Files) => writeFiles(folder.path, files),
    async restart(meanwhile: () => unknown) {
      await server.stop();
      await meanwhile();
      server = startServer(folder.path, Number(new URL(url).port));
    },
    async [Symbol.asyncDispose]() {
      await context.close();
      await server.stop();
      folder[Symbol.dispose]();
      assert.deepEqual(faults, []);
    },
  };
}

/** Waits until the newest line has this text, typed out. */
export async function newestLine(page: Page, text: string) {
  await page.locator(".dialog:not(.typing) .dialog-box-new", { hasText: text }).waitFor().catch(async () => {
    assert.fail(`"${text}" did not come. The page reads:\n${await page.locator("body").innerText()}`);
  });
}

export async function eventually(holds: () => Promise<boolean>, what: string) {
  const end = Date.now() + 20_000;
  // An update may take the element away while it is looked at.
  while (!await holds().catch(() => false)) assert.ok(Date.now() < end, `Never saw ${what}.`);
}

export function storage(page: Page) {
  return page.evaluate(() => ({ ...localStorage }));
}
