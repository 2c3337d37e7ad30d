import { displayPath, printDiagnostics, sortDiagnostics } from "../build/source/print_diagnostics.ts";
import { counted } from "../build/source/wording.ts";
import { checkWalkthroughs } from "../headless/walkthrough/read.ts";
import { dryRun } from "../build/pipeline.ts";
import { openSite, type SiteOptions } from "./support/open_site.ts";

export default async function check(dir: string, options: SiteOptions & { json?: boolean }): Promise<number> {
  const { report, root, others } = await dryRun(await openSite(dir, options));
  checkWalkthroughs([root, ...others.map(({ root }) => root)], report);
  const { diagnostics } = report;
  if (options.json) {
    const findings = sortDiagnostics(diagnostics).map((finding) => ({ ...finding, file: displayPath(finding.file) }));
    console.log(JSON.stringify(findings, null, 2));
  } else {
    printDiagnostics(diagnostics);
    const errors = diagnostics.filter(({ severity }) => severity === "error").length;
    console.error(`${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`);
  }
  return report.failed ? 1 : 0;
}
