import assert from "node:assert/strict";
import { useBrowser } from "../support/browser.ts";
import { expectLevel, listen, tone } from "./audio_support.ts";
import { button, expectAccessible, startGame, STILL, story } from "./player/support.ts";

const browser = useBrowser();

Deno.test("a page without a game plays its own music, can be muted, and shares its volumes with the game", async () => {
  const files = story(["play music calm", '"Calm."'], {
    "public/tone.wav": tone(),
    "config/audio.yaml": `
      files: {calm: {src: tone.wav, loop: true, volume: 0.8}, theme: {src: tone.wav, loop: true, volume: 0.4}}
      options: {musicFadeInTime: 0.05, musicFadeInDelay: 0, musicFadeOutTime: 0.05}`,
    "credits.md": "---\ntitle: Credits\nmusic: theme\nvolume: 0.5\n---\n# Credits\n",
  });
  await using site = await browser.open(files, { ...STILL, prepare: listen, path: "credits/" });
  const { page } = site;
  const mute = button(page, "Mute");
  await mute.waitFor();
  await page.mouse.click(1, 1);
  await expectLevel(page, 0.2);
  await expectAccessible(page);
  await mute.click();
  await expectLevel(page, 0);
  await page.reload();
  await mute.waitFor();
  assert.equal(await mute.getAttribute("aria-pressed"), "true");
  await mute.click();
  await expectLevel(page, 0.2);

  await page.goto(site.url);
  await startGame(page, "Calm.");
  await expectLevel(page, 0.8);
  await button(page, "Settings").click();
  await page.getByLabel("Music").fill("0.5");
  await expectLevel(page, 0.4);
  await page.goto(`${site.url}credits/`);
  await mute.waitFor();
  await page.mouse.click(1, 1);
  await expectLevel(page, 0.1);
});
