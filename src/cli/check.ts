import { Report } from "../content/diagnostics.ts";
import { displayPath, printDiagnostics, sortDiagnostics } from "../content/print_diagnostics.ts";
import { prepareGame } from "../play/prepare.ts";
import { requireFolder, strictnessOf, type StrictnessOptions } from "./usage.ts";

export default async function check(dir: string, options: StrictnessOptions & { json?: boolean }): Promise<number> {
  requireFolder(dir);
  const report = new Report(strictnessOf(options));
  await prepareGame(dir, report);
  const { diagnostics } = report;
  if (options.json) {
    const findings = sortDiagnostics(diagnostics).map((finding) => ({ ...finding, file: displayPath(finding.file) }));
    console.log(JSON.stringify(findings, null, 2));
  } else {
    printDiagnostics(diagnostics);
    const count = (severity: string): string => {
      const { length } = diagnostics.filter((finding) => finding.severity === severity);
      return `${length} ${severity}${length === 1 ? "" : "s"}`;
    };
    console.error(`${count("error")}, ${count("warning")}`);
  }
  return report.failed ? 1 : 0;
}
