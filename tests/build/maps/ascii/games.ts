import type { Answer } from "../../../../src/headless/answers.ts";
import type { Files } from "../../../support/files.ts";

const BUTTONS = { u: "UP", d: "DOWN", l: "LEFT", r: "RIGHT", a: "ACTION" } as const;

/** One press for each of the letters `udlra`. */
export function presses(letters: string): Answer[] {
  return [...letters].map((letter) => ({ press: BUTTONS[letter as keyof typeof BUTTONS] }));
}

/** A game that enters the map `m` at once. Each of `labels` says its name. */
export function gameWith(files: Files, labels = "", script = ""): Files {
  const said = labels.split(" ").filter(Boolean).map((name) => `${name}:\n  "${name}"\n`).join("");
  return { "scripts/main.narrat": `main:\n  enter_map m\n${said}${script}`, ...files };
}

export const yaml = (text: string, labels = "", script = "") => gameWith({ "maps/m.map.yaml": text }, labels, script);

export const GARDEN = {
  "scripts/main.narrat": `main:
  "You reach the garden."
  enter_map garden

meet_cat:
  talk cat idle "Mrrp."
  leave_map
`,
  "maps/garden.map.yaml": `# maps/garden.map.yaml
player: { sprite: 0, position: [1, 1] }
templates:
  X: { sprite: 2 }
  c: { sprite: 5, dialog: "A cat.", onCollide: meet_cat } # an event names a script label
map: |
  XXXXX
  X..cX
  XXXXX
`,
};
