import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { useBrowser } from "../../support/browser.ts";
import { PROJECT, tempFolder, writeFiles } from "../../support/files.ts";
import { HELLO } from "../../support/site.ts";

const browser = useBrowser();

/** Gives a function that waits for the next line that matches. */
function lineWaiter(input: Readable) {
  const lines = createInterface({ input })[Symbol.asyncIterator]();
  return async (pattern: RegExp): Promise<string> => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (pattern.test(line.value)) return line.value;
    }
    throw new Error(`The server ended without printing ${pattern}`);
  };
}

Deno.test("serve reloads a page of text after an edit, and keeps the last good site after a mistake", async () => {
  using game = tempFolder({ ...HELLO, "index.md": "# First" });
  const args = ["run", "-A", "src/cli/main.ts", "serve", game.path, "--port", "0"];
  const server = spawn(Deno.execPath(), args, { cwd: PROJECT, timeout: 120_000 });
  using _stop = { [Symbol.dispose]: () => void server.kill() };
  const logged = lineWaiter(server.stderr);
  const url = (await lineWaiter(server.stdout)(/^Serving http:\/\/127\.0\.0\.1:\d+\/$/)).split(" ")[1];
  await using page = await (await browser.launch()).newPage();
  await page.goto(url);
  await page.getByRole("heading", { name: "First" }).waitFor();

  writeFiles(game.path, { "scripts/main.narrat": "main:\n  jump nowhere\n" });
  await logged(/main\.narrat:2:\d+: error/);
  assert.match(await (await fetch(url)).text(), /<h1>First/);

  writeFiles(game.path, { ...HELLO, "index.md": "# Second" });
  await page.getByRole("heading", { name: "Second" }).waitFor();
  assert.equal((await fetch(`${url}scripts/main.narrat`, { method: "HEAD" })).status, 404);
  const [response] = await once(get(url, { headers: { host: "other.example" } }), "response");
  assert.equal(response.resume().statusCode, 403);
  assert.deepEqual(readdirSync(join(game.path)).sort(), ["index.md", "scripts"]);
});

Deno.test("a site under a sub-path loads its pages, pictures and game with no failed request", async () => {
  const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';
  await using game = await browser.open({
    ...HELLO,
    "index.md": "![A dot](/dot%20%231.svg) [Play](/play/)",
    "public/dot #1.svg": picture,
  });
  assert.equal(await game.page.getByRole("img").evaluate((image: HTMLImageElement) => image.naturalWidth), 7);
  assert.deepEqual(new Set(game.requests.map(({ type }) => type)), new Set(["text/html", "text/css", "image/svg+xml"]));
  await game.page.getByRole("paragraph").getByRole("link", { name: "Play" }).click();
  await game.page.getByRole("button", { name: "New game" }).click();
  await game.page.getByText("Hello.").first().waitFor();
  assert.deepEqual(game.requests.filter(({ status }) => status !== 200), []);
});

Deno.test("a page error, or a request to another origin, fails a browser test", async () => {
  // The same server under another name is another origin.
  const html = "<script>new Image().src = `//localhost:${location.port}/a.png`; missing()</script>";
  const game = await browser.open(new Map([["index.html", html]]));
  await assert.rejects(async () => await game[Symbol.asyncDispose](), /missing is not defined/);
  assert.equal(game.faults.filter((fault) => fault.startsWith("Request to another origin")).length, 1);
});
