/** Serves a built site gzipped, and opens it in a browser profile of its own. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { respond } from "../../src/host/respond.ts";
import type { SiteFiles } from "../../src/host/site.ts";
import type { ServedRequest } from "../../tests/support/browser.ts";

export interface Visit extends AsyncDisposable {
  /** Blank until it is sent to `url`. */
  page: Page;
  url: string;
  requests: ServedRequest[];
}

export function readSite(root: string): SiteFiles {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(root, path)).isFile());
  return new Map(files.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(root, path))]));
}

/** Compressing is the host's work, and must not count as loading. */
const compressed = new WeakMap<SiteFiles, Map<string, Uint8Array<ArrayBuffer>>>();

function compressedTexts(files: SiteFiles): Map<string, Uint8Array<ArrayBuffer>> {
  if (!compressed.has(files)) {
    const texts = [...files].filter(([path]) => /\.(html|js|css|json|svg)$/.test(path));
    compressed.set(files, new Map(texts.map(([path, content]) => [path, new Uint8Array(gzipSync(content))])));
  }
  return compressed.get(files)!;
}

export async function visit(browser: Browser, files: SiteFiles, options?: BrowserContextOptions): Promise<Visit> {
  const requests: ServedRequest[] = [];
  const texts = compressedTexts(files);
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const response = respond(files, request, "/");
    const { status, headers } = response;
    const path = new URL(request.url).pathname.slice(1) || "index.html";
    const body = texts.get(path) ?? await response.bytes();
    if (texts.has(path)) headers.set("content-encoding", "gzip");
    requests.push({ path, status, type: headers.get("content-type")?.split(";")[0] ?? "", bytes: body.length });
    return new Response(body, { status, headers });
  });
  const url = `http://127.0.0.1:${server.addr.port}/`;
  const context = await browser.newContext(options);
  context.setDefaultTimeout(60_000);
  return {
    page: await context.newPage(),
    url,
    requests,
    async [Symbol.asyncDispose]() {
      await context.close();
      await server.shutdown();
    },
  };
}

/**
 * For a site that names other origins, which the browser cannot reach: their requests fail at once. It makes every
 * request slower, and switches the cache off.
 */
export async function visitAlone(browser: Browser, files: SiteFiles): Promise<Visit> {
  const site = await visit(browser, files);
  await site.page.context().route(
    ({ href }) => href.startsWith("http") && !href.startsWith(site.url),
    (route) => route.abort(),
  );
  return site;
}

/** 1.6 Mbit/s, a round trip of 150 ms, and a processor that is four times slower. */
export async function throttle(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const network = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", network);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
}
