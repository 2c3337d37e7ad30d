/** Small themes that are written for narrat's page. The numbers are those of a page of 1280 by 720. */
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { GARDEN } from "../../build/maps/ascii/games.ts";
import { useBrowser } from "../../support/browser.ts";
import type { Files } from "../../support/files.ts";
import { decode } from "../../support/pictures.ts";
import { button, expectAccessible, expectLine, newestLine, next, startGame, STILL, stored } from "./support.ts";

const browser = useBrowser();

const DESKTOP = { ...STILL, viewport: { width: 1280, height: 720 } };
const PHONE = { ...STILL, viewport: { width: 390, height: 844 }, hasTouch: true };
const RED = [255, 0, 0], GREEN = [0, 255, 0], BLUE = [0, 0, 255], WHITE = [255, 255, 255], BLACK = [0, 0, 0];

const svg = (width: number, height: number, body: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body}</svg>`;

const SCRIPT = `main:
  talk ada idle "Hello there."
  talk ada idle "Still me."
  choice:
    "Which way?"
    "Left":
      "You go left."
    "Right":
      "You go right."
`;

function themed(css: string, version = "4.1.0", files: Files = {}): Files {
  return {
    "package.json": JSON.stringify({ dependencies: { narrat: `^${version}` } }),
    "src/scripts/main.narrat": SCRIPT,
    "src/css/main.css": css,
    "src/config/common.yaml": `gameTitle: Lantern
layout: { backgrounds: { width: 1280, height: 720 }, portraits: { width: 100, height: 100 } }
dialogPanel: { overlayMode: true, width: 400, height: 600, rightOffset: 40, bottomOffset: 20 }
hudStats: { oil: { name: Oil, startingValue: 3 } }`,
    "src/config/screens.yaml": "screens: { default: { background: room.svg } }",
    "src/config/characters.yaml": "characters: { ada: { name: Ada, sprites: { idle: ada.svg } } }",
    // A blue square that is larger than the screen, with a red corner.
    "public/room.svg": svg(
      1600,
      1600,
      '<path d="M0 0h1600v1600H0z" fill="#00f"/><path d="M0 0h200v200H0z" fill="red"/>',
    ),
    "public/ada.svg": svg(100, 100, '<circle cx="50" cy="50" r="25" fill="#0f0"/>'),
    ...files,
  };
}

async function expectColours(page: Page, ...points: [x: number, y: number, colour: number[]][]) {
  const { width, data } = await decode(await page.screenshot());
  for (const [x, y, colour] of points) {
    const at = 4 * (Math.floor(y) * width + Math.floor(x));
    const found = [...data.subarray(at, at + 3)];
    assert.ok(
      found.every((value, index) => Math.abs(value - colour[index]) <= 12),
      `${found} at ${x}, ${y} is not ${colour}`,
    );
  }
}

async function boxOf(page: Page, selector: string) {
  const { x, y, width, height } = (await page.locator(selector).boundingBox())!;
  return [x, y, width, height].map(Math.round);
}

/** The text is inside the window, and many of its pixels change strongly when it is taken away. */
async function expectReadable(page: Page, text = newestLine(page)) {
  const clip = (await text.boundingBox())!;
  const window = page.viewportSize()!;
  assert.ok(clip.x >= 0 && clip.y >= 0 && clip.x + clip.width <= window.width && clip.y + clip.height <= window.height);
  const shown = await decode(await page.screenshot({ clip }));
  await text.evaluate((line) => line.style.visibility = "hidden");
  const hidden = await decode(await page.screenshot({ clip }));
  await text.evaluate((line) => line.style.visibility = "");
  const changed = shown.data.filter((value, index) => Math.abs(value - hidden.data[index]) > 100).length;
  assert.ok(changed > 100, `Only ${changed} values show the text.`);
}

Deno.test("the parts of a narrat game lie where its config puts them, and scale with the window", async () => {
  await using game = await browser.open(themed(""), DESKTOP);
  const { page } = game;
  await expectAccessible(page);
  await startGame(page, "Hello there.");
  await expectReadable(page);
  await expectAccessible(page);
  assert.deepEqual(await boxOf(page, ".dialog"), [840, 100, 400, 600]);
  assert.deepEqual(await boxOf(page, ".dialog-picture"), [750, 420, 100, 100]);
  const [left, top, width] = await boxOf(page, ".hud");
  assert.deepEqual([Math.round((left + width) / 10), top], [84, 0]);
  await page.setViewportSize({ width: 960, height: 740 });
  await page.waitForFunction(() => document.querySelector(".dialog")!.getBoundingClientRect().width === 300);
  assert.deepEqual(await boxOf(page, ".dialog"), [630, 175, 300, 450]);
});

Deno.test("a panel beside the screen widens the page, and takes typed answers", async () => {
  const files = {
    "src/config/common.yaml":
      "layout: { backgrounds: { width: 880, height: 720 } }\ndialogPanel: { overlayMode: false, width: 400, height: 720 }",
    "src/scripts/main.narrat": 'main:\n  set data.name (text_field "Who?")\n  "Hello, %{$data.name}."\n',
  };
  await using game = await browser.open(themed("", "4.1.0", files), DESKTOP);
  const { page } = game;
  await startGame(page, "Who?");
  assert.deepEqual(await boxOf(page, ".viewport"), [0, 0, 880, 720]);
  assert.deepEqual(await boxOf(page, ".dialog"), [880, 0, 400, 720]);
  await page.keyboard.type("Bo");
  await button(page, "Submit").click();
  await expectLine(page, "Hello, Bo.");
  await expectReadable(page);
});

Deno.test("answers are in the newest box, and a name is shown once for a run of lines", async () => {
  await using game = await browser.open(themed(""), DESKTOP);
  const { page } = game;
  await startGame(page, "Hello there.");
  await page.locator(".dialog-box-new > .dialog-content .buttons-container > .interact-button").click();
  await expectLine(page, "Still me.");
  assert.equal(await page.locator(".dialog-title").count(), 1);
  await next(page, "Which way?");
  await expectAccessible(page);
  await page.keyboard.press("ArrowUp");
  assert.match(await page.locator(".dialog-box-new.has-choices .dialog-choice:focus").innerText(), /Right/);
  await page.keyboard.press("Enter");
  await expectLine(page, "You go right.");
  await page.keyboard.press("Space");
  await button(page, "Main menu").click();
  await button(page, "New game").waitFor();
});

Deno.test("the title is the theme's, also before any script has run", async () => {
  const css = "#game-holder { display: flex; align-items: center; justify-content: center }" +
    "#scene-start-menu { background: #0f0 } #game-menu { background: none !important }";
  const prepare = (page: Page) => page.route("**/main.js", (route) => route.abort());
  await using game = await browser.open(themed(css), { viewport: { width: 960, height: 740 }, prepare });
  await expectColours(game.page, [10, 110, GREEN], [950, 630, GREEN], [10, 90, BLACK]);
});

Deno.test("a theme's rule loses where narrat's own is stronger, and wins when it is important", async () => {
  const css = ".dialog { width: 10px; height: 300px !important } div { position: static; padding: 0 }" +
    "#game-menu { background-color: red }";
  await using game = await browser.open(themed(css), DESKTOP);
  await expectColours(game.page, [20, 20, BLACK]);
  await startGame(game.page, "Hello there.");
  assert.deepEqual(await boxOf(game.page, ".dialog"), [840, 400, 400, 300]);
});

Deno.test("a box that a theme fixes in place lies on the page, and is not cut off by the panel", async () => {
  const css = ".dialog-box { position: fixed; left: 10%; top: 50%; width: 30%; margin: 0; background: #000 }";
  await using game = await browser.open(themed(css), DESKTOP);
  await startGame(game.page, "Hello there.");
  assert.deepEqual((await boxOf(game.page, ".dialog-box")).slice(0, 3), [128, 360, 384]);
  await expectReadable(game.page);
});

for (const [version, colour] of [["2.7.2", GREEN], ["3.3.1", GREEN], ["3.16.2", RED], ["4.1.0", RED]] as const) {
  Deno.test(`variables on #app count as they do in narrat ${version}`, async () => {
    const css = "#narrat-app { --mark: #f00 } #app { --mark: #0f0 } .dialog { background: var(--mark) }";
    await using game = await browser.open(themed(css, version), DESKTOP);
    await startGame(game.page, "Hello there.");
    await expectColours(game.page, [1000, 200, colour]);
  });
}

Deno.test("before narrat 3.9.5 a theme sets its variables on :root", async () => {
  await using game = await browser.open(themed(":root { --dialog-box-bg: #0f0 }", "3.5.0"), DESKTOP);
  await startGame(game.page, "Hello there.");
  await expectColours(game.page, [1000, 200, GREEN]);
});

Deno.test("a background has its own size from the corner, in a save's picture too", async () => {
  await using game = await browser.open(themed(""), DESKTOP);
  await startGame(game.page, "Hello there.");
  await expectColours(game.page, [190, 190, RED], [210, 190, BLUE], [190, 210, BLUE]);
  await button(game.page, "Settings").click();
  await button(game.page, "Save").click();
  await game.page.locator("dialog .modal-body button").first().click();
  await game.page.waitForFunction(() => Object.values(localStorage).join().includes("data:image"));
  const picture = Object.values(await stored(game.page)).join().match(/data:image[^"\\]+/)![0];
  const corner = await game.page.evaluate(async (src) => {
    const pen = document.createElement("canvas").getContext("2d")!;
    pen.drawImage(await createImageBitmap(await (await fetch(src)).blob()), 0, 0);
    return [...pen.getImageData(8, 8, 1, 1).data];
  }, picture);
  assert.ok(corner[0] > 200 && corner[2] < 60, `The corner is ${corner}.`);
});

Deno.test("narrat's page has Save and Load in the settings, and a phone has them in the toolbar", async () => {
  await using game = await browser.open(themed(""), DESKTOP);
  const { page } = game;
  const toolbar = () => page.locator(".menu-container button").evaluateAll((all) => all.map(({ id }) => id));
  await startGame(page, "Hello there.");
  assert.deepEqual(await toolbar(), ["system-menu-button"]);
  await button(page, "Settings").click();
  await page.locator("dialog .save-button").click();
  await page.locator("dialog .modal-body button").first().click();
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  await next(page, "Still me.");
  await button(page, "Settings").click();
  await button(page, "Load").click();
  await page.locator("dialog .save-slot", { hasText: "Hello there." }).waitFor();
  await page.keyboard.press("Escape");
  await page.setViewportSize(PHONE.viewport);
  await page.locator("#save-game-menu-button").waitFor();
  assert.deepEqual(await toolbar(), ["save-game-menu-button", "load-game-menu-button", "system-menu-button"]);
});

Deno.test("a Save button that menuButtons names stays in the toolbar of narrat's page", async () => {
  const files = themed("");
  files["src/config/common.yaml"] += "\nmenuButtons: { save-game: { text: Keep, cssClass: keep } }";
  await using game = await browser.open(files, DESKTOP);
  await startGame(game.page, "Hello there.");
  await game.page.locator(".menu-container .keep").click();
  await game.page.locator("dialog .save-slot").first().waitFor();
});

Deno.test("a background covers its screen in narrat 2, and where a theme says so", async () => {
  const stretches = ".viewport-layer-background { background-size: 100% 100% }";
  await using stretched = await browser.open(themed(stretches), DESKTOP);
  await startGame(stretched.page, "Hello there.");
  await expectColours(stretched.page, [150, 80, RED], [150, 100, BLUE]);
  await using old = await browser.open(themed("", "2.7.2"), DESKTOP);
  await startGame(old.page, "Hello there.");
  await expectColours(old.page, [20, 20, BLUE]);
});

const STANDING = ".dialog-picture { border: none; background: none; right: 900px !important; bottom: 0 !important }";

for (const [name, device] of [["a desktop", DESKTOP], ["a phone", PHONE]] as const) {
  Deno.test(`a transparent portrait shows without a frame on ${name}`, async () => {
    await using game = await browser.open(themed(STANDING), device);
    await startGame(game.page, "Hello there.");
    await game.page.locator(".picture").evaluate((picture: HTMLImageElement) => picture.decode());
    const [x, y, width, height] = await boxOf(game.page, ".dialog-picture");
    await expectColours(game.page, [x + width / 2, y + height / 2, GREEN], [x + width / 2, y, BLUE], [
      x + 8,
      y + 8,
      BLUE,
    ]);
  });
}

Deno.test("a phone keeps our layout and the theme's colours, whatever the theme moves", async () => {
  const css = `.dialog { width: 1200px !important; left: 600px !important; padding: 300px; background: #fff }
    .dialog-box { position: fixed; top: 900px !important; color: #000 } .dialog-text { font-size: 70px }
    #game-header { top: 900px !important; left: 800px !important } #game-menu { background: #0f0 !important }`;
  await using game = await browser.open(themed(css), PHONE);
  await expectColours(game.page, [10, 10, GREEN]);
  await startGame(game.page, "Hello there.");
  await expectReadable(game.page);
  const [x, y, width] = await boxOf(game.page, ".dialog");
  assert.ok(x >= 0 && x + width <= 390);
  await expectColours(game.page, [195, y + 40, WHITE]);
});

Deno.test("dark text that counts on the picture behind it can be read on a phone", async () => {
  await using game = await browser.open(themed("#narrat { --text-color: #111; --dialog-box-bg: none }"), PHONE);
  await startGame(game.page, "Hello there.");
  await expectReadable(game.page);
});

Deno.test("the story keeps its place when the window changes between the layouts", async () => {
  await using game = await browser.open(themed(""), DESKTOP);
  await startGame(game.page, "Hello there.");
  await game.page.setViewportSize(PHONE.viewport);
  await button(game.page, "Next").click();
  await expectLine(game.page, "Still me.");
  await game.page.setViewportSize(DESKTOP.viewport);
  await button(game.page, "Continue").click();
  await expectLine(game.page, "Which way?");
  assert.deepEqual(await boxOf(game.page, ".dialog"), [840, 100, 400, 600]);
});

for (const command of ["bg room.svg", "text_mode adv"]) {
  Deno.test(`a narrat game has our layout after "${command}"`, async () => {
    const files = { "src/scripts/main.narrat": `main:\n  ${command}\n  "Hello there."\n` };
    await using game = await browser.open(themed("", "4.1.0", files), DESKTOP);
    await startGame(game.page, "Hello there.");
    await expectReadable(game.page);
    await button(game.page, "Next").waitFor();
  });
}

for (const width of [500, 960]) {
  Deno.test(`a narrat game keeps to a box of ${width} pixels in a page`, async () => {
    const holder = `<div id="game-holder" style="width: ${width}px; height: 540px"></div>`;
    const files = { "story.md": `---\ntitle: Story\ngame: true\n---\n\n# Story\n\n${holder}\n` };
    await using game = await browser.open(themed("#app { --text-color: #0f0 }", "2.7.2", files), {
      ...DESKTOP,
      path: "story/",
    });
    await startGame(game.page, "Hello there.");
    await game.page.locator("#game-holder").scrollIntoViewIfNeeded();
    await expectReadable(game.page);
    const [x, y] = await boxOf(game.page, "#game-holder");
    const [left, top, wide, high] = await boxOf(game.page, ".dialog");
    assert.ok(left >= x && top >= y && left + wide <= x + width && top + high <= y + 540);
    if (width === 960) assert.deepEqual([left - x, wide, high], [630, 300, 450]);
    await expectAccessible(game.page);
  });
}

Deno.test("a theme's rule for buttons spares the choices, and its ::after is its own", async () => {
  const css = `button { background: #f00 } .dialog { background: #000 }
    .interact-button::after { content: ""; width: 50px; height: 20px; background: #0f0; position: fixed; left: 300px; top: 300px }`;
  await using game = await browser.open(themed(css), DESKTOP);
  await startGame(game.page, "Hello there.");
  await game.page.mouse.move(0, 0);
  await next(game.page, "Still me.");
  await expectColours(game.page, [302, 302, GREEN], [348, 318, GREEN]);
  await next(game.page, "Which way?");
  const [x, y, width] = await boxOf(game.page, ".dialog-choice:last-child");
  await expectColours(game.page, [x + width - 10, y + 10, BLACK]);
});

Deno.test("a phone shows the prompt of a choice under a theme that shows only the last box", async () => {
  await using game = await browser.open(themed(".dialog-box:not(:last-child) { display: none }"), PHONE);
  await startGame(game.page, "Hello there.");
  await next(game.page, "Still me.");
  await next(game.page, "Which way?");
  await expectReadable(game.page);
});

for (const [version, middle] of [["2.7.2", 400], ["2.10.0", 450]] as const) {
  Deno.test(`a sprite is placed as in narrat ${version}`, async () => {
    const files = { "src/scripts/main.narrat": 'main:\n  create_sprite ada.svg 400 400\n  "Hello there."\n' };
    await using game = await browser.open(themed("", version, files), DESKTOP);
    await startGame(game.page, "Hello there.");
    await game.page.waitForFunction(() => document.querySelector(".viewport-object")!.clientWidth === 100);
    await expectColours(game.page, [middle, middle, GREEN]);
  });
}

Deno.test("a map in a narrat game fills the window, as it does in our layout", async () => {
  const { "scripts/main.narrat": script, ...garden } = GARDEN;
  await using game = await browser.open({ ...garden, "src/scripts/main.narrat": script }, {
    ...DESKTOP,
  });
  await startGame(game.page, "You reach the garden.");
  await button(game.page, "Continue").click();
  await game.page.locator("canvas.world").waitFor();
  assert.deepEqual(await boxOf(game.page, ".viewport"), [0, 0, 1280, 720]);
});

Deno.test("a light theme that sets no variables has readable names and settings on a phone", async () => {
  const theme =
    ".dialog { background: #fed } .dialog-text { color: #321 } .modal-container { background: #fed; color: #321 }";
  const characters = { "src/config/characters.yaml": "characters: { ada: { name: Ada, style: { color: wheat } } }" };
  await using game = await browser.open(themed(theme, "4.1.0", characters), PHONE);
  const { page } = game;
  await startGame(page, "Hello there.");
  await expectReadable(page, page.locator(".dialog-box-new .dialog-title"));
  await button(page, "Settings").tap();
  await expectReadable(page, page.locator(".setting-slider > :not(input)").first());
});
