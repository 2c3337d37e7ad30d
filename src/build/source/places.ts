/** Finds places in files that were not parsed with their positions, such as code. */
import { type Position, Report } from "./diagnostics.ts";
import { positionAt, readText, type TextFile } from "./text.ts";

const COMMENT_OR_IMPORT = /^\s*(\/\/|\/?\*|#|import\b)/;

/** A file that cannot be read is reported by its first reader, and not at a second look. */
function textOf(file: string): string | undefined {
  try {
    return readText(file, new Report()).text;
  } catch {
    return undefined;
  }
}

/** A file that is read for a second look. It is empty if it cannot be read. */
export function reread(file: string): TextFile {
  return { file, text: textOf(file) ?? "" };
}

export function linesOf(file: string): string[] {
  return textOf(file)?.split("\n") ?? [];
}

/** Where a line's indentation ends. */
export function startOfLine(file: string, line: number): Position {
  return { file, line, column: Math.max(0, linesOf(file)[line - 1]?.search(/\S/) ?? 0) + 1 };
}

/** Where the last of some words stands, each sought after the one before. One that is missing is passed over. */
export function findWords(source: TextFile, ...words: (string | number)[]): Position {
  return positionAt(source, words.reduce<number>((from, word) => offsetOf(source.text, String(word), from), 0));
}

/** A whole word is preferred to a part of one, and to one in a comment or an import. */
function offsetOf(text: string, word: string, from: number): number {
  const whole = new RegExp(`(?<![\\w$])${RegExp.escape(word)}(?![\\w$])`, "g");
  whole.lastIndex = from;
  for (const { index } of text.matchAll(whole)) {
    if (!COMMENT_OR_IMPORT.test(text.slice(text.lastIndexOf("\n", index) + 1, index))) return index;
  }
  return Math.max(from, text.indexOf(word, from));
}
