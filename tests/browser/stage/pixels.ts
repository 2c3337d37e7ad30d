/** A small stage of flat colours, on a clock that only the test moves. */
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import type { OpenOptions, useBrowser } from "../../support/browser.ts";
import type { Files } from "../../support/files.ts";
import { decode } from "../../support/pictures.ts";
import { button, story } from "../player/support.ts";

export const RED = [255, 0, 0], GREEN = [0, 255, 0], BLUE = [0, 0, 255], PURPLE = [128, 0, 128];

const svg = (width: number, height: number, body: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body}</svg>`;
const flat = (fill: string) => svg(200, 100, `<path d="M0 0h200v100H0z" fill="${fill}"/>`);
const halves = (width: number, height: number, left: string, right: string) =>
  svg(
    width,
    height,
    `<rect width="100%" height="100%" fill="${right}"/><rect width="50%" height="100%" fill="${left}"/>`,
  );

const FILES = {
  "public/red.svg": flat("#f00"),
  "public/blue.svg": flat("#00f"),
  "public/grey.svg": halves(200, 100, "#333", "#ccc"),
  "public/split.svg": halves(200, 100, "#f00", "#00f"),
  "public/figure.svg": halves(40, 50, "#0f0", "#fff"),
  "public/slide.frag": "vec4 transition(vec2 uv) { return uv.y < progress ? getToColor(uv) : getFromColor(uv); }",
  "public/glow.frag": "vec4 transition(vec2 uv) { return mix(getFromColor(uv), vec4(0, 1, 0, 1), progress); }",
  "public/broken.frag": "vec4 transition(",
  "config/common.yaml":
    "layout: { backgrounds: { width: 200, height: 100 } }\ndialogPanel: { mode: panel, animateText: false }",
  "config/stage.yaml": `transitions:
  backwards: { mask: grey.svg, invert: true }
  dull: { mask: grey.svg, contrast: 0.5, range: 1 }
  glow: { shader: glow.frag, bounce: true }
overlays:
  blink: { image: split.svg, columns: 2, rows: 1, fps: 2 }`,
};

export async function openStage(
  browser: ReturnType<typeof useBrowser>,
  lines: string[],
  { files, ...options }: OpenOptions & { files?: Files } = {},
) {
  const game = await browser.open(story(lines, { ...FILES, ...files }), {
    viewport: { width: 320, height: 400 },
    ...options,
    async prepare(page) {
      await page.clock.install({ time: 0 });
      await options.prepare?.(page);
    },
  });
  // The panel's shadow would fall on the stage.
  await game.page.addStyleTag({ content: "#narrat * { box-shadow: none !important }" });
  await button(game.page, "New game").click();
  await game.page.locator(".stage img").first().waitFor();
  await game.page.clock.pauseAt(3_600_000);
  return game;
}

/** Presses Space, and waits for the transition that follows to begin. */
export async function begin(page: Page) {
  await page.keyboard.press("Space");
  await page.locator(".stage-layer + .stage-layer").waitFor({ state: "attached" });
}

/** Each point is `x` and `y` in percent of the stage, and the colour expected there. */
export async function expectColours(page: Page, what: string, ...points: [number, number, number[]][]) {
  const clip = (await page.locator(".stage").boundingBox())!;
  const { width, height, data } = await decode(await page.screenshot({ clip, caret: "initial" }));
  for (const [x, y, colour] of points) {
    const at = 4 * (Math.floor(height * y / 100) * width + Math.floor(width * x / 100));
    const found = [...data.subarray(at, at + 3)];
    const isNear = found.every((channel, index) => Math.abs(channel - colour[index]) <= 12);
    assert.ok(isNear, `${what}: ${found} at ${x}, ${y} is not ${colour}`);
  }
}
