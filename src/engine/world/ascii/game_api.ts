/** The part that gives authors' modules the methods of an Odyc game, on `world` and on the imported `game`. */
import { mapKey } from "../../../format/map/baked_map.ts";
import type { SoundCue } from "../../../format/sound_cue.ts";
import type { Game } from "../../game.ts";
import { type Cell, shared } from "./definition.ts";
import { playerOf } from "./player.ts";
import * as cells from "./queries.ts";
import type { CellQuery } from "./queries.ts";
import { schedule } from "../events/tasks.ts";
import { type LiveMap, openedMap } from "../live_map.ts";
import type { WorldPart } from "../part.ts";
import { enterMap } from "../presence.ts";
import { ask, type Menu, openMenu, prompt, showAndWait } from "./boxes.ts";
import { cellOf, type CellPosition } from "../entities/cells.ts";
import { playSound, say } from "../reactions/part.ts";
import type { Turns } from "../movement/turns.ts";

export type GameApi = ReturnType<typeof gameApi>;

/** Stands for a cell that holds nothing, so that its fields can be read all the same. */
function emptyCell(): Cell {
  const nothing = { symbol: null, sprite: null, dialog: null, sound: null, end: null, position: [-1, -1] };
  const flags = { solid: false, visible: false, foreground: false, isOnScreen: false };
  return { ...nothing, ...flags, remove() {}, moveTo() {} } as unknown as Cell;
}

function gameApi(game: Game) {
  const live = (): LiveMap => {
    const map = openedMap(game);
    if (!map) throw new Error("The player is on no map.");
    return map;
  };
  const getCells = (query?: CellQuery): Cell[] => cells.getCells(live(), query);
  const show = (...texts: (string | string[])[]) => showAndWait(live(), () => say(game, texts.flat()));
  return {
    get player() {
      return playerOf(live());
    },
    get width(): number {
      return Math.round(live().map.bounds.width / live().map.grid.tileWidth);
    },
    get height(): number {
      return Math.round(live().map.bounds.height / live().map.grid.tileHeight);
    },
    get turn(): number {
      return (live().kept as Turns).turn ?? 0;
    },
    getCells,
    getCellAt: (x: number, y: number): Cell => cells.getCellAt(live(), x, y) ?? emptyCell(),
    setCellAt: (x: number, y: number, symbol: string) => cells.setCellAt(live(), x, y, symbol),
    updateCellAt: (x: number, y: number, changes: object) => cells.updateCell(cells.getCellAt(live(), x, y), changes),
    clearCellAt: (x: number, y: number) => cells.getCellAt(live(), x, y)?.remove(),
    setCells: (query: CellQuery, symbol: string) =>
      getCells(query).forEach((cell) => cells.setCellAt(live(), ...cellOf(cell), symbol)),
    updateCells: (query: CellQuery, changes: object) =>
      getCells(query).forEach((cell) => cells.updateCell(cell, changes)),
    clearCells: (query: CellQuery) => getCells(query).forEach((cell) => cell.remove()),
    sendMessageToCells: (query: CellQuery, message?: unknown) => cells.sendMessageToCells(live(), query, message),
    openDialog: show,
    openMessage: show,
    prompt: (...options: string[]) => prompt(live(), options.flat()),
    openMenu: (menu: Menu) => openMenu(live(), menu),
    playSound: (...cue: [SoundCue] | [string, number]) => playSound(game, cue.flat() as SoundCue),
    /** Takes a map's text, or the name of one of the game's maps. */
    loadMap(map: string, position?: CellPosition): void {
      if (game.resources.exists(mapKey(map))) return schedule(game, ["loadMap", map, position]);
      cells.loadCells(live(), map);
      if (position) playerOf(live()).position = position;
    },
    updateFilter(): void {
      game.host.effect({ type: "log", values: ["updateFilter has no effect: maps have no filters."] });
    },
    end(...texts: string[]): void {
      showAndWait(live(), () => {
        say(game, texts.flat());
        schedule(game, ["end"]);
      });
    },
  };
}

function shareGame({ game }: LiveMap): void {
  shared.game = game;
}

export default (): WorldPart => ({
  api: gameApi,
  // One of these hooks always runs before an author's handler does.
  open: shareGame,
  notice: shareGame,
  hear: (_, live) => shareGame(live),
  step: shareGame,
  tasks: {
    ask,
    loadMap(game, map: string, position?: CellPosition) {
      enterMap(game, map);
      if (position) playerOf(openedMap(game)!).position = position;
    },
  },
});
