/** Stories beside narrat: bytes, load time, build time and the interpreter. */
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import type { SiteFiles } from "../src/host/site.ts";
import { codeBytes } from "../tests/support/browser.ts";
import { launchChromium } from "../tests/support/chromium.ts";
import { tempFolder, writeFiles } from "../tests/support/files.ts";
import { markFirstLine, requestsBeforeFirstLine } from "../tests/support/first_line.ts";
import { HELLO } from "../tests/support/site.ts";
import { type Figure, inTurn, medianOf } from "./support/figures.ts";
import { buildWithNarrat, hasNarrat, wrapForNarrat } from "./support/narrat.ts";
import { generate, type Run, timeStorykiln, workload } from "./support/processes.ts";
import { readSite, throttle, visitAlone } from "./support/visit.ts";

const ROUNDS = 3;

const FIB = `main:
  choice:
    "Ready."
    "Go":
      set data.result (run fib 18)
      "Result %{$data.result}."
      "Done."
fib n:
  if (< $n 2):
    return $n
  return (+ (run fib (- $n 1)) (run fib (- $n 2)))
`;

/** How an engine's site is driven. narrat's clock stops at the "press to start" that comes before its menu. */
interface Site {
  files: SiteFiles;
  firstButton: string;
  start(page: Page): Promise<void>;
}

type Sites = [ours: Site, narrat: Site | undefined];

export default async function story(): Promise<Figure[]> {
  using scratch = tempFolder();
  const [hello, demo, long, fib] = ["hello", "demo", "long", "fib"].map((name) => join(scratch.path, name));
  writeFiles(hello, HELLO);
  cpSync(workload("conformance/script/games/demo"), demo, { recursive: true });
  // narrat does not start without this picture, which the workload lacks.
  cpSync(join(demo, "public/img/backgrounds/narrat.webp"), join(demo, "public/img/backgrounds/map.webp"));
  generate("make-story-bench.mjs", long, 50_000);
  generate("make-story-bench.mjs", fib, 50);
  rmSync(join(fib, "src/scripts"), { recursive: true });
  writeFiles(fib, { "src/scripts/main.narrat": FIB });

  const builds = [await build(demo, ROUNDS), await build(long, ROUNDS), await build(fib, 1)];
  const [demoSites, longSites, fibSites] = builds.map(({ sites }) => sites);
  const helloSites = (await build(hello, 1, false)).sites;
  await using browser = await launchChromium();
  const compare = <T>(sites: Sites, rounds: number, measure: (browser: Browser, site: Site) => Promise<T>) =>
    inTurn(rounds, ...sites.map((site) => site && (() => measure(browser, site))));
  const [demoTitle, longTitle] = [await compare(demoSites, ROUNDS, title), await compare(longSites, ROUNDS, title)];
  const bytes = (sites: Sites) => compare(sites, 1, firstLineBytes);
  return [
    { ...row("Code before the first line: one script", await bytes(helloSites), "code"), beside: undefined },
    row("Code before the first line: the demo", await bytes(demoSites), "code"),
    row("All bytes before the first line: 50,000 lines", await bytes(longSites), "all"),
    row("Throttled title menu: the demo", demoTitle, "ms", { ratio: 1 / 6 }),
    row("Throttled title menu: 50,000 lines", longTitle, "ms", { ratio: 1 / 5 }),
    row("Cold build: the demo", builds[0].runs, "ms", { ratio: 1 / 8 }),
    row("Cold build: 50,000 lines", builds[1].runs, "ms", { ratio: 1 / 3 }),
    row("fib(18)", await compare(fibSites, ROUNDS, fibonacci), "ms", { ratio: 1 / 50 }),
  ];
}

function row<K extends string>(
  name: string,
  [ours, narrat]: Record<K, number>[][],
  field: K,
  target?: Figure["target"],
) {
  const beside = { name: "narrat", value: medianOf(narrat, field) };
  return { name, unit: field === "ms" ? "ms" : "kB", value: medianOf(ours, field)!, beside, target } satisfies Figure;
}

async function build(game: string, rounds: number, withNarrat = hasNarrat): Promise<{ runs: Run[][]; sites: Sites }> {
  const [copy, dest] = [`${game}-narrat`, `${game}-site`];
  if (withNarrat) {
    cpSync(game, copy, { recursive: true });
    wrapForNarrat(copy);
  }
  const buildCold = (): Promise<Run> => {
    rmSync(dest, { recursive: true, force: true });
    return Promise.resolve(timeStorykiln("build", game, "--dest", dest));
  };
  const runs = await inTurn(rounds, buildCold, withNarrat ? () => Promise.resolve(buildWithNarrat(copy)) : undefined);
  const ours: Site = {
    files: readSite(dest),
    firstButton: ".start-button:enabled",
    start: (page) => page.click(".start-button:enabled"),
  };
  if (!withNarrat) return { runs, sites: [ours, undefined] };
  const start = async (page: Page): Promise<void> => {
    await page.click(".splash-start-button");
    await page.click(".start-button");
  };
  return { runs, sites: [ours, { files: readSite(join(copy, "dist")), firstButton: ".splash-start-button", start }] };
}

async function title(browser: Browser, { files, firstButton }: Site): Promise<{ ms: number }> {
  await using site = await visitAlone(browser, files);
  await throttle(site.page);
  await site.page.goto(site.url, { waitUntil: "commit" });
  const ready = await site.page.waitForFunction((css) => document.querySelector(css) && performance.now(), firstButton);
  return { ms: await ready.jsonValue() as number };
}

async function firstLineBytes(browser: Browser, { files, start }: Site): Promise<{ code: number; all: number }> {
  await using site = await visitAlone(browser, files);
  await markFirstLine(site.page);
  await site.page.goto(site.url);
  await start(site.page);
  const requests = await requestsBeforeFirstLine(site.page, site.requests);
  const all = requests.reduce((sum, { bytes }) => sum + bytes, 0);
  return { code: codeBytes(requests) / 1000, all: all / 1000 };
}

/** From the click on a choice to the next line in the DOM, in a page that has not run the function before. */
async function fibonacci(browser: Browser, { files, start }: Site): Promise<{ ms: number }> {
  await using site = await visitAlone(browser, files);
  await site.page.goto(site.url);
  await start(site.page);
  const choice = site.page.locator(".dialog-choice");
  await choice.hover();
  const ms = await choice.evaluate((button: HTMLElement) =>
    new Promise<number>((resolve) => {
      const lines = (): number => document.querySelectorAll(".dialog-box").length;
      const [before, start] = [lines(), performance.now()];
      // The chosen answer is echoed as a line of its own.
      new MutationObserver(() => lines() >= before + 2 && resolve(performance.now() - start))
        .observe(document.body, { childList: true, subtree: true });
      button.click();
    })
  );
  await site.page.getByText("Result 2584.").first().waitFor();
  return { ms };
}
