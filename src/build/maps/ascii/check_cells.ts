/** Faults in where things are on a sketch. */
import type { Key } from "../../source/data/origins.ts";
import type { Position } from "../../source/diagnostics.ts";
import { parseRows } from "../../../format/map/ascii_map.ts";
import type { Legend } from "./legend.ts";
import type { Sketch } from "./sketch.ts";

export interface EntryCell {
  name: string;
  column: number;
  row: number;
  at: Position;
}

/** One character stands for the floor: ".", or else the commonest that has no template. Any other may be a slip. */
export function checkSymbols(sketch: Sketch, legend: Legend): void {
  const counts = new Map<string, number>();
  for (const symbol of sketch.rows.flat()) if (!legend.has(symbol)) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const floor = counts.has(".") || legend.has(".") ? "." : [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
  for (const symbol of [...counts.keys()].filter((symbol) => symbol !== floor).slice(0, MAX_UNKNOWN_SYMBOLS)) {
    const twin = [symbol.toLowerCase(), symbol.toUpperCase()].find((other) => legend.has(other));
    const isComment = symbol === "#" && /^\s*#:/m.test(sketch.source.text);
    const hint = isComment
      ? ' Write its key as "#", in quotes, or it is a comment.'
      : twin && ` Did you mean "${twin}"?`;
    const message = `"${symbol}" has no template, so its cells are empty.${hint ?? ""}`;
    sketch.report.warn(placeOfSymbol(sketch, symbol), "unknown-template", message);
  }
}

/** Past this many, the map is more likely a text than a map. */
const MAX_UNKNOWN_SYMBOLS = 20;

function placeOfSymbol({ source, rows, at }: Sketch, symbol: string): Position {
  const start = at("map");
  const row = rows.find((symbols) => symbols.includes(symbol))!.join("");
  const lines = source.text.split("\n").slice(start.line - 1);
  const index = lines.findIndex((line) => line.includes(symbol) && parseRows(line).flat().join("").includes(row));
  return index < 0 ? start : { ...start, line: start.line + index, column: lines[index].indexOf(symbol) + 1 };
}

/** The player's start comes first, and has no name. */
export function entryCells(sketch: Sketch, legend: Legend): EntryCell[] {
  const { options: { player, entries }, rows, width, report } = sketch;
  const read = (name: string, position: number[], ...path: Key[]): EntryCell[] => {
    const [[column, row], at] = [position, sketch.at(...path)];
    const who = name ? `The entry point "${name}"` : "The player's position";
    const symbol = rows[row]?.[column];
    if (position.length !== 2) {
      report.error(at, "bad-position", `${who} must be [column, row], but is [${position.join(", ")}].`);
    } else if (column < 0 || row < 0 || column >= width || row >= rows.length) {
      const range = `It goes from [0, 0] to [${width - 1}, ${rows.length - 1}].`;
      report.error(at, "bad-position", `${who} [${column}, ${row}] lies outside the map. ${range}`);
    } else {
      if (legend.get(symbol)?.properties?.solid && !sketch.functions.has(symbol)) {
        report.warn(at, "blocked-entry", `${who} [${column}, ${row}] lies in the solid "${symbol}".`);
      }
      return [{ name, column, row, at }];
    }
    return [];
  };
  const named = Object.entries(entries).flatMap(([name, position]) => read(name, position, "entries", name));
  const start = player.position || named.length === 0 ? read("", player.position ?? [0, 0], "player", "position") : [];
  return start.length + named.length > 0
    ? [...start, ...named]
    : [{ name: "", column: 0, row: 0, at: sketch.at("player") }];
}
