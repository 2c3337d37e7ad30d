import type { Report } from "../../build/source/diagnostics.ts";
import { printDiagnostics } from "../../build/source/print_diagnostics.ts";
import { Silencer } from "../../build/source/silence/silencer.ts";

/** Does a command's work, prints what it has found, and gives the exit code. */
export async function reporting(report: Report, work: () => unknown): Promise<number> {
  await report.attempt(work);
  new Silencer(report).finish();
  printDiagnostics(report.diagnostics);
  return report.failed ? 1 : 0;
}
