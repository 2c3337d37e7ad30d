import assert from "node:assert/strict";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { useBrowser } from "../support/browser.ts";
import { PROJECT } from "../support/files.ts";
import { renderGame } from "../support/site.ts";
import { button, expectLine, newestLine, startGame, STILL } from "./player/support.ts";

const CONTENT = join(PROJECT, "content");
const browser = useBrowser();

type Key = "ArrowUp" | "ArrowDown" | "ArrowLeft" | "ArrowRight";

/** Gives the page `peak()`: the level of the signal that reaches the speakers. */
function listen(page: Page): Promise<unknown> {
  return page.addInitScript(`{
    const connect = AudioNode.prototype.connect;
    const samples = new Float32Array(2048);
    let meter;
    AudioNode.prototype.connect = function (target) {
      if (target instanceof AudioDestinationNode) connect.call(this, meter = new AnalyserNode(this.context));
      return connect.call(this, target);
    };
    window.peak = () => (meter?.getFloatTimeDomainData(samples), Math.max(...samples));
  }`);
}

/** Passes lines until the named button can be pressed or, with no name, the script is over. Gives the lines. */
async function read(page: Page, until?: string): Promise<string> {
  const end = until ? page.getByRole("button", { name: until, disabled: false }) : page.locator(".dialog-frame.idle");
  const onward = page.locator(".interact-button");
  const lines: string[] = [];
  while (true) {
    await end.or(onward).first().waitFor();
    if (await end.isVisible()) return lines.join("\n");
    lines.push(await newestLine(page).innerText());
    await onward.click();
  }
}

async function choose(page: Page, name: string): Promise<string> {
  const lines = await read(page, name);
  await page.getByRole("button", { name }).click();
  return lines;
}

async function place(page: Page): Promise<{ x: number; y: number }> {
  const map = page.locator("canvas[data-map=village][data-x]");
  return { x: Number(await map.getAttribute("data-x")), y: Number(await map.getAttribute("data-y")) };
}

/** Walks up to a coordinate, in the map's pixels. The page itself lets go of the key, so a slow machine stops in time. */
async function walk(page: Page, key: Key, goal: number): Promise<void> {
  const axis = key === "ArrowLeft" || key === "ArrowRight" ? "x" : "y";
  const sign = key === "ArrowRight" || key === "ArrowDown" ? 1 : -1;
  await place(page);
  const arrival = await page.evaluateHandle(({ key, axis, sign, goal }) => {
    const canvas = document.querySelector("canvas")!;
    const state = { arrived: false };
    new MutationObserver((_, observer) => {
      if ((Number(canvas.dataset[axis]) - goal) * sign < 0) return;
      observer.disconnect();
      dispatchEvent(new KeyboardEvent("keyup", { code: key }));
      state.arrived = true;
    }).observe(canvas, { attributes: true });
    return state;
  }, { key, axis, sign, goal });
  await page.keyboard.down(key);
  await page.waitForFunction(({ arrived }) => arrived, arrival);
  await page.keyboard.up(key);
}

/** Walks until something speaks. */
async function bump(page: Page, key: Key): Promise<void> {
  await page.keyboard.down(key);
  await page.locator(".dialog-frame:not(.idle)").waitFor();
  await page.keyboard.up(key);
}

Deno.test("The example game builds without a warning", async () => {
  const { diagnostics } = await renderGame(CONTENT, "strict");
  assert.deepEqual(diagnostics, []);
});

Deno.test("The example game can be played, heard, reloaded and finished", async () => {
  await using game = await browser.open(CONTENT, { ...STILL, viewport: { width: 800, height: 450 }, prepare: listen });
  const { page, requests } = game;

  await startGame(page, "Once a year, the village of Mossford sets a hundred clay lanterns afloat on its pond.");
  await page.waitForFunction("peak() > 0.1");
  assert.match(await choose(page, "Did it burn down?"), /The kiln is cold/);
  assert.match(await choose(page, "Door"), /two logs at teatime/);
  await expectLine(page, "The cup, Pip. The blue one, on the shelf. Think of your fur.");
  await choose(page, "Cup");
  await choose(page, "Door");
  await place(page);
  assert.match(await read(page), /Odo, at the bridge/);

  await walk(page, "ArrowDown", 156);
  await walk(page, "ArrowRight", 282);
  await bump(page, "ArrowUp");
  await choose(page, "Caught anything?");
  const line = "Only my hat, alight! A small fire came by in a hurry.";
  await expectLine(page, line);
  const besideOdo = await place(page);

  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, line);
  assert.deepEqual(await place(page), besideOdo);
  await page.waitForFunction("peak() > 0.1");
  assert.match(await read(page), /north to the stones/);

  await walk(page, "ArrowDown", 156);
  await walk(page, "ArrowLeft", 196);
  await walk(page, "ArrowDown", 292);
  await bump(page, "ArrowLeft");
  assert.match(await read(page), /You pick the crackliest/);
  await walk(page, "ArrowRight", 188);
  await walk(page, "ArrowUp", 164);
  await walk(page, "ArrowRight", 428);
  await bump(page, "ArrowUp");
  assert.match(await choose(page, "Why did you run away?"), /glow-worm/);
  assert.match(await choose(page, "You can watch from my cup."), /three bites/);

  const ending = await read(page, "New game");
  assert.match(ending, /I promised it the best seat on the jetty\./);
  assert.match(ending, /The End$/);
  assert.deepEqual(requests.filter(({ status }) => status >= 400), []);
});
