/** Live editing: from the write of one line of a long story to its new words in the open page. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import { launchChromium } from "../tests/support/chromium.ts";
import { PROJECT, tempFolder } from "../tests/support/files.ts";
import { type Figure, inTurn, median } from "./support/figures.ts";
import { generate, timeStorykiln } from "./support/processes.ts";

const ROUNDS = 9;

/** An author does not save while the processor is still busy with the last build. */
const REST_MS = 500;

export default async function live(): Promise<Figure[]> {
  using scratch = tempFolder();
  const [game, dest] = ["game", "site"].map((name) => join(scratch.path, name));
  generate("make-story-bench.mjs", game, 50_000);
  const server = spawn(Deno.execPath(), ["run", "-A", "src/cli/main.ts", "serve", game, "--port", "0"], {
    cwd: PROJECT,
    stdio: ["ignore", "pipe", "ignore"],
  });
  using _stop = { [Symbol.dispose]: () => void server.kill() };
  const [url] = String(await once(server.stdout, "data")).match(/http\S+/)!;
  await using browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(url);
  await page.click(".start-button:enabled");
  await page.locator(".dialog-box").first().waitFor();

  const script = join(game, "src/scripts/chapter_001.narrat");
  const text = readFileSync(script, "utf8");
  let edits = 0;
  const edit = (): Promise<number> => {
    const word = `Edit${++edits}!`;
    return timeUntilShown(page, word, () => writeFileSync(script, text.replace('"', `"${word} `)));
  };
  const buildCold = (): Promise<number> => {
    rmSync(dest, { recursive: true, force: true });
    return Promise.resolve(timeStorykiln("build", game, "--dest", dest).ms);
  };
  const [shown, cold] = await inTurn(ROUNDS, edit, buildCold);
  const beside = { name: "cold build", value: median(cold) };
  return [
    {
      name: "One-line edit to the page: 50,000 lines",
      unit: "ms",
      value: median(shown),
      beside,
      target: { ratio: 0.1 },
    },
    { name: "The first such edit", unit: "ms", value: shown[0], beside },
  ];
}

/** Both ends read the machine's clock. */
async function timeUntilShown(page: Page, word: string, write: () => void): Promise<number> {
  const watch = await page.evaluateHandle((word) => ({
    shownAt: new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(".dialog-box-new")?.textContent?.includes(word)) return;
        resolve(Date.now());
        observer.disconnect();
      });
      observer.observe(document.body, { childList: true, subtree: true, characterData: true });
    }),
  }), word);
  await sleep(REST_MS);
  const start = Date.now();
  write();
  return await watch.evaluate(({ shownAt }) => shownAt) - start;
}
