import assert from "node:assert/strict";
import { type OpenGame, useBrowser } from "../../support/browser.ts";
import { expectLevel, listen, tone } from "../audio_support.ts";
import { button, expectLine, next, startGame, STILL, story } from "./support.ts";

const browser = useBrowser();
const OPTIONS = { ...STILL, prepare: listen };
/** Long, because a slow frame types several letters and sounds only the last. */
const SNORE = "Z".repeat(60);
const FADES = "musicFadeInTime: 0.05, musicFadeInDelay: 0, musicFadeOutTime: 0.04";

const fetched = ({ requests }: OpenGame) =>
  [...new Set(requests.flatMap(({ path }) => /(\w+)\.\w+\.wav$/.exec(path)?.[1] ?? []))].sort();

Deno.test("music fades, pauses, and comes back after an interruption or a reload, at master x channel x file", async () => {
  const files = {
    "public/tone.wav": tone(),
    "public/noise.wav": "not a sound",
    "config/audio.yaml": `
      files:
        calm: {src: [gone.wav, noise.wav, tone.wav], loop: true, volume: 0.8, fadeInTime: 0.1, fadeOutTime: 0.08}
        theme: {src: tone.wav, loop: true, volume: 0.2}
      options: {volume: 0.5, defaultMusic: theme, ${FADES}}`,
  };
  const script = ['"Quiet."', "play music calm", '"Calm."', '"Still."', "pause music", '"Paused."', "resume music"];
  await using game = await browser.open(story([...script, '"Back."', "stop music", '"Over."'], files), OPTIONS);
  const { page } = game;
  await button(page, "Settings").and(page.locator(":enabled")).waitFor();
  assert.deepEqual(fetched(game), []);
  await page.mouse.click(1, 1);
  await expectLevel(page, 0.1);
  await startGame(page, "Quiet.");
  await expectLevel(page, 0);
  await next(page, "Calm.");
  await expectLevel(page, 0.4);
  assert.deepEqual(await page.evaluate("ramps"), [[0.2, 0.05], [0, 0.04], [0.8, 0.1]]);

  await next(page, "Still.");
  await button(page, "Back").click();
  await expectLine(page, "Calm.");
  assert.equal(await page.evaluate("streams.length"), 2, "A rollback starts no second stream.");
  await page.evaluate("streams[1].pause()");
  await expectLevel(page, 0);
  await page.evaluate("contexts[0].suspend().then(() => document.dispatchEvent(new Event('visibilitychange')))");
  await expectLevel(page, 0.4);

  await button(page, "Settings").click();
  await page.getByLabel("Music").fill("0.5");
  await expectLevel(page, 0.2);
  await button(page, "Close").click();
  await next(page, "Still.");
  await next(page, "Paused.");
  await expectLevel(page, 0);
  await next(page, "Back.");
  await expectLevel(page, 0.2);
  await page.reload();
  await button(page, "Continue").click();
  await expectLine(page, "Back.");
  await expectLevel(page, 0.2);
  await next(page, "Over.");
  await expectLevel(page, 0);
  assert.deepEqual(await page.evaluate("ramps.at(-1)"), [0, 0.08]);
});

Deno.test("effects are decoded ahead, pause and stop, and broken files pass in silence", async () => {
  const files = {
    "public/hum.wav": tone(1),
    "public/round.wav": tone(0.1),
    "public/far.wav": tone(0.2),
    "public/noise.wav": "not a sound",
    "config/audio.yaml": `
      files:
        hum: {src: [noise.wav, hum.wav], loop: true, volume: 0.6}
        round: {src: round.wav, loop: true, volume: 0.3, html5: false}
        far: {src: far.wav}
        broken: {src: noise.wav}
        absent: {src: gone.wav}
      options: {${FADES}}
      audioTriggers: {onPlayerAnswered: broken, onPressStart: absent, onItemUsed: far}`,
  };
  const steps = { "play sound hum 2": 0.6, "pause sound hum": 0, "resume sound 2": 0.6, "stop sound 2": 0 };
  const script = ["play music broken", "play ambient absent", '"Start."'];
  script.push(...Object.keys(steps).flatMap((line) => [line, `"${line}"`]), "play ambient round 1", '"Round."');
  await using game = await browser.open(story(script, files), OPTIONS);
  const { page } = game;
  await Promise.all([page.waitForResponse(/hum\./), startGame(page, "Start.")]);
  for (const [line, level] of Object.entries(steps)) {
    await next(page, line);
    await expectLevel(page, level);
  }
  await next(page, "Round.");
  await expectLevel(page, 0.3);
  assert.deepEqual([fetched(game), await page.evaluate("streams.length")], [["hum", "noise", "round"], 1]);
});

Deno.test("a character's sounds replace the default ones, for the line and for each letter", async () => {
  await using game = await browser.open(
    story(['talk ada idle "Hhhhhm."', `talk bo idle "${SNORE}"`], {
      "public/tone.wav": tone(),
      "config/characters.yaml": "characters: {ada: {name: Ada}, bo: {name: Bo}}",
      "config/audio.yaml": `
        files: {chime: {src: tone.wav, volume: 0.1, loop: true}, key-h: {src: tone.wav}, key-z: {src: tone.wav}}
        dialogAudio:
          defaultAudio: {soundPerLetter: {prefix: key-, volume: 0.7}}
          characterAudio: {ada: {soundOnNewLine: chime}}`,
    }),
    { prepare: listen },
  );
  const { page } = game;
  await startGame(page, "Hhhhhm.");
  await page.locator(".dialog:not(.typing)").waitFor();
  await expectLevel(page, 0.1);
  await next(page, SNORE);
  await page.waitForFunction("peak() > 0.5");
});

Deno.test("screens and maps have their own tracks, and a map's sounds use the same mixer", async () => {
  const files = {
    "public/tone.wav": tone(),
    "public/bump.wav": tone(3),
    "config/screens.yaml": "screens: {hall: {music: hall}}",
    "config/audio.yaml": `
      files:
        hall: {src: tone.wav, loop: true, volume: 0.2}
        wind: {src: tone.wav, loop: true, volume: 0.4}
        hum: {src: tone.wav, loop: true, volume: 0.6}
      options: {volume: 0.5, ${FADES}}`,
    "maps/yard.map.yaml": `
      music: none
      ambient: wind
      player: {position: [1, 0]}
      templates: {d: {sprite: 2, onCollide: inside}}
      map: ..d`,
    "maps/cellar.map.yaml": `
      music: none
      player: {position: [1, 0]}
      templates: {f: {sprite: 2, sound: bump.wav}, i: {sprite: 3, sound: hum, onCollide: hush}}
      map: i.f`,
    "scripts/more.narrat": 'inside:\n  enter_map cellar\nhush:\n  "Hum."\n  stop sound hum\n  "Hush."',
  };
  await using game = await browser.open(story(["set_screen hall", '"Hall."', "enter_map yard"], files), OPTIONS);
  const { page } = game;
  await startGame(page, "Hall.");
  await expectLevel(page, 0.1);
  await page.keyboard.press("Space");
  await page.locator("canvas[data-x]").waitFor();
  await expectLevel(page, 0.2);
  await Promise.all([page.waitForResponse(/bump\./), page.keyboard.press("ArrowRight")]);
  await expectLevel(page, 0);
  await page.keyboard.press("ArrowLeft");
  await expectLine(page, "Hum.");
  await expectLevel(page, 0.3);
  await next(page, "Hush.");
  await expectLevel(page, 0);
  await page.keyboard.press("Space");
  await page.locator(".dialog-box-new").waitFor({ state: "hidden" });
  await page.keyboard.press("ArrowRight");
  await expectLevel(page, 0.5);
  assert.equal(await page.evaluate("contexts.length"), 1);
});
