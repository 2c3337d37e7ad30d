import { DiagnosticSeverity, type PublishDiagnosticsParams } from "vscode-languageserver/node";
import type { Diagnostic } from "../../build/source/diagnostics.ts";
import { linesOf } from "../../build/source/places.ts";
import { tokenRange, uriOf } from "../places.ts";

/** VS Code leaves the protocol's `Hint` out of its list of problems, so a hint is sent as `Information`. */
const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Information,
};

/** Gives a function that takes all findings, and sends those of each file that has some, had some, or is open. */
export function diagnosticsSender(
  send: (params: PublishDiagnosticsParams) => void,
  openFiles: () => Iterable<string>,
): (diagnostics: Diagnostic[]) => void {
  let faulty: string[] = [];
  return (diagnostics) => {
    // Two sites may share a game.
    const distinct = new Map(diagnostics.map((found) => [JSON.stringify(found), found]));
    const byFile = Map.groupBy(distinct.values(), ({ file }) => file);
    for (const file of new Set([...byFile.keys(), ...faulty, ...openFiles()])) {
      const lines = byFile.has(file) ? linesOf(file) : [];
      send({
        uri: uriOf(file),
        diagnostics: (byFile.get(file) ?? []).map((found) => ({
          range: tokenRange(found, lines),
          severity: SEVERITIES[found.severity],
          code: found.code,
          source: "storykiln",
          message: found.message,
        })),
      });
    }
    faulty = [...byFile.keys()];
  };
}
