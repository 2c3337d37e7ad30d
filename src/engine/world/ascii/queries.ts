/** Finds and changes the cells of an ASCII map, for authors' modules and for scripts. */
import { MAX_CELLS, MAX_SIDE, normaliseSymbol, parseRows } from "../../../format/map/ascii_map.ts";
import type { Value } from "../../state.ts";
import { type Entity, fieldsOf } from "../entities/entity.ts";
import { callHandlers } from "../events/events.ts";
import { cellOf, type CellPosition, entitiesIn, isOnScreen, symbolOf } from "../entities/cells.ts";
import type { LiveMap } from "../live_map.ts";
import { cellObject, resize, templateOf } from "./templates.ts";

/** Fields that a cell must have, its column `x` and its row `y`. */
export interface CellQuery {
  x?: number;
  y?: number;
  symbol?: string | string[];
  symbols?: string | string[];
  [field: string]: unknown;
}

/** On an ASCII map, the entity of a cell's symbol. On a Tiled map, the first that stands there. */
export function getCellAt(live: LiveMap, column: number, row: number): Entity | undefined {
  const found = entitiesIn(live, [column, row]);
  return found.find(symbolOf) ?? found[0];
}

export function getCells(live: LiveMap, query: CellQuery = {}): Entity[] {
  const tests = Object.entries(query).map(([key, wanted]): (entity: Entity) => boolean => {
    if (key === "x" || key === "y") return (entity) => cellOf(entity)[key === "x" ? 0 : 1] === wanted;
    if (key === "isOnScreen") return (entity) => isOnScreen(entity) === wanted;
    if (key === "symbol" || key === "symbols") {
      const symbols = [wanted].flat().map((symbol) => normaliseSymbol(String(symbol)));
      return (entity) => symbols.includes(symbolOf(entity)!);
    }
    const text = JSON.stringify(wanted ?? null);
    return (entity) => JSON.stringify(fieldsOf(entity)[key] ?? null) === text;
  });
  if (live.map.ascii) tests.push((entity) => symbolOf(entity) !== undefined);
  return live.entities.filter((entity) => tests.every((test) => test(entity)));
}

/** As on the map, a symbol that has no template is an empty cell. */
export function setCellAt(live: LiveMap, column: number, row: number, symbol: string): void {
  if (!Number.isInteger(column) || !Number.isInteger(row)) {
    throw new Error(`Expected a column and a row, not ${column} and ${row}.`);
  }
  for (const old of entitiesIn(live, [column, row]).filter(symbolOf)) live.remove(old);
  addCell(live, [column, row], normaliseSymbol(String(symbol)));
}

function addCell(live: LiveMap, cell: CellPosition, symbol: string): void {
  const template = templateOf(live.map, symbol);
  if (!template) return;
  // The other fields are read from the template at each load, so that an edit of the template reaches saved games.
  const { layer, x, y, box, shapes, class: type } = cellObject(live.map, template, cell);
  live.add({ layer, x, y, box, shapes, class: type, properties: { symbol } });
}

export function updateCell(entity: Entity | undefined, changes: object): void {
  for (const [key, value] of Object.entries(changes)) {
    // Methods, accessors and the cell's symbol cannot be overwritten.
    if (entity && key !== "symbol" && !(key in Object.getPrototypeOf(entity))) fieldsOf(entity)[key] = value;
  }
}

export function sendMessageToCells(live: LiveMap, query: CellQuery, message?: unknown): void {
  for (const entity of getCells(live, query)) callHandlers(entity, "onMessage", [message], [message as Value]);
}

/** Replaces every cell by those of a text. */
export function loadCells(live: LiveMap, text: string): void {
  if (!live.map.ascii) throw new Error("Only an ASCII map can load a text.");
  const rows = parseRows(text);
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  if (width === 0 || Math.max(width, rows.length) > MAX_SIDE || width * rows.length > MAX_CELLS) {
    throw new Error(`A map of ${width} x ${rows.length} cells cannot be loaded.`);
  }
  for (const entity of live.entities.filter(symbolOf)) live.remove(entity);
  resize(live, [width, rows.length]);
  rows.forEach((symbols, row) => symbols.forEach((symbol, column) => addCell(live, [column, row], symbol)));
}
