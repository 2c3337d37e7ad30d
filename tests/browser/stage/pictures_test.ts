import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { decode } from "../../support/pictures.ts";
import { button, next } from "../player/support.ts";
import { begin, BLUE, expectColours, GREEN, openStage, RED } from "./pixels.ts";

const browser = useBrowser();
const WHITE = [255, 255, 255];

/** Sets the browser's own animations to a share of their time, once there is one. */
async function seek(page: Page, share: number) {
  const animations =
    'document.querySelector(".stage").getAnimations({ subtree: true }).filter((one) => !one.transitionProperty)';
  while (!await page.evaluate(`${animations}.length`));
  await page.evaluate(`${animations}.forEach((one) => {
    one.pause();
    one.currentTime = one.effect.getTiming().duration * ${share};
  })`);
}

Deno.test("characters come, move, flip, are lit and go; the camera and overlays move; then all is still", async () => {
  await using game = await openStage(browser, [
    "bg red.svg cut",
    '"Empty"',
    "show a figure.svg 20 fade 1600",
    '"Shown"',
    "move a 80 60000 linear",
    '"Moved"',
    "flip a 0",
    'light "#808080" 1 0',
    "bg split.svg cut",
    "bg_move 25 50 2 0 60000",
    '"Lit"',
    "overlay blink 60000",
    '"Blinked"',
    "bg_distort ripple 0",
    "shake_start 3 0",
    '"Shaking"',
    "bg_distort none 0",
    "shake_stop 0",
    "hide a wipe-down 1600",
    '"Gone"',
  ]);
  const { page } = game;
  await begin(page);
  await page.clock.fastForward(800);
  await expectColours(page, "coming", [15, 75, [128, 128, 0]], [15, 45, RED]);
  await next(page, "Shown");
  await page.keyboard.press("Space");
  await seek(page, 0.5);
  await expectColours(page, "moving", [15, 75, RED], [45, 75, GREEN], [55, 75, WHITE]);
  await next(page, "Moved");
  await page.keyboard.press("Space");
  await seek(page, 0);
  await expectColours(page, "lit", [75, 75, [128, 128, 128]], [85, 75, [0, 128, 0]], [90, 20, BLUE]);
  await next(page, "Lit");
  await expectColours(page, "zoomed", [90, 20, RED]);

  await button(page, "Save").click();
  await page.getByRole("button", { name: /save here/i }).first().click();
  await page.locator("dialog").waitFor({ state: "detached" });
  await button(page, "Save").click();
  const source = (await page.locator("dialog img").first().getAttribute("src"))!;
  const { width, height, data } = await decode(Uint8Array.fromBase64(source.split(",")[1]));
  const at = 4 * (Math.floor(height * 0.75) * width + Math.floor(width * 0.85));
  assert.deepEqual([...data.subarray(at, at + 3)].map((channel) => Math.round(channel / 128)), [0, 1, 0]);
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  await page.evaluate("document.activeElement.blur()");

  await page.keyboard.press("Space");
  await seek(page, 0.75);
  await expectColours(page, "second cell", [5, 5, BLUE], [85, 75, BLUE]);
  await next(page, "Blinked");
  await next(page, "Shaking");
  await page.locator(".stage-scenery[style*=filter]").waitFor();
  await page.clock.runFor(32);
  assert.match((await page.locator(".viewport").getAttribute("style"))!, /translate/);
  await begin(page);
  await page.clock.fastForward(800);
  await expectColours(page, "going", [85, 55, RED], [85, 95, [0, 128, 0]]);
  await page.clock.fastForward(800);
  await page.locator("[data-actor]").waitFor({ state: "detached" });
  await page.evaluate("globalThis.frames = 0; requestAnimationFrame = () => ++globalThis.frames");
  await page.clock.runFor(200);
  assert.equal(await page.evaluate("globalThis.frames"), 0);
  assert.equal(await page.locator(".viewport").getAttribute("style"), "");
});

Deno.test("upright, the camera reaches both ends of a wide picture and never passes them", async () => {
  const lines = ["text_mode adv", "bg split.svg cut", "bg_move 5 -20 1.6 0 0", '"Left"', "bg_move 120 90 1 0 0"];
  await using game = await openStage(browser, [...lines, '"Right"', "bg split.svg slide.frag 1600"], {
    viewport: { width: 240, height: 640 },
  });
  const { page } = game;
  await expectColours(page, "left", [1, 1, RED], [1, 60, RED], [98, 60, RED]);
  await next(page, "Right");
  await expectColours(page, "right", [1, 60, BLUE], [98, 60, BLUE], [98, 20, BLUE]);
  await begin(page);
  await page.clock.fastForward(800);
  await expectColours(page, "in a shader", [1, 20, BLUE], [1, 60, BLUE]);
});

Deno.test("over a map, the stage takes the map's room, and those who listen are dimmed", async () => {
  const files = {
    "maps/a.map.yaml": "player: { sprite: 0, position: [0, 0] }\nmap: |\n  ..\n  ..",
    "config/characters.yaml": "characters: { a: { name: A }, b: { name: B } }",
  };
  const lines = ["enter_map a", "show a figure.svg 25,45 cut", "show b figure.svg 75,45 cut", 'talk a idle "Hello"'];
  await using game = await openStage(browser, lines, { files, reducedMotion: "reduce" });
  const { page } = game;
  assert.deepEqual(await page.locator(".stage").boundingBox(), await page.locator("canvas.world").boundingBox());
  await expectColours(page, "speaking", [30, 35, WHITE], [80, 35, [178, 178, 178]]);
});

Deno.test("a screen's buttons work over the stage, where one hops and leaves, and a normal map shifts", async () => {
  const files = {
    "config/screens.yaml": "screens: { default: { background: '@empty', buttons: [door] } }",
    "config/buttons.yaml":
      "buttons: { door: { enabled: true, text: Door, action: door, position: { left: 0, top: 0 } } }",
    "config/stage.yaml": "distortions: { lean: { normalMap: red.svg, strength: 0.1, speed: 0 } }",
    "scripts/door.narrat": `door:
  gesture a hop 60000
  "Hopped"
  leave a 60000
  bg_distort lean 0
  "Left"`,
  };
  await using game = await openStage(browser, ["bg split.svg cut", "show a figure.svg 80 cut"], { files });
  const { page } = game;
  await expectColours(page, "standing", [75, 47, BLUE], [75, 98, GREEN], [45, 80, RED]);
  await button(page, "Door").click();
  await seek(page, 0.5);
  await expectColours(page, "hopping", [75, 47, GREEN], [75, 98, BLUE]);
  await page.evaluate("document.activeElement.blur()");
  await next(page, "Hopped");
  await page.keyboard.press("Space");
  await seek(page, 0);
  await expectColours(page, "leaving", [75, 75, GREEN]);
  await next(page, "Left");
  await page.locator(".stage-scenery[style*=filter]").waitFor();
  await expectColours(page, "shifted", [75, 75, BLUE], [45, 80, BLUE], [25, 80, RED]);
});
