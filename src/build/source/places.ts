/** Finds places in files that were not parsed with their positions, such as code. */
import { CODE_FILE, parseCode } from "./javascript/parse.ts";
import { keyOf, stringOf } from "./javascript/syntax.ts";
import { type Position, Report } from "./diagnostics.ts";
import { positionAt, readText, type TextFile } from "./text.ts";

/** The start of a comment in CSS, JSON or YAML. */
const COMMENT = /^\s*(\/\/|\/?\*|#)/;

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
  const find = CODE_FILE.test(source.file) ? offsetInCode : offsetOf;
  return positionAt(source, words.reduce<number>((from, word) => find(source.text, String(word), from), 0));
}

/** A key is preferred to a variable or a string, and that to a part of a string. Imports do not count. */
function offsetInCode(text: string, word: string, from: number): number {
  const { nodes } = parseCode(text);
  const imports = nodes.filter(({ type }) => type === "ImportDeclaration");
  const later = nodes.filter(({ start }) =>
    start! >= from && !imports.some((statement) => statement.start! <= start! && start! < statement.end!)
  );
  const found = later.find((node) => keyOf(node) === word) ??
    later.find((node) => (node.type === "Identifier" ? node.name : stringOf(node)) === word) ??
    later.find((node) => stringOf(node)?.includes(word));
  return found ? ("key" in found ? found.key : found).start! : from;
}

/** A whole word is preferred to a part of one, and to one in a comment. */
function offsetOf(text: string, word: string, from: number): number {
  const whole = new RegExp(`(?<![\\w$])${RegExp.escape(word)}(?![\\w$])`, "g");
  whole.lastIndex = from;
  for (const { index } of text.matchAll(whole)) {
    if (!COMMENT.test(text.slice(text.lastIndexOf("\n", index) + 1, index))) return index;
  }
  return Math.max(from, text.indexOf(word, from));
}
