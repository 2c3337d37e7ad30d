import assert from "node:assert/strict";
import { EVERY_COMMAND, stageGame } from "../../engine/stage/games.ts";
import { findings, play } from "../../support/story.ts";

Deno.test("a game that uses every command of the stage rightly has no findings", async () => {
  assert.deepEqual(await findings(stageGame(EVERY_COMMAND)), []);
});

Deno.test("each unknown name and bad number on the stage is found, with its place and a suggestion", async () => {
  const cases = {
    "bg gaet.png": '6 warning missing-image: The image "gaet.png" is not in public/. Did you mean "gate.png"?',
    "bg gate.png wipe-rigth":
      '15 warning unknown-transition: Unknown transition "wipe-rigth". Did you mean "wipe-right"?',
    "bg gate.png irs.png": '15 warning missing-mask: The mask "irs.png" is not in public/. Did you mean "iris.png"?',
    "show ada hapy": '12 warning unknown-pose: Unknown pose "hapy" of "ada". Did you mean "happy"?',
    "show adda idle": '8 warning unknown-character: Unknown character "adda". Did you mean "ada"?',
    "meanwhile move ada balcny": '22 error unknown-place: Unknown place "balcny". Did you mean "balcony"?',
    "flip ada 100 linaer": '16 error unknown-easing: Unknown easing "linaer". Did you mean "linear"?',
    "overlay rian": '11 error unknown-overlay: Unknown overlay "rian". Did you mean "rain"?',
    "bg_distort riple": '14 error unknown-distortion: Unknown distortion "riple". Did you mean "ripple"?',
    "light oragne": '9 warning unknown-colour: Unknown colour "oragne". Did you mean "orange"?',
    "gesture ada hopp":
      '15 error argument-type: The argument "animation" of "gesture" must be hop or shake or nod, not "hopp". Did you mean "hop"?',
    "bg gate.png fade -5": '20 error argument-range: The argument "ms" of "bg" must be 0 or more, not -5.',
    "zoom ada 0": '12 error argument-range: The argument "zoom" of "zoom" must be 0.01 or more, not 0.',
    "bg_move Infinity 0":
      '11 error argument-range: The argument "x" of "bg_move" must be a finite number, not Infinity.',
    "show ada idle 800":
      "17 warning argument-range: The place 800 is far off the stage, which runs from 0 to 100. If it is a duration, name a place before it.",
    "meanwhile wait 5": '13 error argument-type: "meanwhile" needs a command of the stage that takes time, not "wait".',
  };
  const expected = Object.values(cases).map((finding, index) => `${index + 2}:${finding}`);
  assert.deepEqual(await findings(stageGame(Object.keys(cases))), expected);
});

Deno.test("faults in the stage's config are found where they are written", async () => {
  const config = `transitions:
  a: { kind: mask }
  b: { shader: mlt.frag }
overlays:
  c: { image: rain.png, columns: 2, frames: 3 }
`;
  assert.deepEqual(await findings({ ...stageGame(["bg gate.png"]), "config/stage.yaml": config }), [
    'config/stage.yaml:2:14 error invalid-config: The transition "a" needs the key "mask", which names its file.',
    'config/stage.yaml:3:16 warning missing-shader: The shader "mlt.frag" is not in public/. Did you mean "melt.frag"?',
    'config/stage.yaml:5:45 error invalid-config: The overlay "c" has 3 frames, but only 2 cells.',
  ]);
});

Deno.test("a game's own label wins over a command of the stage", async () => {
  assert.deepEqual((await play('main:\n  show 5\nshow n:\n  "Mine %{$n}."\n')).said, ["Mine 5."]);
});
