import assert from "node:assert/strict";
import type { Game } from "../../src/engine/game.ts";
import { advance, submitText } from "../../src/engine/inputs.ts";
import { pick } from "../../src/engine/pick.ts";
import { clickButton, clickObject, useItem } from "../../src/engine/interactions.ts";
import { heardTracks, leavePlaces } from "../../src/engine/tracks.ts";
import { mergePageAudio, pageSound } from "../../src/format/audio.ts";
import { findings, reload, startGame } from "../support/story.ts";

const script = (lines: string[]) => ({ "scripts/main.narrat": `main:\n  ${lines.join("\n  ")}` });

function music(game: Game) {
  leavePlaces(game);
  const track = heardTracks(game)["music:0"];
  return track ? track.id + (track.paused ? " paused" : "") : "";
}

Deno.test("the latest of script and place is heard, a map beats a screen, and the page lies beneath", async () => {
  const steps = [
    ["log 1", "page"],
    ["set_screen inn", "inn"],
    ["set_screen shop 1", "shop"],
    ["enter_map yard", "yard"],
    ["leave_map", "shop"],
    ["empty_layer 1", "inn"],
    ["pause music", "inn paused"],
    ["resume music", "inn"],
    ["stop music", ""],
    ["set_screen plain", "page"],
    ["play music tune", "tune"],
    ["set_screen inn", "inn"],
    ["set_screen crypt", ""],
    ["set_screen plain", "tune"],
    ["set_screen inn", "inn"],
    ["play music fight", "fight"],
    ["set_screen shop", "shop"],
    ["set_screen inn", "inn"],
    ["play music fight", "fight"],
    ["set_screen plain", "fight"],
    ["stop music", ""],
  ];
  const { game } = await startGame({
    ...script(['"Start."', ...steps.flatMap(([line]) => [line, '"On."'])]),
    "config/screens.yaml": "screens: {inn: {music: inn}, shop: {music: shop}, crypt: {music: none}, plain: {}}",
    "maps/yard.map.yaml": "music: yard\nmap: ..",
  });
  game.config.audio = game.story.config.audio = mergePageAudio(game.config.audio, { music: "page" });
  for (const [line, expected] of steps) {
    await game.act(advance);
    assert.deepEqual([line, music(await reload(game)), music(game)], [line, expected, expected]);
  }
});

Deno.test("a page's keys replace those of audio.yaml, and a page without a game gets only its own files", async () => {
  const { game: { config } } = await startGame({
    ...script(['"Hi."']),
    "config/audio.yaml": `
      files: {a: {src: [a.ogg, a.mp3], volume: 0.3}, b: {src: b.mp3}}
      options: {volume: 0.5, defaultMusic: b}
      audioTriggers: {onPressStart: b, onButtonClicked: b}`,
  });
  assert.deepEqual(mergePageAudio(config.audio, {}), config.audio);
  const audioTriggers = { onButtonClicked: false as const, onItemUsed: "a" };
  const audio = mergePageAudio(config.audio, { music: "a", ambient: "rain.mp3", volume: 0, audioTriggers }, "site");
  assert.deepEqual(audio.audioTriggers, { onPressStart: "b", onItemUsed: "a" });
  assert.equal(audio.options.defaultMusic, undefined);
  const { siteId, volume, music, ambient, click } = pageSound({ ...config, audio }, (path) => `/${path}`)!;
  assert.deepEqual(
    [siteId, volume, music?.urls, music?.volume, ambient?.urls, ambient?.loop, click],
    ["site", 0, ["/a.ogg", "/a.mp3"], 0.3, ["/rain.mp3"], true, undefined],
  );
  const silent = mergePageAudio(config.audio, { music: "none", audioTriggers });
  assert.equal(pageSound({ ...config, audio: silent }, String), undefined);
});

Deno.test("every trigger of play is raised", async () => {
  const { game, effects } = await startGame({
    "scripts/main.narrat": `
      main:
        "Line."
        choice:
          "Well?"
          "Yes":
            log 1
        text_field "Name?"
        roll easy wit -100
        roll hard wit 100
        add_item book 1
        var cat (create_sprite cat.png 0 0)
        set cat.onClick idle
      idle:
        log 1`,
    "config/skills.yaml": "skills: {wit: {name: Wit}}",
    "config/items.yaml": "items: {book: {onUse: {action: jump, label: idle}}}",
    "config/buttons.yaml": "buttons: {door: {action: idle}}",
  });
  await game.act(advance);
  await game.act(pick, 0);
  await game.act(submitText, "Ada");
  while (game.state.pause) await game.act(advance);
  await game.act(useItem, "book");
  await game.act(clickButton, "door");
  await game.act(clickObject, game.state.objects[0]);
  assert.deepEqual([...new Set(effects.flatMap((effect) => effect.type === "trigger" ? effect.name : []))], [
    ...["", "Default", "Choice", "TextField"].map((how) => `onPlayerAnswered${how}`),
    ...["onSkillCheckSuccess", "onSkillCheckFailure", "onItemUsed", "onButtonClicked", "onSpriteClicked"],
  ]);
});

Deno.test("check warns once of each lone Ogg, and of tracks that do not exist", async () => {
  const found = await findings({
    ...script(["enter_map yard", "enter_map field"]),
    ...Object.fromEntries(["a.ogg", "b.ogg", "b.mp3"].map((name) => [`public/${name}`, "sound"])),
    "config/audio.yaml": "files:\n  calm: {src: a.ogg}\n  same: {src: [a.ogg]}\n  both: {src: [b.ogg, b.mp3, c.m4a]}",
    "config/screens.yaml": "screens:\n  inn: {music: clam, ambient: none}\n  shop: {music: b.mp3, ambient: x/d.wav}",
    "maps/yard.map.yaml": "music: calm\nambient: bothh\nmap: ..",
    "maps/field.tmx": `<map version="1.8" orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">
<properties><property name="music" value="sane"/><property name="ambient" type="file" value="../public/b.mp3"/></properties>
</map>`,
  });
  const neither = "is no id of the audio config and no file in public/.";
  assert.deepEqual(found.filter((line) => /sound|ogg/.test(line)).sort(), [
    'config/audio.yaml:2:15 warning ogg-only: The sound "a.ogg" is only in Ogg, which older iPhones and Safari cannot play. List another format: src: [a.ogg, a.mp3].',
    'config/audio.yaml:4:30 warning missing-sound: The sound "c.m4a" is not in public/.',
    'config/screens.yaml:2:16 warning unknown-sound: Unknown sound "clam". Did you mean "calm"?',
    'config/screens.yaml:3:33 warning missing-sound: The sound "x/d.wav" is not in public/.',
    `maps/field.tmx:1:1 warning unknown-sound: The music "sane" of the map "field" ${neither} Did you mean "same"?`,
    `maps/yard.map.yaml:1:1 warning unknown-sound: The ambient "bothh" of the map "yard" ${neither} Did you mean "both"?`,
  ]);
});
