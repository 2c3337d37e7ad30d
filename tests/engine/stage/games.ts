import type { Files } from "../../support/files.ts";

const FILES = "gate.png hall.png ada.png ada_happy.png bo.png key.png iris.png water.png rain.png melt.frag".split(" ");

/** A game with two characters and a `stage` section. `lines` start its `main` label. */
export function stageGame(lines: string[], rest = ""): Files {
  return {
    ...Object.fromEntries(FILES.map((name) => [`public/${name}`, name])),
    "scripts/main.narrat": `main:\n${lines.map((line) => `  ${line}\n`).join("")}${rest}`,
    "config/characters.yaml": `characters:
  ada: { sprites: { idle: ada.png, happy: ada_happy.png } }
  bo: { sprites: { idle: { image: bo.png } } }
`,
    "config/stage.yaml": `places: { balcony: { x: 80, y: 55 } }
transitions:
  iris: { mask: iris.png, invert: true, ms: 900, easing: ease-out }
  melt: { shader: melt.frag, bounce: true }
distortions: { pond: { normalMap: water.png } }
overlays:
  rain: { image: rain.png, columns: 4, rows: 2, loop: true }
  spark: { image: rain.png, columns: 4, frames: 3, fps: 10 }
`,
  };
}

export const EVERY_COMMAND = [
  "bg hall.png cut",
  "clear_stage",
  "bg gate.png wipe-right 800",
  "show ada idle",
  '"One."',
  "enter bo idle right",
  "show key key.png 30,40 iris",
  "meanwhile bg_move 60 40 2 15 3000",
  "meanwhile move ada balcony",
  "wait_all",
  '"Two."',
  "pose ada happy melt",
  "zoom ada 1.5",
  "flip ada",
  "gesture ada hop",
  "order ada front",
  "bg_distort pond",
  "light #88f 0.5",
  "overlay rain",
  "overlay spark",
  '"Three."',
  "shake",
  "shake_start 3",
  "hide key shutter-up",
  '"Four."',
  "shake_stop",
  "overlay_stop",
  "leave bo",
  '"Five."',
];
