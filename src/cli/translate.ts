import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Report } from "../build/source/diagnostics.ts";
import { folderAt } from "../build/source/layout/files.ts";
import { languageCodeOf } from "../build/source/layout/find_locales.ts";
import { displayPath, printDiagnostics } from "../build/source/print_diagnostics.ts";
import { dryRun } from "../build/pipeline.ts";
import { extractMessages } from "../build/translate/extract/mod.ts";
import { mergeEntries } from "../build/translate/merge.ts";
import { isFuzzy } from "../build/translate/po/entry.ts";
import { readPo } from "../build/translate/po/read.ts";
import { headerFor, printPo } from "../build/translate/po/write.ts";
import { openSite, type SiteOptions } from "./support/open_site.ts";
import { UsageError } from "./support/usage.ts";
import { writeWhole } from "./support/write_whole.ts";

export default async function translate(dir: string, options: SiteOptions & { locale: string }): Promise<number> {
  const code = languageCodeOf(options.locale);
  if (!code) {
    throw new UsageError(`${JSON.stringify(options.locale)} is no language code, such as fr, pt-BR or zh-Hans.`);
  }
  const { source, compiled, maps, report } = await dryRun(await openSite(dir, options), "scripts");
  // A faulty line is missing from the program, and would make its translation obsolete. PO files are for `check`.
  const errors = report.diagnostics.filter(({ severity, file }) => severity === "error" && !/\.po$/i.test(file));
  printDiagnostics(errors);
  if (errors.length > 0 || !source || !compiled) {
    console.error("The game has errors, and nothing was written.");
    return 1;
  }
  const file = source.locales.find((locale) => locale.code === code)?.file ??
    join(folderAt(source.root, "locales"), `${options.locale}.po`);
  const reading = new Report();
  const entries = existsSync(file) ? readPo(file, reading) : [];
  if (reading.diagnostics.some(({ severity }) => severity !== "hint")) {
    // Writing would make a wrong guess at its letters final.
    printDiagnostics(reading.diagnostics.map((finding) => ({ ...finding, severity: "error" })));
    return 1;
  }
  const { current, obsolete } = mergeEntries(extractMessages(source, compiled.resources, maps), entries);
  const text = printPo([headerFor(entries, source.config.common.gameTitle, code), ...current, ...obsolete]);
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeWhole(file, text);
  const missing = current.filter(({ translation }) => !translation).length;
  const fuzzy = current.filter((entry) => entry.translation && isFuzzy(entry)).length;
  const counts = `${current.length - missing - fuzzy} translated, ${fuzzy} fuzzy, ${missing} missing`;
  console.log(`${displayPath(file)}: ${counts}, ${obsolete.length} obsolete`);
  return 0;
}
