/** Fits what a save holds of an ASCII map to an edited drawing. */
import { cellId, unpackRow } from "../../../../format/map/ascii_map.ts";
import type { Grid } from "../../../../format/map/baked_map.ts";
import type { GameState } from "../../../state.ts";
import { isPlayerOn, movePlaces, renumberCells } from "../../relocate.ts";
import type { MapState } from "../../state.ts";
import { align } from "./align.ts";

/** Returns false if the player's row or column was deleted. */
export function followEdits(state: GameState, saved: MapState, grid: Grid, drawing: string): boolean {
  const world = state.world!;
  const [before, after] = [codesOf(saved.drawing!), codesOf(drawing)];
  if (before.length === 0) return true;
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
  renumberCells(state, saved, (id) => newIds.get(id));
  if (saved.parts.size) {
    // `loadMap` has replaced the drawing, so no cell of the edited one belongs here.
    for (const { id } of cellsOf(after)) saved.entities[id] = null;
    return true;
  }
  const player = isPlayerOn(world, saved) && world.player;
  const isLost = player &&
    (isDeleted(player.x / grid.tileWidth, columns) || isDeleted(player.y / grid.tileHeight, rows));
  movePlaces(world, saved, [grid, grid], ({ x, y }) => ({
    x: shift(x, columns, grid.tileWidth),
    y: shift(y, rows, grid.tileHeight),
  }));
  return !isLost;
}

/** A drawing leaves out the floor at its right, so a line past the last one that was found does not count. */
function isDeleted(position: number, lines: (number | undefined)[]): boolean {
  return position < lines.length && lines[Math.floor(position)] === undefined;
}

/** A line that was not found moves as the nearest one before it does. */
function shift(pixel: number, lines: (number | undefined)[], size: number): number {
  const line = lines.findLastIndex((to, from) => to !== undefined && from <= pixel / size);
  return line < 0 ? pixel : pixel + (lines[line]! - line) * size;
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
