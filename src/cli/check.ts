import { countDiagnostics, displayPath, printDiagnostics, sortDiagnostics } from "../build/source/print_diagnostics.ts";
import { checkWalkthroughs } from "../headless/walkthrough/read.ts";
import { dryRun } from "../build/pipeline.ts";
import { openSite, type SiteOptions } from "./support/open_site.ts";

interface Options extends SiteOptions {
  json?: boolean;
  since?: string;
}

export default async function check(dir: string, options: Options): Promise<number> {
  const site = await openSite(dir, options);
  const build = await dryRun(site);
  const { report, silencer, root, others } = build;
  if (options.since !== undefined) await (await import("./check/since.ts")).checkSince(site, build, options.since);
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
