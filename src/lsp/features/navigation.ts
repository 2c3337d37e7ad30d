/** Hover, definitions, references and symbols. */
import { type DocumentSymbol, type Hover, type Location, SymbolKind } from "vscode-languageserver/node";
import type { Position } from "../../build/source/diagnostics.ts";
import { slashPath } from "../../build/source/layout/paths.ts";
import { linesOf } from "../../build/source/places.ts";
import { outlineOf } from "../checker/outline.ts";
import { codeBlock, type Entry } from "../facts.ts";
import { rangeOn, tokenRange, uriOf } from "../places.ts";
import { scriptSlot } from "./script_slot.ts";
import { type Cursor, entryIn, type Slot } from "./slot.ts";

export function hover(slot: Slot, cursor: Cursor): Hover | null {
  const entry = entryIn(slot, cursor);
  if (!entry) return null;
  const at = placeOf(entry);
  const place = at && codeBlock(`${slashPath(cursor.facts.root, at.file)}:${at.line}`);
  const value = [entry.detail && codeBlock(entry.detail), entry.doc, place].filter(Boolean).join("\n\n");
  return value ? { contents: { kind: "markdown", value }, range: rangeOn(cursor.line, slot.start, slot.end) } : null;
}

export function definition(slot: Slot, cursor: Cursor): Location | null {
  const entry = entryIn(slot, cursor);
  const at = entry && placeOf(entry);
  return at ? locationOf(at) : null;
}

/** The uses in scripts, and those of a label in maps. */
export function references(slot: Slot, cursor: Cursor, withDeclaration: boolean): Location[] {
  const entry = entryIn(slot, cursor);
  if (!entry) return [];
  const identity = ({ name, at }: Entry): string => JSON.stringify([name, at]);
  const word = slot.kinds.includes("variable") ? entry.name.replace(/^data\./, "") : entry.name;
  const found: Position[] = [];
  for (const file of cursor.facts.scripts) {
    const lines = linesOf(file);
    for (const [line, text] of lines.entries()) {
      for (let index = text.indexOf(word); index !== -1; index = text.indexOf(word, index + word.length)) {
        const there = { ...cursor, file, lines, line, column: index + 1 };
        const use = scriptSlot(there);
        const named = use && entryIn(use, there);
        if (named && identity(named) === identity(entry)) found.push({ file, line: line + 1, column: use.start + 1 });
      }
    }
  }
  if (slot.kinds.includes("label")) {
    for (const { name, at } of cursor.facts.labelUses) if (name === entry.name) found.push(at);
  }
  const declared = placeOf(entry);
  const keyOf = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;
  const places = new Map([...declared ? [declared] : [], ...found].map((at) => [keyOf(at), at]));
  if (declared && !withDeclaration) places.delete(keyOf(declared));
  return [...Map.groupBy(places.values(), ({ file }) => file)].flatMap(([file, uses]) => {
    const lines = linesOf(file);
    return uses.map((at) => locationOf(at, lines));
  });
}

export function symbols(file: string): DocumentSymbol[] {
  const lines = linesOf(file);
  const { labels } = outlineOf({ file, text: lines.join("\n") });
  return labels.map(({ name, params, at }, index) => {
    const selectionRange = rangeOn(at.line - 1, 0, Math.min(name.length, lines[at.line - 1].length));
    const last = (labels[index + 1]?.at.line ?? lines.length + 1) - 2;
    const range = { start: selectionRange.start, end: { line: last, character: lines[last].length } };
    return { name, detail: params.join(" "), kind: SymbolKind.Function, range, selectionRange };
  });
}

function locationOf(at: Position, lines = linesOf(at.file)): Location {
  return { uri: uriOf(at.file), range: tokenRange(at, lines) };
}

/** Of a config entry, its key. A built-in one has none. */
function placeOf({ name, at, isConfig }: Entry): Position | undefined {
  if (!at || !isConfig) return at;
  // A variable such as items.bread.amount stands for the entry that its second step names.
  const ids = [name, ...name.split(".").slice(1, 2)].map((id) => RegExp.escape(id)).join("|");
  const key = new RegExp(`(?<![^\\s{,"'])(${ids})["']?\\s*:|\\bid: +["']?(${ids})(?![\\w-])`);
  const lines = linesOf(at.file);
  for (let line = Math.min(at.line, lines.length); line > 0; line--) {
    const column = lines[line - 1].search(key) + 1;
    if (column > 0) return { file: at.file, line, column };
  }
}
