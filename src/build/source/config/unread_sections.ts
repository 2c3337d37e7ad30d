import type { Loading } from "../data/loading.ts";
import type { Mapping } from "../data/origins.ts";
import { isRealError } from "../diagnostics.ts";
import { SECTIONS } from "../schema/mod.ts";

/** Notes the sections that are absent, or may be, because a file could not be found or read. */
export function noteUnreadSections(sections: Mapping, { origins, report }: Loading): void {
  const faults = report.diagnostics.filter((found) => isRealError(found) || found.code === "module-syntax");
  const fileOf = (section: string): string | undefined => origins.locate(sections, [section])?.file;
  const absent = SECTIONS.filter((section) => sections[section] === undefined);
  const ownFiles = absent.filter((section) => section !== "common").map(fileOf);
  // The main file and the modules can hold or name any section.
  const general = faults.find(({ file, code }) => code !== "no-scripts" && !ownFiles.includes(file));
  for (const section of absent) {
    const at = faults.find(({ file }) => file === fileOf(section)) ?? general;
    if (at) origins.refused.push({ path: [section], at });
  }
}
