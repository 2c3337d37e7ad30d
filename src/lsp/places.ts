/** Converts between the checker's positions and the protocol's. Both count columns in UTF-16 units. */
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Range } from "vscode-languageserver/node";
import type { Position } from "../build/source/diagnostics.ts";

const TOKEN = /^(?:"(?:\\.|[^"\\])*"|%\{[^}]*\}|[^\s(),{}[\]]*[^\s(),{}[\]:]|.)/u;

/** Editors encode the same file URI in different ways, and each recognises only its own, so that is remembered. */
const spellings = new Map<string, string>();

/** Returns `undefined` for a buffer that is not a file on disk. */
export function fileOf(uri: string): string | undefined {
  try {
    const file = fileURLToPath(uri);
    spellings.set(file, uri);
    return file;
  } catch {
    return undefined;
  }
}

export function uriOf(file: string): string {
  return spellings.get(file) ?? pathToFileURL(file).href;
}

export function rangeOn(line: number, start: number, end: number): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}

/** The word or string that starts at a place. */
export function tokenRange({ line, column }: Position, lines: string[]): Range {
  const [row, start] = [Math.max(0, line - 1), Math.max(0, column - 1)];
  return rangeOn(row, start, start + (TOKEN.exec(lines[row]?.slice(start) ?? "")?.[0].length ?? 0));
}
