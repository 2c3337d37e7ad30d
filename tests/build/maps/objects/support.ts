/** Tiny games with objects. */
import type { Game } from "../../../../src/engine/game.ts";
import { type Button, openedMap } from "../../../../src/engine/world/mod.ts";
import type { Answer } from "../../../../src/headless/answers.ts";
import { object, objectLayer, png, type Rgb, SHEET, tileLayer, tmx } from "../../../support/maps.ts";

const BUTTONS: Record<string, Button> = { u: "UP", d: "DOWN", l: "LEFT", r: "RIGHT", a: "ACTION" };

/** One letter a press, and `w` for a wait of a second. */
export function keys(letters: string): Answer[] {
  return [...letters].map((letter) => letter === "w" ? { wait: 1000 } : { press: BUTTONS[letter] });
}

/** Six cells by three, with the player on the left of the middle row. Its objects start at line 9. */
export function room(...objects: string[]) {
  return tmx(tileLayer("...... ...... ......") + objectLayer(object(99, 0, 1, 'type="player"'), ...objects));
}

/** A game that enters the map `room`. `script` goes on in `main`. */
export function game(objects: string[], script = "", files: Record<string, string | Uint8Array> = {}) {
  return {
    "scripts/main.narrat": `main:\n  enter_map room\n${script}`,
    "maps/room.tmx": room(...objects),
    "maps/sheet.png": SHEET,
    ...files,
  };
}

export const QUESTS = {
  "config/quests.yaml": `quests:
  escape:
    title: Escape
    description: Get out.
    objectives:
      our_custom_objective: { description: Open it }
      other: { description: Something else }`,
};

/** Writes each event into `data.heard`. */
export const RECORDER = `export default (event, world) => {
  const about = event.target?.key ?? event.npc?.conversation ?? event.objective ?? event.mapName ?? event.levelName;
  world.setContext("heard", [...world.getContext("heard") ?? [], \`\${event.name} \${about ?? event.note}\`.trim()]);
};`;

/** The colour of a frame in `FRAMES`. */
export const frameColor = (frame: number): Rgb => [250 - 8 * frame, 20, 8 * frame];

/** Thirty frames of 16 pixels, ten a row. */
export const FRAMES = await png(160, 48, (x, y) => frameColor((y >> 4) * 10 + (x >> 4)));

/** A gate that opens for good when its objective is completed. */
export const GATE = {
  "objects/gate/frames.png": FRAMES,
  "objects/gate/config.js": `module.exports = {
  spriteSheets: { gate: { fileName: "frames.png", frameDimensions: { width: 16, height: 16 } } },
  animations: { idle: { frames: [10, 11], frameRate: 4 }, open: { frames: [20, 21, 22, 23], frameRate: 2 } },
  state: { phase: "shut" },
  events: {
    onObjectiveCompleted(self, { objective }) {
      if (objective === self.objectiveName) self.setState({ phase: "opening" });
    },
  },
  render(self) {
    if (self.state.phase === "shut") self.playAnimation("idle");
    else if (self.state.phase === "opening") self.playAnimation("open").then(() => self.setState({ phase: "open" }));
    else {
      self.sprite.frame = 29;
      self.sprite.body.enable = false;
    }
  },
};`,
};

export const GATE_AND_TERMINAL = [
  object(1, 1, 1, 'gid="3" type="gate" name="gate"', { objectiveName: "our_custom_objective" }),
  object(2, 0, 0, 'gid="4" name="terminal"', { hackable: true, objectiveName: "our_custom_objective" }),
];

export const HACK = `our_custom_objective:\n  complete_objective escape our_custom_objective\n`;

// deno-lint-ignore no-explicit-any
export const entity = (game: Game, id: number): any => openedMap(game)!.entity(id);
