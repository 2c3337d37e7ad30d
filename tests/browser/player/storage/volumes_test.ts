import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { newProfile } from "../../../../src/engine/new_state.ts";
import { packProfile } from "../../../../src/engine/save/mod.ts";
import { useBrowser } from "../../../support/browser.ts";
import { expectLevel, listen, tone } from "../../audio_support.ts";
import { button, startGame, STILL, stored, story } from "../support.ts";
import { config, exportText, importText, key } from "./support.ts";

const browser = useBrowser();
const OPTIONS = { ...STILL, prepare: listen, path: "play/" };
const SITE = story(["play music calm", '"Calm."'], {
  ...config(),
  "public/tone.wav": tone(),
  "config/audio.yaml": `
    files: {calm: {src: tone.wav, loop: true}}
    options: {musicFadeInTime: 0.05, musicFadeInDelay: 0, musicFadeOutTime: 0.05}`,
  "index.md": "---\ntitle: Home\nmusic: calm\n---\n# Home\n",
});

async function slider(page: Page, name: string, value?: string): Promise<string> {
  await button(page, "Settings").click();
  const input = page.getByLabel(name, { exact: true });
  if (value) await input.fill(value);
  const shown = await input.inputValue();
  await button(page, "Close").click();
  return shown;
}

Deno.test("Mute on the home page holds in the game, and so does un-muting", async () => {
  await using site = await browser.open(SITE, OPTIONS);
  const { page, url } = site;
  const pressMute = async (wasMuted: boolean) => {
    await page.goto(url);
    assert.equal(await button(page, "Mute").getAttribute("aria-pressed"), String(wasMuted));
    await button(page, "Mute").click();
    await page.goto(`${url}play/`);
    await startGame(page, "Calm.");
  };
  await slider(page, "Volume", "0.5");
  await pressMute(false);
  assert.equal(await slider(page, "Volume"), "0");
  await expectLevel(page, 0);
  await slider(page, "Music", "0.8");
  await pressMute(true);
  assert.equal(await slider(page, "Volume"), "0.5");
  await expectLevel(page, 0.4);
});

Deno.test("volumes that an earlier release kept in the profile carry over, unless the site has its own", async () => {
  const profile = packProfile({ ...newProfile(), settings: { masterVolume: 0.3, fontSize: 20 } });
  await using site = await browser.open(SITE, OPTIONS);
  const { page } = site;
  for (const [shared, expected] of [[{}, "0.3"], [{ [key("volumes")]: '{"masterVolume":0,"beforeMute":0.3}' }, "0"]]) {
    await page.goto(site.url);
    await page.evaluate((keys) => {
      localStorage.clear();
      Object.assign(localStorage, keys);
    }, { [key("profile")]: JSON.stringify(profile), ...shared });
    await page.goto(`${site.url}play/`);
    assert.equal(await slider(page, "Volume"), expected);
    await page.reload();
    assert.deepEqual([await slider(page, "Volume"), await slider(page, "Text size")], [expected, "20"]);
    assert.doesNotMatch((await stored(page))[key("profile")], /Volume/);
  }
});

Deno.test("an export carries the volumes to another browser", async () => {
  await using first = await browser.open(SITE, OPTIONS);
  await slider(first.page, "Music", "0.25");
  await first.page.reload();
  const text = await exportText(first.page);
  await using second = await browser.open(first.files, OPTIONS);
  await importText(second.page, text);
  await second.page.getByText("Imported").waitFor();
  await second.page.reload();
  await startGame(second.page, "Calm.");
  await expectLevel(second.page, 0.25);
});
