import type { Diagnostic } from "../build/source/diagnostics.ts";
import { linesOf } from "../build/source/places.ts";
import { sortDiagnostics } from "../build/source/print_diagnostics.ts";
import type { News, Problem } from "../format/live.ts";
import { isWithin, slashPath } from "../build/source/layout/paths.ts";

const MAX_PROBLEMS = 100;
const CONTEXT_COLUMNS = 120;
const RANKS = { error: 0, warning: 1, hint: 2 };

export type Problems = Pick<News, "problems" | "omitted">;

/** Findings as a page shows them, with files named from `folder`. */
export function problemsOf(diagnostics: Diagnostic[], folder: string): Problems {
  const sorted = sortDiagnostics(diagnostics).sort((a, b) => RANKS[a.severity] - RANKS[b.severity]);
  const files = new Map<string, string[]>();
  const problems = sorted.slice(0, MAX_PROBLEMS).map(({ severity, file, line, column, message }): Problem => {
    if (!files.has(file)) files.set(file, linesOf(file));
    const [text, at] = [files.get(file)![line - 1], column - 1];
    const source: Problem["source"] = text
      ? [text.slice(Math.max(0, at - CONTEXT_COLUMNS), at), text.slice(at, at + CONTEXT_COLUMNS)]
      : undefined;
    const shown = isWithin(file, folder) && slashPath(folder, file);
    return { severity, file: shown || file, line, column, message, source };
  });
  return { problems, omitted: sorted.length - problems.length };
}
