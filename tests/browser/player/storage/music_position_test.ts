import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { useBrowser } from "../../../support/browser.ts";
import { expectLevel, listen, tone } from "../../audio_support.ts";
import { button, expectLine, next, startGame, STILL, stored, story } from "../support.ts";
import { config, key } from "./support.ts";

const browser = useBrowser();

/** Gives the page `starts`, the second of the file at which each decoded or streamed track began to sound. */
async function prepare(page: Page): Promise<void> {
  await listen(page);
  await page.addInitScript(`{
    window.starts = [];
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when, offset) {
      starts.push(offset);
      return start.call(this, when, offset);
    };
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      this.onplaying = this.onseeked = () => {
        if (!this.seeking && starts.at(-1) !== this.currentTime) starts.push(this.currentTime);
      };
      return play.call(this);
    };
  }`);
}

const tale = (mode: string, file: string, seconds = 60) =>
  story([`play ${mode} calm`, '"One."', '"Two."', `play ${mode} storm`, '"Three."'], {
    ...config(),
    "public/tone.wav": tone(seconds),
    "config/audio.yaml": `
      files: {calm: {src: tone.wav, volume: 0.5, ${file}}, storm: {src: tone.wav, loop: true, volume: 0.2}}
      options: {musicFadeInTime: 0.05, musicFadeInDelay: 0, musicFadeOutTime: 0.05}`,
  });

/** Waits until the track has sounded for this many more seconds. */
async function hear(page: Page, seconds: number): Promise<void> {
  await expectLevel(page, 0.5);
  const clock = "(streams.at(-1)?.src ? streams.at(-1) : contexts[0]).currentTime";
  await page.waitForFunction(`${clock} > ${await page.evaluate<number>(clock) + seconds}`);
}

async function positionIn(page: Page, id: string): Promise<number> {
  return Object.values<number>(JSON.parse((await stored(page))[key(id)]).positions ?? {})[0];
}

/** Does something, and gives the position from which the track is then heard. */
async function resumesAt(page: Page, work: () => Promise<unknown>): Promise<number> {
  await page.evaluate("starts.length = 0");
  await work();
  await page.waitForFunction("starts.length > 0");
  await expectLevel(page, 0.5);
  return await page.evaluate("starts[0]");
}

for (const [mode, kind, html5] of [["music", "streamed", true], ["ambient", "decoded", false]] as const) {
  Deno.test(`${kind} ${mode} goes on from its position after a closed page, a load and a rollback`, async () => {
    await using game = await browser.open(tale(mode, `loop: true, html5: ${html5}`), { ...STILL, prepare });
    const { page } = game;
    await startGame(page, "One.");
    await hear(page, 1);
    await page.reload();
    const closedAt = await positionIn(page, "auto-1");
    assert.ok(await resumesAt(page, () => button(page, "Continue").click()) >= Math.max(1, closedAt) - 0.01);

    await page.keyboard.press("F6");
    await page.getByText("Game saved").waitFor();
    const savedAt = await positionIn(page, "quick");
    await hear(page, 1);
    const loadedAt = await resumesAt(page, () => page.keyboard.press("F9"));
    assert.ok(loadedAt >= savedAt - 0.01 && loadedAt < savedAt + 1, `It was saved at ${savedAt}, not ${loadedAt}.`);
    assert.equal(await positionIn(page, "auto-2"), savedAt);

    await next(page, "Two.");
    await hear(page, 0.5);
    await button(page, "Back").click();
    await expectLine(page, "One.");
    const rolledBackAt = await positionIn(page, "auto-2");
    assert.ok(rolledBackAt >= savedAt + 0.49);
    await next(page, "Two.");
    await next(page, "Three.");
    await expectLevel(page, 0.2);
    assert.ok(await resumesAt(page, () => button(page, "Back").click()) >= rolledBackAt - 0.01);
  });

  Deno.test(`${kind} ${mode} that had played to its end stays silent after a load`, async () => {
    await using game = await browser.open(tale(mode, `loop: false, html5: ${html5}`, 2), { ...STILL, prepare });
    const { page } = game;
    await startGame(page, "One.");
    await expectLevel(page, 0.5);
    await expectLevel(page, 0);
    await page.reload();
    assert.equal(await positionIn(page, "auto-1"), 2);
    await button(page, "Continue").click();
    await page.waitForFunction("streams[0]?.ended || starts.length > 0");
    assert.deepEqual(await page.evaluate("starts.filter((second) => second < 2)"), []);
  });
}

Deno.test("a hidden page notes where a loop is, and changes nothing else in the autosave", async () => {
  await using game = await browser.open(tale("music", "loop: true, html5: false", 0.5), { ...STILL, prepare });
  const { page } = game;
  const autosave = async () => ({ ...JSON.parse((await stored(page))[key("auto-1")]), positions: 0 });
  await startGame(page, "One.");
  const before = await autosave();
  await hear(page, 0.7);
  await page.evaluate(`contexts[0].onstatechange = null; contexts[0].suspend().then(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  })`);
  assert.ok(await positionIn(page, "auto-1") <= 0.5);
  assert.deepEqual(await autosave(), before);
});
