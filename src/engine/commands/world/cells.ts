import { SOUND_PRESETS } from "../../../format/sound_cue.ts";
import type { Game } from "../../game.ts";
import type { Value } from "../../state.ts";
import * as cells from "../../world/ascii/queries.ts";
import { schedule } from "../../world/events/tasks.ts";
import { symbolOf } from "../../world/entities/cells.ts";
import { playSound } from "../../world/reactions/part.ts";
import type { Turns } from "../../world/movement/turns.ts";
import { currentMap, type LiveMap } from "../../world/live_map.ts";
import type { CommandGroup } from "../table.ts";

function mapOf(game: Game): LiveMap {
  const live = currentMap(game);
  if (!live) throw new Error("The player is on no map.");
  return live;
}

export function getCell(game: Game, column: number, row: number): string {
  const cell = cells.getCellAt(mapOf(game), column, row);
  return (cell && symbolOf(cell)) ?? "";
}

export const setCell = (game: Game, column: number, row: number, symbol: string): void =>
  cells.setCellAt(mapOf(game), column, row, symbol);

export const countCells = (game: Game, symbol: string): number => cells.getCells(mapOf(game), { symbol }).length;

export function clearCells(game: Game, symbol: string): void {
  for (const cell of cells.getCells(mapOf(game), { symbol })) cell.remove();
}

export function updateCells(game: Game, symbol: string, field: string, value: Value): void {
  for (const cell of cells.getCells(mapOf(game), { symbol })) cells.updateCell(cell, { [field]: value });
}

export const sendMessage = (game: Game, symbol: string, message?: Value): void =>
  cells.sendMessageToCells(mapOf(game), { symbol }, message);

export const getTurn = (game: Game): number => (mapOf(game).kept as Turns).turn ?? 0;

export const playPreset = (game: Game, preset: string, seed = 0): void => playSound(game, [preset, seed]);

export function endGame(game: Game): void {
  mapOf(game).world.queue = [];
  schedule(game, ["end"]);
}

const SYMBOL = "symbol: string|number";
const COLUMN = "column: number";
const ROW = "row: number";
const PRESET = /* @__PURE__ */ (() => `preset: ${SOUND_PRESETS.map((name) => `'${name}'`).join("|")}`)();

export const cellCommands: CommandGroup = {
  title: "Cells",
  module: import.meta.url,
  commands: {
    get_cell: { run: getCell, params: [COLUMN, ROW], doc: "The symbol in a cell of an ASCII map, or an empty text." },
    set_cell: {
      run: setCell,
      params: [COLUMN, ROW, SYMBOL],
      doc: "Fills a cell. A symbol with no template empties it.",
    },
    count_cells: { run: countCells, params: [SYMBOL], doc: "How many cells have this symbol." },
    clear_cells: { run: clearCells, params: [SYMBOL], doc: "Empties the cells of a symbol." },
    update_cells: {
      run: updateCells,
      params: [SYMBOL, "field: string", "value: any"],
      doc: "Sets a field, such as `solid` or `dialog`, on the cells of a symbol.",
    },
    send_message: {
      run: sendMessage,
      params: [SYMBOL, "message?: any"],
      doc: "Calls `onMessage` of the cells of a symbol. Labels run once the script has ended.",
    },
    get_turn: { run: getTurn, params: [], doc: "How many turns have passed on this map." },
    play_preset: {
      run: playPreset,
      params: [PRESET, "seed?: number"],
      doc: "Plays a synthesised sound, in a game that has maps.",
    },
    end_game: { run: endGame, params: [], doc: "Ends the game once the script has ended, as a template's `end` does." },
  },
};
