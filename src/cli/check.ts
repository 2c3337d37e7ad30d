import { countDiagnostics, displayPath, printDiagnostics, sortDiagnostics } from "../build/source/print_diagnostics.ts";
import { checkWalkthroughs } from "../headless/walkthrough/read.ts";
import { dryRun } from "../build/pipeline.ts";
import { openSite, type SiteOptions } from "./support/open_site.ts";

export default async function check(dir: string, options: SiteOptions & { json?: boolean }): Promise<number> {
  const { report, silencer, root, others } = await dryRun(await openSite(dir, options));
  checkWalkthroughs([root, ...others.map(({ root }) => root)], report);
  silencer.finish();
  const { diagnostics } = report;
  if (options.json) {
    const findings = sortDiagnostics(diagnostics).map(({ severity, file, line, column, code, message }) => (
      { severity, file: displayPath(file), line, column, code, message }
    ));
    console.log(JSON.stringify(findings, null, 2));
  } else {
    printDiagnostics(diagnostics);
    console.error(countDiagnostics(diagnostics));
  }
  return report.failed ? 1 : 0;
}
