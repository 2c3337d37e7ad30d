import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { button, expectLine, STILL } from "../player/support.ts";
import { begin, BLUE, expectColours, GREEN, openStage, PURPLE, RED } from "./pixels.ts";

const browser = useBrowser();

const NO_WEBGL = `{
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind) {
    return kind === "2d" ? getContext.call(this, kind) : null;
  };
}`;

type Middles = Record<string, [number, number, number[]][]>;

const scriptOf = (middles: Middles) => [
  "bg red.svg cut",
  ...Object.keys(middles).flatMap((name) => ['"Red"', `bg blue.svg ${name}`, '"Blue"', "bg red.svg cut"]),
  '"Red"',
];

const everywhere = (colour: number[]) =>
  [[3, 3], [97, 3], [50, 50], [3, 97], [97, 97]].map(([x, y]): [number, number, number[]] => [x, y, colour]);

async function watch(page: Page, middles: Middles) {
  for (const [name, middle] of Object.entries(middles)) {
    await begin(page);
    await expectColours(page, `${name}, start`, ...everywhere(RED));
    await page.clock.fastForward(800);
    await expectColours(page, `${name}, middle`, ...middle);
    await page.clock.fastForward(800);
    await expectLine(page, "Blue");
    await expectColours(page, `${name}, end`, ...everywhere(BLUE));
    await page.keyboard.press("Space");
    await expectLine(page, "Red");
  }
}

Deno.test("without WebGL, each transition has its start, middle and end, and a shader is a crossfade", async () => {
  const middles: Middles = {
    "fade 1600 ease-in": [[50, 50, [175, 0, 80]]],
    "wipe-right 1600": [[40, 50, BLUE], [50, 50, PURPLE], [60, 50, RED]],
    "shutter-up 1600": [[50, 97, BLUE], [50, 92, RED], [50, 7, BLUE], [50, 2, RED]],
    "backwards 1600": [[25, 50, RED], [75, 50, BLUE]],
    "dull 1600": [[25, 50, [89, 0, 166]], [75, 50, [166, 0, 89]]],
    "slide.frag 1600": everywhere(PURPLE),
  };
  const prepare = (page: Page) => page.addInitScript(NO_WEBGL);
  await using game = await openStage(browser, scriptOf(middles), { prepare });
  await watch(game.page, middles);
});

Deno.test("a shader draws a transition or a bounce, and one that does not compile is a crossfade", async () => {
  const middles: Middles = {
    "slide.frag 1600": [[50, 45, RED], [50, 55, BLUE]],
    "glow 1600": everywhere(GREEN),
    "broken.frag 1600": everywhere(PURPLE),
  };
  await using game = await openStage(browser, scriptOf(middles));
  await game.page.evaluate("window.warnings = []; console.warn = (warning) => warnings.push(warning)");
  await watch(game.page, middles);
  assert.match(await game.page.evaluate<string>("warnings.join()"), /"broken\.frag" does not compile: ERROR/);
});

Deno.test("a shader whose picture is late gives way to a crossfade, which shows it when it comes", async () => {
  const arrival = Promise.withResolvers<void>();
  const prepare = (page: Page) => page.route(/blue/, (route) => arrival.promise.then(() => route.continue()));
  await using game = await openStage(browser, scriptOf({ "slide.frag 60000": [] }), { prepare });
  const { page } = game;
  await Promise.all([
    page.waitForEvent("requestfinished", (request) => /slide/.test(request.url())),
    page.keyboard.press("Space"),
  ]);
  await page.clock.fastForward(4000);
  await page.locator(".stage-layer + .stage-layer").waitFor({ state: "attached" });
  arrival.resolve();
  await page.locator(".stage img[src*=blue]").evaluate((image: HTMLImageElement) => image.decode());
  await page.clock.fastForward(30_000);
  await expectColours(page, "late", ...everywhere(PURPLE));
});

Deno.test("with reduced motion a wipe is a crossfade, a late picture is waited for, and a broken one is not", async () => {
  const lines = ["bg red.svg cut", '"Red"', "bg blue.svg wipe-right 1600", '"Blue"', "bg grey.svg cut", '"Late"'];
  const arrival = Promise.withResolvers<void>();
  const prepare = (page: Page) => page.route(/grey/, (route) => arrival.promise.then(() => route.continue()));
  await using game = await openStage(browser, [...lines, "bg bad.png cut", "show a figure.svg 50 cut", '"Bad"'], {
    ...STILL,
    prepare,
    files: { "public/bad.png": "no picture" },
  });
  const { page } = game;
  await begin(page);
  await page.clock.fastForward(800);
  await expectColours(page, "reduced", ...everywhere(PURPLE));
  await page.keyboard.press("Space");
  await expectLine(page, "Blue");
  await expectColours(page, "hurried", ...everywhere(BLUE));
  await page.keyboard.press("Space");
  await expectLine(page, "Late");
  await expectColours(page, "waiting", ...everywhere(BLUE));
  arrival.resolve();
  await page.locator(".stage img[src*=grey]").waitFor();
  await page.keyboard.press("Space");
  await page.locator("[data-actor=a]").waitFor();
  await button(page, "Back").click();
  await page.locator("[data-actor=a]").waitFor({ state: "detached" });
  await expectColours(page, "rolled back", [25, 50, [51, 51, 51]]);
});
