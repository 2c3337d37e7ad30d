import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import type { Page } from "playwright-core";
import { useBrowser } from "../support/browser.ts";
import { button, expectLine, next, startGame, STILL, story } from "./player_support.ts";

const browser = useBrowser();

/** Four seconds of a sine wave at full scale, as a WAV file. */
function tone(): Uint8Array {
  const rate = 16_000;
  const samples = Int16Array.from({ length: 4 * rate }, (_, index) => 32_767 * Math.sin(index * 2 * Math.PI / 80));
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  const numbers = {
    4: 36 + samples.byteLength,
    16: 16,
    20: 0x10001,
    24: rate,
    28: rate * 2,
    32: 0x100002,
    40: samples.byteLength,
  };
  for (const [offset, value] of Object.entries(numbers)) header.writeUInt32LE(value, Number(offset));
  return Buffer.concat([header, new Uint8Array(samples.buffer)]);
}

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

async function expectLevel(page: Page, level: number): Promise<void> {
  await page.waitForFunction(`Math.abs(peak() - ${level}) < 0.005`);
}

const FILES = {
  "public/tone.wav": tone(),
  "public/noise.wav": "not a sound",
  "config/audio.yaml": `
    files:
      calm: {src: tone.wav, loop: true, volume: 0.8}
      theme: {src: tone.wav, loop: true, volume: 0.2}
      hum: {src: tone.wav, loop: true, volume: 0.6}
      broken: {src: noise.wav}
      absent: {src: gone.wav}
    options: {volume: 0.5, defaultMusic: theme, musicFadeInTime: 0.05, musicFadeInDelay: 0.05, musicFadeOutTime: 0.05}
    audioTriggers: {onPlayerAnswered: broken, onPressStart: absent}`,
};

Deno.test("music follows the script and a loaded save, at master times channel times file", async () => {
  const script = [
    '"Theme."',
    "play music calm",
    '"Calm."',
    "pause music",
    '"Paused."',
    "resume music",
    '"Back."',
    "stop music",
    '"Over."',
  ];
  await using game = await browser.open(story(script, FILES), { ...STILL, prepare: listen });
  const { page } = game;
  await button(page, "Settings").and(page.locator(":enabled")).waitFor();
  assert.deepEqual(game.requests.filter(({ path }) => path.endsWith(".wav")), []);
  await startGame(page, "Theme.");
  await expectLevel(page, 0.1);
  await next(page, "Calm.");
  await expectLevel(page, 0.4);
  await button(page, "Settings").click();
  await page.getByLabel("Music").fill("0.5");
  await expectLevel(page, 0.2);
  await button(page, "Close").click();
  await next(page, "Paused.");
  await expectLevel(page, 0);
  await next(page, "Back.");
  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, "Back.");
  await expectLevel(page, 0.2);
  await next(page, "Over.");
  await expectLevel(page, 0);
});

Deno.test("sounds play and stop, and missing or undecodable files pass in silence", async () => {
  const script = ["play music broken", "play ambient absent", "play sound hum", '"Hum."', "stop sound", '"Quiet."'];
  await using game = await browser.open(story(script, FILES), { ...STILL, prepare: listen });
  await startGame(game.page, "Hum.");
  await expectLevel(game.page, 0.3);
  await next(game.page, "Quiet.");
  await expectLevel(game.page, 0);
});

Deno.test("a sound pauses and resumes", async () => {
  const script = ["stop music", "play sound hum", '"Hum."', "pause sound hum", '"Paused."', "resume sound", '"Back."'];
  await using game = await browser.open(story(script, FILES), { ...STILL, prepare: listen });
  await startGame(game.page, "Hum.");
  await expectLevel(game.page, 0.3);
  await next(game.page, "Paused.");
  await expectLevel(game.page, 0);
  await next(game.page, "Back.");
  await expectLevel(game.page, 0.3);
});

Deno.test("a character's line has its own sound, and each letter that has one adds it", async () => {
  await using game = await browser.open(
    story(['talk ada idle "Hm."', 'talk ada idle "Oh Z."'], {
      "public/tone.wav": tone(),
      "config/characters.yaml": "characters: {ada: {name: Ada}}",
      "config/audio.yaml": `
        files: {blip: {src: tone.wav, volume: 0.1}, chime: {src: tone.wav, volume: 0.2}, key-z: {src: tone.wav}}
        dialogAudio:
          defaultAudio: {soundOnNewLine: blip, soundPerLetter: {prefix: key-, volume: 0.9}}
          characterAudio: {ada: {soundOnNewLine: chime}}`,
    }),
    { prepare: listen },
  );
  const { page } = game;
  await startGame(page, "Hm.");
  await expectLevel(page, 0.2);
  await page.locator(".dialog:not(.typing)").waitFor();
  await next(page, "Oh Z.");
  await page.waitForFunction("peak() > 0.45");
});
