import { relative } from "node:path";
import process from "node:process";
import type { Diagnostic } from "./diagnostics.ts";
import { isWithin } from "./layout/paths.ts";
import { linesOf } from "./places.ts";
import { counted, printable } from "./wording.ts";

/** How much of a long source line is shown on each side of the caret. */
const CONTEXT_COLUMNS = 80;

/** A path as the author would type it: relative if it lies under the working folder. */
export function displayPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path && isWithin(file, process.cwd()) ? path : file;
}

/** Orders findings by file and place. */
export function sortDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) =>
    (a.file === b.file ? 0 : a.file < b.file ? -1 : 1) || a.line - b.line || a.column - b.column
  );
}

/** Each finding as `file:line:column` and its cause, then the source line with a caret. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[]): string {
  let source = { file: "", path: "", lines: [] as string[] };
  return sortDiagnostics(diagnostics).map(({ severity, file, line, column, code, message }) => {
    if (source.file !== file) source = { file, path: displayPath(file), lines: linesOf(file) };
    const heading = `${source.path}:${line}:${column}: ${severity}: ${message} [${code}]\n`;
    return printable(heading + excerpt(source.lines[line - 1], line, column));
  }).join("\n");
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) console.error(formatDiagnostics(diagnostics));
}

/** Such as "0 errors, 1 warning". Hints are named only if there are some. */
export function countDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const { error = [], warning = [], hint } = Object.groupBy(diagnostics, ({ severity }) => severity);
  const counts = [counted(error.length, "error"), counted(warning.length, "warning")];
  return [...counts, ...hint ? [counted(hint.length, "hint")] : []].join(", ");
}

function excerpt(text: string | undefined, line: number, column: number): string {
  if (text === undefined) return "";
  const start = Math.max(0, column - 1 - CONTEXT_COLUMNS);
  const shown = text.slice(start, column + CONTEXT_COLUMNS);
  const indent = shown.slice(0, column - 1 - start).replace(/[^\t]/g, " ");
  return `  ${line} | ${shown}\n  ${" ".repeat(String(line).length)} | ${indent}^\n`;
}
