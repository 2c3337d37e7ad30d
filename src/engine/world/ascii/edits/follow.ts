/** Fits what a save holds of an ASCII map to an edited drawing. */
import { cellId, unpackRow } from "../../../../format/map/ascii_map.ts";
import type { Grid } from "../../../../format/map/baked_map.ts";
import type { Point } from "../../../../format/map/shapes.ts";
import type { Game } from "../../../game.ts";
import type { MapState } from "../../state.ts";
import { align } from "./align.ts";

export function followEdits(game: Game, saved: MapState, grid: Grid, drawing: string): void {
  const { player, maps, queue } = game.state.world!;
  const isHere = player && maps[player.map] === saved;
  const [before, after] = [codesOf(saved.drawing!), codesOf(drawing)];
  if (before.length === 0) return;
  const rows = align(before, after);
  // Without the rows that came or went, most columns are exactly as they were.
  const columns = align(
    columnsOf(before.filter((_, row) => row in rows)),
    columnsOf(after.filter((_, row) => rows.includes(row))),
  );
  const newIds = new Map<unknown, number>();
  const unclaimed = new Map(cellsOf(after).map(({ id, code }) => [id, code]));
  const lost = cellsOf(before).filter(({ id, code, column, row }) => {
    const newId = cellId({ code }, columns[column]!, rows[row]!);
    return !(unclaimed.delete(newId) && newIds.set(id, newId));
  });
  // A symbol that went from some places and came to as many others was moved.
  for (const code of new Set(lost.map(({ code }) => code))) {
    const [from, to] = [lost.filter((cell) => cell.code === code), [...unclaimed].filter(([, one]) => one === code)];
    if (from.length === to.length) from.forEach(({ id }, index) => newIds.set(id, to[index][0]));
  }
  const kept = Object.entries(saved.entities).filter(([id]) => +id < 0 || newIds.has(+id));
  saved.entities = Object.fromEntries(kept.map(([id, fields]) => [newIds.get(+id) ?? id, fields]));
  renumber([saved, isHere && [player.touching, queue, game.state.stack]], newIds);
  if (saved.parts.size) {
    // `loadMap` has replaced the drawing, so no cell of the edited one belongs here.
    for (const { id } of cellsOf(after)) saved.entities[id] = null;
    return;
  }
  for (const thing of [...Object.values(saved.entities), ...Object.values(saved.made), isHere && player]) {
    const point = (thing || {}) as Partial<Point>;
    if (point.x !== undefined) point.x = shift(point.x, columns, grid.tileWidth);
    if (point.y !== undefined) point.y = shift(point.y, rows, grid.tileHeight);
  }
}

function shift(pixel: number, lines: (number | undefined)[], size: number): number {
  const line = Math.floor(pixel / size);
  return pixel + ((lines[line] ?? line) - line) * size;
}

/** Rows of the symbols' codes, with 0 for an empty cell. A damaged drawing has none. */
function codesOf(drawing: string): number[][] {
  try {
    const [codes, rows]: [number[], number[][]] = JSON.parse(drawing);
    return rows.map((row) => unpackRow(row).map((cell) => codes[cell - 1] ?? 0));
  } catch {
    return [];
  }
}

function columnsOf(rows: number[][]): number[][] {
  const length = Math.max(...rows.map((row) => row.length));
  return Array.from({ length }, (_, column) => rows.map((row) => row[column] ?? 0));
}

function cellsOf(rows: number[][]) {
  return rows.flatMap((codes, row) =>
    codes.flatMap((code, column) => code ? { id: cellId({ code }, column, row), code, column, row } : [])
  );
}

/** Labels, tasks and fields hold ids as plain numbers, which are too large to be taken for a count. */
function renumber(value: unknown, newIds: Map<unknown, number>, seen = new Set()): void {
  if (typeof value !== "object" || !value || seen.has(value)) return;
  seen.add(value);
  for (const [key, entry] of Object.entries(value)) {
    if (newIds.has(entry)) (value as Record<string, unknown>)[key] = newIds.get(entry);
    else renumber(entry, newIds, seen);
  }
}
