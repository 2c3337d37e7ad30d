/**
 * Real-browser tests:
 *
 *     const browser = useBrowser();
 *     Deno.test("...", async () => {
 *       await using game = await browser.open({ "scripts/a.narrat": 'main:\n  "Hello."' });
 *       await game.page.getByRole("button", { name: "New game" }).click();
 *     });
 */
import assert from "node:assert/strict";
import process from "node:process";
import { gzipSync } from "node:zlib";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import type { Strictness } from "../../src/build/source/diagnostics.ts";
import { respond } from "../../src/host/respond.ts";
import type { SiteFiles } from "../../src/host/site.ts";
import { launchChromium } from "./chromium.ts";
import type { Files } from "./files.ts";
import { launchFirefox } from "./firefox/launch.ts";
import { buildGame, siteOf } from "./site.ts";

const BASE = "/a/b/";

export interface ServedRequest {
  /** From the root of the site; empty for its first page. */
  path: string;
  status: number;
  /** The media type, such as `text/css`. */
  type: string;
  /** The size of the body as sent: gzipped, if it is text. */
  bytes: number;
}

export interface OpenOptions extends BrowserContextOptions {
  /** The page to open, from the root of the site. */
  path?: string;
  strictness?: Strictness;
  /** Runs before the page is opened, for `addInitScript` and the like. */
  prepare?(page: Page): Promise<unknown>;
}

export interface OpenGame extends AsyncDisposable {
  page: Page;
  /** The root of the site. */
  url: string;
  /** What is served. A test may change it. */
  files: SiteFiles;
  requests: ServedRequest[];
  /** Page errors and requests to other origins. Any that are left at the end fail the test. */
  faults: string[];
}

/** Tests run in Chromium, unless `TEST_BROWSER` is `firefox`. */
export const choice = { isFirefox: process.env.TEST_BROWSER === "firefox" };

let started: Promise<Browser> | undefined;
const launch = () => started ??= choice.isFirefox ? launchFirefox() : launchChromium();

/** One browser for a test file, or for all the files of a suite. Call it at the top level. */
export function useBrowser() {
  Deno.test.afterAll(async () => await (await started)?.close());
  return {
    launch,
    /** Builds a game folder or inline files, or takes a built site, and opens it with storage of its own. */
    async open(game: string | Files | SiteFiles, options: OpenOptions = {}): Promise<OpenGame> {
      const [browser, files] = await Promise.all([launch(), toSite(game, options.strictness)]);
      return await openSite(browser, files, options);
    },
  };
}

/** The gzipped bytes of HTML, JS and CSS among some requests. */
export function codeBytes(requests: ServedRequest[]): number {
  return requests.filter(({ type }) => /html|javascript|css/.test(type)).reduce((sum, { bytes }) => sum + bytes, 0);
}

async function toSite(game: string | Files | SiteFiles, strictness?: Strictness): Promise<SiteFiles> {
  if (game instanceof Map) return game;
  return await (typeof game === "string" ? buildGame(game, strictness) : siteOf(game, strictness));
}

async function openSite(browser: Browser, files: SiteFiles, options: OpenOptions): Promise<OpenGame> {
  const { path = "", prepare, strictness: _, ...contextOptions } = options;
  const requests: ServedRequest[] = [];
  const faults: string[] = [];
  const server = serveSite(files, requests);
  const origin = `http://127.0.0.1:${server.addr.port}`;
  const context = await browser.newContext(contextOptions);
  context.setDefaultTimeout(20_000);
  context.on("weberror", (fault) => faults.push(`Page error: ${fault.error().stack ?? fault.error()}`));
  // Only watched, since interception is slow and switches the cache off. Neither browser can leave this machine.
  context.on("request", (request) => {
    const url = new URL(request.url());
    if (url.protocol.startsWith("http") && url.origin !== origin) faults.push(`Request to another origin: ${url}`);
  });
  const page = await context.newPage();
  await prepare?.(page);
  await page.goto(origin + BASE + path);
  return {
    page,
    url: origin + BASE,
    files,
    requests,
    faults,
    async [Symbol.asyncDispose]() {
      await context.close();
      await server.shutdown();
      assert.deepEqual(faults, []);
    },
  };
}

function serveSite(files: SiteFiles, requests: ServedRequest[]) {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const response = respond(files, request, BASE);
    const { status, headers } = response;
    const type = headers.get("content-type")?.split(";")[0] ?? "";
    let body = await response.bytes();
    if (status === 200 && /^text|json|svg/.test(type)) {
      body = new Uint8Array(gzipSync(body));
      headers.set("content-encoding", "gzip");
    }
    requests.push({ path: new URL(request.url).pathname.replace(BASE, ""), status, type, bytes: body.length });
    return new Response(body, { status, headers });
  });
}
