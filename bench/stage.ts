/** Each transition of the stage at 1920 x 1080, and a still scene. */
import type { Page } from "playwright-core";
import sharp from "sharp";
import { launchChromium } from "../tests/support/chromium.ts";
import { siteOf } from "../tests/support/site.ts";
import { stageBytes } from "./support/code_sizes.ts";
import { type Figure, sizeFigure } from "./support/figures.ts";
import { countFrames, threadClock } from "./support/frames.ts";
import { visit } from "./support/visit.ts";

const SIZE = { width: 1920, height: 1080 };
const QUARTER_FRAME_MS = 1000 / 60 / 4;
const WATCH_MS = 1500;

const TRANSITIONS = {
  crossfade: "fade",
  wipe: "wipe-right",
  shutter: "shutter-down",
  mask: "a.jpg",
  shader: "ripple.frag",
};

const SHADER = `vec4 transition(vec2 uv) {
  vec2 shift = vec2(sin(uv.y * 40.0) * 0.05 * progress * (1.0 - progress), 0.0);
  return mix(getFromColor(uv + shift), getToColor(uv + shift), progress);
}`;

const picture = (mean: number): Promise<Uint8Array> =>
  sharp({ create: { ...SIZE, channels: 3, background: "#000", noise: { type: "gaussian", mean, sigma: 20 } } })
    .jpeg().toBuffer();

export default async function stage(): Promise<Figure[]> {
  // Each transition outlasts its measurement, and a press ends it.
  const lines = Object.values(TRANSITIONS).map((name, turn) => `bg ${turn % 2 ? "a" : "b"}.jpg ${name} 20000`);
  const script = ["bg a.jpg cut", ...lines.flatMap((line) => ['"Ready."', line]), '"Still."'];
  const site = await siteOf({
    "scripts/main.narrat": `main:\n  ${script.join("\n  ")}\n`,
    "config/common.yaml": `layout: { backgrounds: ${JSON.stringify(SIZE)} }\ndialogPanel: { animateText: false }`,
    "public/a.jpg": await picture(80),
    "public/b.jpg": await picture(170),
    "public/ripple.frag": SHADER,
  });
  await using browser = await launchChromium();
  await using game = await visit(browser, site, { viewport: SIZE });
  const { page } = game;
  await page.goto(game.url);
  await page.getByRole("button", { name: "New game" }).click();
  await page.locator(".stage img").waitFor();
  const threadMs = await threadClock(page);
  const figures: Figure[] = [];
  for (const name of Object.keys(TRANSITIONS)) {
    const running = page.locator(name === "shader" ? ".stage canvas" : ".stage-layer + .stage-layer");
    await page.keyboard.press("Space");
    await running.waitFor();
    await countFrames(page, 300);
    const before = await threadMs();
    const frames = await countFrames(page, WATCH_MS);
    const value = (await threadMs() - before) / frames;
    figures.push({ name: `Main thread a frame: ${name}`, unit: "ms", value, target: { value: QUARTER_FRAME_MS } });
    await page.keyboard.press("Space");
    await running.waitFor({ state: "detached" });
  }
  figures.push({ name: "Frames of a still scene", unit: "", value: await idleWork(page), target: { value: 0 } });
  return [...figures, sizeFigure("Code of the stage, all parts", await stageBytes())];
}

/** The frames asked for in a second, and the animations of the stage that are left. */
function idleWork(page: Page): Promise<number> {
  return page.evaluate(async () => {
    let frames = 0;
    globalThis.requestAnimationFrame = () => ++frames;
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return frames + document.querySelector(".stage")!.getAnimations({ subtree: true }).length;
  });
}
