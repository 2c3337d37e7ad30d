/** Tiny games in Wren. */
import assert from "node:assert/strict";
import type { Answer } from "../../../../src/headless/answers.ts";
import { answersFrom, playThrough } from "../../../../src/headless/playthrough.ts";
import { object, objectLayer, SHEET, tileLayer, tileset, tmx } from "../../../support/maps.ts";
import { compileStory, dedent, reload } from "../../../support/story.ts";

export const STEP = { wait: 1000 / 60 };

export function room(objects: string[], level = "") {
  const layers = tileLayer("####### #.....# #.....# #.....# #######") +
    objectLayer(object(1, 1, 1, 'type="player"'), ...objects);
  return tmx(layers, tileset(), `orientation="orthogonal" class="${level && `Game/Things::${level}`}"`);
}

export function game(code: string, objects: string[], { level = "", script = "", files = {} } = {}) {
  return {
    "scripts/main.narrat": `main:\n  enter_map room\n${script}`,
    "maps/sheet.png": SHEET,
    "maps/room.tmx": room(objects, level),
    "objects/Game/Things.wren": dedent(code),
    ...files,
  };
}

export const thing = (id: number, column: number, row: number, name: string, values = {}) =>
  object(id, column, row, `type="Game/Things::${name}"`, values);

/** What is printed and said, which is the same straight and through a save at every pause. */
export async function logOf(files: ReturnType<typeof game>, answers: Answer[] = [], seed = 1) {
  const story = await compileStory(files);
  const logs = [];
  for (const atPause of [undefined, reload]) {
    const log: string[] = [];
    const fault = await playThrough(story, seed, {
      answer: answersFrom([...answers]),
      atPause,
      record: (line) => "say" in line && log.push(`say ${line.say}`),
      log: ([text]) => log.push(`${text}`),
    });
    assert.equal(fault, undefined);
    logs.push(log);
  }
  assert.deepEqual(logs[1], logs[0]);
  return logs[0];
}

/** A level in Astro's manner: it draws in `update`, and its module ends with the window's settings. */
export const DOT = `class Dot is Level {
  construct new() {}
  create() { _at = [100, 100] }
  pre_frame() {}
  update() {
    var across = Keyboard.keys_as_axis(Keyboard.KEY_A, Keyboard.KEY_D)
    _at[0] = (_at[0] + across * Engine.delta * 300).min(200)
    Renderer.draw_circle(_at[0], _at[1], 10)
  }
  destroy() {}
}
var renderer_config = {"window_width": 400, "window_height": 300, "msaa": Renderer.MSAA_8X}
var start_level = Dot.new()
`;
