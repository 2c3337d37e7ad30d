import assert from "node:assert/strict";
import { basename } from "node:path";
import * as fc from "fast-check";
import storykiln from "../../plugins/mod.ts";
import { currentTextMode } from "../../src/engine/commands/text_modes.ts";
import { advance } from "../../src/engine/inputs.ts";
import { checkSave } from "../../src/engine/save/check.ts";
import { createSave } from "../../src/engine/save/mod.ts";
import { HostSite } from "../../src/host/site.ts";
import { letterSound } from "../../src/player/features/audio/voices.ts";
import { startOfLine } from "../../src/player/features/text_modes/lines.ts";
import { placeBubble } from "../../src/player/features/text_modes/place_bubble.ts";
import { dryRun } from "../../src/build/pipeline.ts";
import { tempFolder } from "../support/files.ts";
import { HELLO } from "../support/site.ts";
import { findings, play, reload, startGame } from "../support/story.ts";

const CAST = { "config/characters.yaml": "characters:\n  ada: { name: Ada }\n" };

Deno.test("a save keeps the mode, the anchor, the icon, the faces and the hidden box", async () => {
  const { game } = await startGame({
    ...CAST,
    "config/common.yaml": "dialogPanel: { mode: nvl }",
    "scripts/main.narrat": `
      main:
        "One."
        text_mode bubble
        bubble_at 20 30
        continue_icon done
        flip_face ada
        text_box hide
        wait 100`,
  });
  assert.equal(currentTextMode(game), "nvl");
  await game.act(advance);
  const { state } = await reload(game);
  assert.deepEqual(state.text, { mode: "bubble", anchor: [20, 30], icon: "done", flipped: ["ada"], hiddenAt: 0 });
  assert.equal(state.logStart, 1);
  Object.assign(game.state.text!, { flipped: 3 });
  assert.throws(() => checkSave(createSave(game)));
});

Deno.test("a transcript has each appended part once, under its speaker, and a new page ends the line", async () => {
  const script = 'main:\n  talk ada idle "Wait"\n  append_text " for me."\n  new_page\n  append_text "Gone."\n';
  const { transcript } = await play({ ...CAST, "scripts/main.narrat": script });
  assert.deepEqual(transcript.slice(0, 3), [
    { say: "Wait", who: "ada" },
    { say: " for me.", who: "ada" },
    { say: "Gone.", who: null },
  ]);
});

Deno.test("check finds unknown modes and anchors, and a computed mode is a fault", async () => {
  const found = await findings({
    ...CAST,
    "config/common.yaml": "dialogPanel: { mode: advv }",
    "scripts/main.narrat": "main:\n  text_mode letter\n  text_mode leter\n  bubble_at adda\n",
    "text_modes/letter.tsx": "export default () => <p />;",
  });
  const all = found.join("\n");
  assert.match(all, /config\/common.yaml:1:\d+ .*Unknown text mode "advv"\. Did you mean "adv"\?/);
  assert.match(all, /^3:13 error unknown-text-mode: Unknown text mode "leter"\. Did you mean "letter"\?/m);
  assert.match(all, /^4:13 warning unknown-anchor: Unknown character or entity "adda"\. Did you mean "ada"\?/m);
  const { fault } = await play('main:\n  set data.mode "box"\n  text_mode $data.mode\n');
  assert.match(fault!, /Expected one of panel, adv, nvl, bubble, but got "box"\./);
});

Deno.test("check finds a mode's module that does not compile, or exports no component", async () => {
  using folder = tempFolder({
    ...HELLO,
    "text_modes/a.tsx": "\nexport default () => <p>;",
    "text_modes/b.js": "export const b = 1;",
  });
  const { report } = await dryRun(new HostSite({ src: folder.path }).use(storykiln()));
  const found = report.diagnostics.map(({ file, line, code }) => `${basename(file)}:${line} ${code}`);
  assert.deepEqual([...new Set(found)].sort(), ["a.tsx:2 text-mode", "b.js:1 text-mode"]);
});

Deno.test("a mode of one line also shows its earlier parts, and the skill check just before it", () => {
  const parts = [{ kind: "talk" }, { kind: "echo" }, { kind: "check" }, { kind: "talk" }, {
    kind: "talk",
    joins: true,
  }] as const;
  const log = parts.map((part, serial) => ({ ...part, serial, who: "ada", text: "" }));
  assert.deepEqual(log.map((_, last) => startOfLine(log.slice(0, last + 1))), [0, 1, 2, 2, 2]);
});

Deno.test("a bleep sounds for letters and digits, unless they have a sound of their own", async () => {
  const { game } = await startGame('main:\n  "Hi."');
  const audio = { ...game.config.audio, files: { "key-a": { src: "a.mp3" } } };
  const voice = { soundPerLetter: { sound: "bleep", prefix: "key-" } };
  const sounds = [..."ab語7 ."].map((letter) => letterSound(audio, voice, letter));
  assert.deepEqual(sounds, ["key-a", "bleep", "bleep", "bleep", undefined, undefined]);
});

Deno.test("a bubble stays in its room, wherever its target is", async () => {
  const [place, size] = [fc.integer({ min: -900, max: 900 }), fc.integer({ min: 60, max: 300 })];
  await fc.assert(fc.property(place, place, size, size, (x, y, width, height) => {
    const at = placeBubble({ x: 5, y: 40, width: 300, height: 400 }, { width, height }, { x, y, width: 9, height: 9 });
    return at.x >= 0 && at.y >= 0 && at.x + width <= 300 && at.y + height <= 400 && at.tail > 0 && at.tail < width;
  }));
});
