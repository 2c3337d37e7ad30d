import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../support/browser.ts";
import { expectAccessible, expectLine, next, PICTURE, startGame, STILL, story } from "../player/support.ts";
import { boxOf, LIFE_SIZE, SCREENS } from "./support.ts";

const browser = useBrowser();

const layerIds = (page: Page): Promise<string[]> =>
  page.locator(".viewport-layer").evaluateAll((layers) => layers.map(({ id }) => id.replace("viewport-layer-", "")));

/** The left, top and opacity of the old and of the new screen, some way into a transition. */
async function frameAt(page: Page, name: string, ms: number): Promise<number[][]> {
  await page.locator(`.narrat-transition-${name}-enter-active`).waitFor({ state: "attached" });
  return await page.locator(".viewport-layer").evaluateAll((layers, time) =>
    layers.map((layer) => {
      for (const animation of layer.getAnimations()) {
        animation.effect!.updateTiming({ easing: "linear" });
        animation.currentTime = time;
      }
      const { x, y } = layer.getBoundingClientRect();
      return [x, y, Number(getComputedStyle(layer).opacity) * 100].map((value) => Math.round(value) || 0);
    }), ms);
}

Deno.test("each transition, a theme's own and a delayed one are half done at half their time", async () => {
  const halfway = {
    "fade 600000": [[0, 0, 50], [0, 0, 50]],
    "slide-right 600000": [[440, 0, 100], [-440, 0, 100]],
    "slide-top 600000": [[0, -360, 100], [0, 360, 100]],
    "slide-bottom 600000": [[0, 360, 100], [0, -360, 100]],
    "drift": [[0, 0, 100], [50, 0, 100]],
    "fade 600000 300000": [[0, 0, 50], [0, 0, 0]],
  };
  const options = Object.keys(halfway).flatMap((how) => [`  "${how}":`, `    set_screen b 0 ${how}`]);
  await using game = await browser.open(
    story(["choice:", '  "Which?"', ...options, "set_screen default", "jump main"], {
      ...SCREENS,
      "config/common.yaml": "dialogPanel: {animateText: false}\ntransitions: {drift: {duration: 600000}}",
      "css/main.css": ".narrat-transition-drift-enter-from { transform: translateX(100px) }",
    }),
    LIFE_SIZE,
  );
  const { page } = game;
  const fetched = page.waitForEvent("requestfinished", (request) => /\/b\.\w+\.svg/.test(request.url()));
  await startGame(page, "Which?");
  await fetched;
  for (const [how, frame] of Object.entries(halfway)) {
    await page.locator("button.dialog-choice").getByText(how, { exact: true }).click();
    assert.deepEqual(await frameAt(page, how.split(" ")[0], 300_000), frame, how);
    await page.keyboard.press("s");
    await page.locator("button.dialog-choice").first().waitFor();
  }
});

Deno.test("layers stack by number, can be empty, and a screen that is already there needs no transition", async () => {
  const script = [
    ...["set_screen c 7", "set_screen b 2", "set_screen @empty 3", "set_screen b 2 fade 600000", '"Four."'],
    ...["empty_layer 2 fade 20", "empty_layer 9 fade 600000", '"Three."'],
  ];
  await using game = await browser.open(story(script, SCREENS), STILL);
  await startGame(game.page, "Four.");
  assert.deepEqual(await layerIds(game.page), ["default", "b", "@empty", "c"]);
  assert.equal(await game.page.locator(".viewport-layer-background").count(), 3);
  await next(game.page, "Three.");
  assert.deepEqual(await layerIds(game.page), ["default", "@empty", "c"]);
});

Deno.test("the old screen stays until a slow picture is there, and the story does not wait for it", async () => {
  const held = Promise.withResolvers<void>();
  const prepare = (page: Page) => page.route(/\/b\.\w+\.svg/, (route) => held.promise.then(() => route.continue()));
  const script = ['"One."', "set_screen b 0 fade 600000", "choice:", '  "Two."', '  "Again":', "    jump main"];
  await using game = await browser.open(story(script, SCREENS), { ...LIFE_SIZE, prepare });
  const { page } = game;
  await startGame(page, "One.");
  await page.keyboard.press("s");
  await expectLine(page, "Two.");
  assert.deepEqual(await layerIds(page), ["default"]);
  held.resolve();
  assert.deepEqual(await frameAt(page, "fade", 300_000), [[0, 0, 50], [0, 0, 50]]);
  assert.deepEqual(await layerIds(page), ["default", "b"]);
});

Deno.test("coming pictures and listed files are fetched once the first line is shown, and no others", async () => {
  const names = ["happy", "asks", "never", "sprite", "listed", "keyed"];
  await using game = await browser.open({
    ...SCREENS,
    ...Object.fromEntries(names.map((name) => [`public/${name}.svg`, PICTURE])),
    "public/clip.webm": "video",
    "scripts/main.narrat": [
      'main:\n  "One."\n  talk ada happy "Two."\n  jump later',
      "later:\n  set_screen b\n  var s (create_sprite sprite.svg 0 0)",
      '  choice:\n    talk ada asks "Well?"\n    "Yes":\n      "Good."',
    ].join("\n"),
    "config/common.yaml": "images: {key: keyed.svg}",
    "config/characters.yaml": "characters: {ada: {sprites: {happy: happy.svg, asks: asks.svg, never: never.svg}}}",
    "config/preload.yaml": "images: {assets: {one: listed.svg}}\nvideo: {assets: {two: clip.webm}}",
  }, STILL);
  const { page } = game;
  const fetched = (): string[] =>
    [...new Set(game.requests.flatMap(({ path }) => path.match(/^assets\/(\w+)/)?.[1] ?? []))].sort();
  await page.waitForLoadState("networkidle");
  assert.deepEqual(fetched(), ["a"]);
  const last = page.waitForResponse(/clip/);
  await startGame(page, "One.");
  await last;
  await page.waitForFunction(() =>
    performance.getEntriesByType("resource").filter(({ name }) => /keyed|listed/.test(name)).length > 1
  );
  assert.deepEqual(fetched(), ["a", "asks", "b", "clip", "happy", "keyed", "listed", "sprite"]);
});

/** A short film, made by the browser. */
async function film(): Promise<Uint8Array> {
  await using page = await (await browser.launch()).newPage();
  return Uint8Array.from(
    await page.evaluate(async () => {
      const canvas = document.createElement("canvas");
      const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: "video/webm" });
      const parts: Blob[] = [];
      recorder.ondataavailable = ({ data }) => data.size && parts.push(data);
      recorder.start(100);
      while (parts.length < 4) {
        canvas.getContext("2d")!.fillRect(0, 0, 9, 9);
        await new Promise(requestAnimationFrame);
      }
      await new Promise((stopped) => Object.assign(recorder, { onstop: stopped }).stop());
      return [...new Uint8Array(await new Blob(parts).arrayBuffer())];
    }),
  );
}

Deno.test("a video background and a video portrait play with their options, and rest with reduced motion", async () => {
  await using game = await browser.open(
    story(['talk ada live "One."', 'talk ada held "Two."', 'talk ada live "Three."'], {
      "public/film.webm": await film(),
      "config/common.yaml": "dialogPanel: {animateText: false}",
      "config/screens.yaml": "screens: {default: {background: film.webm, video: {muted: true}}}",
      "config/characters.yaml":
        "characters: {ada: {sprites: {live: {video: film.webm}, held: {video: film.webm, autoplay: false, loop: false}}}}",
    }),
  );
  const { page } = game;
  const states = (): Promise<boolean[][]> =>
    page.locator("video").evaluateAll((all: HTMLVideoElement[]) => all.map((one) => [one.paused, one.muted, one.loop]));
  await startGame(page, "One.");
  await page.waitForFunction(() => [...document.querySelectorAll("video")].every(({ played }) => played.length));
  assert.deepEqual(await states(), [[false, true, true], [false, false, true]]);
  await expectAccessible(page);
  await next(page, "Two.");
  assert.deepEqual((await states())[1], [true, false, false]);
  await page.emulateMedia(STILL);
  await next(page, "Three.");
  assert.deepEqual((await states())[1], [true, false, true]);
});

Deno.test("the panel lies beside the picture without overlayMode, and under it below the threshold", async () => {
  const common = "dialogPanel: {overlayMode: false}\nlayout: {verticalLayoutThreshold: 1000}";
  await using game = await browser.open(story(['"One."'], { ...SCREENS, "config/common.yaml": common }), STILL);
  const { page } = game;
  await startGame(page, "One.");
  const [left, , width] = await boxOf(page, ".viewport-layer");
  assert.ok(left + width <= (await boxOf(page, ".dialog"))[0]);
  await page.setViewportSize({ width: 990, height: 720 });
  await page.locator("[data-layout=vertical]").waitFor();
  const [, top, , height] = await boxOf(page, ".viewport-layer");
  assert.ok(top + height <= (await boxOf(page, ".dialog"))[1]);
});
