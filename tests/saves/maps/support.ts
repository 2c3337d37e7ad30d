import { Game } from "../../../src/engine/game.ts";
import { withResources } from "../../../src/engine/interpreter/with_resources.ts";
import { fitSave, loadFitted } from "../../../src/engine/save/load.ts";
import { createSave } from "../../../src/engine/save/mod.ts";
import { pack } from "../../../src/engine/save/encoding/pack.ts";
import { readSave } from "../../../src/engine/save/read.ts";
import { press } from "../../../src/engine/world/mod.ts";
import { cellAtPoint } from "../../../src/format/map/geometry.ts";
import { openedMap } from "../../../src/engine/world/live_map.ts";
import type { Save } from "../../../src/format/save.ts";
import type { Files } from "../../support/files.ts";
import { object, objectLayer, properties, SHEET, tileLayer, tileset, tmx } from "../../support/maps.ts";
import { compileStory, startGame } from "../../support/story.ts";

const BUTTONS = { u: "UP", d: "DOWN", l: "LEFT", r: "RIGHT" } as const;

export async function walk(game: Game, letters: string) {
  for (const letter of letters) await game.act(press, BUTTONS[letter as keyof typeof BUTTONS]);
  return game;
}

export const played = async (files: Files, letters = "") => walk((await startGame(files)).game, letters);

export const saveOf = (game: Game): Save => JSON.parse(JSON.stringify(createSave(game)));

/** The save without what version 2 added to its maps. */
export function unsigned(save: Save): Save {
  const state = readSave(save);
  for (const map of Object.values(state.world!.maps)) {
    delete map.signature;
    delete map.surroundings;
  }
  return { ...save, state: pack(state) };
}

/** Loads a save into a game. Gives its doubts as `kind name`, and the maps and indexes that were fetched. */
export async function open(save: Save, files: Files) {
  const story = await compileStory(files);
  const fetched: string[] = [];
  const load = (key: string) => (key.startsWith("map") && fetched.push(key), story.load(key));
  const game = new Game({ ...story, load }, { now: () => 0, effect() {} });
  const fitted = await withResources(game, () => fitSave(game, save));
  await game.act(loadFitted, fitted);
  const doubts = fitted.doubts.filter(({ about }) => about === "map").map(({ kind, name }) => `${kind} ${name}`);
  return { game, doubts, fetched, place: placeOf(game) };
}

/** Such as `hall 2,1`. */
export function placeOf(game: Game) {
  const live = openedMap(game);
  return live && `${live.name} ${cellAtPoint(live.map.grid, live.player)}`;
}

export const entry = (column: number, row: number) => object(1, column, row, 'type="player" name="player_entry1"');

/** A Tiled map on which a press is a step of one cell. */
export function tiled(ground: string, objects: string[] = [], attributes?: string) {
  return tmx(tileLayer(ground) + objectLayer(...objects), properties({ movement: "grid" }) + tileset(), attributes);
}

export function ascii(rows: string, templates = "k: { onCollide: take }") {
  return `player: { position: [1, 1] }\ntemplates: { X: {}, ${templates} }\nmap: "${rows.replaceAll(" ", "\\n")}"`;
}

/** A game that starts on the first of its maps. */
export function gameOf(maps: Record<string, string>, script = "", saves = "{}"): Files {
  const files = Object.entries(maps).map((
    [name, text],
  ) => [`maps/${name}.${text[0] === "<" ? "tmx" : "map.yaml"}`, text]);
  const main = `main:\n  set gold 0\n  enter_map ${Object.keys(maps)[0]}\n`;
  return {
    "scripts/main.narrat": `${main}take id:\n  add gold 50\n  remove_entity $id\n${script}`,
    "config/common.yaml": `saves: ${saves}`,
    "maps/sheet.png": SHEET,
    ...Object.fromEntries(files),
  };
}
