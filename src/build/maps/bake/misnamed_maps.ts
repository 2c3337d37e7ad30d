import { join } from "node:path";
import { Report, startOf } from "../../source/diagnostics.ts";
import { listFiles } from "../../source/layout/files.ts";
import { reread } from "../../source/places.ts";

const WITHOUT_MARK = /^(.*)(?<!\.map)(\.(?:ya?ml|[cm]?[jt]s))$/i;

/** Warns of files that hold an ASCII map, and are passed over because their name lacks `.map`. */
export function checkMapNames(folder: string, names: string[], report: Report): void {
  for (const path of listFiles(folder)) {
    const [, name, extension] = WITHOUT_MARK.exec(path) ?? [];
    if (!name || names.includes(name) || !looksLikeMap(join(folder, path))) continue;
    const message = `"maps/${path}" is not read as a map. Rename it to "maps/${name}.map${extension}".`;
    report.warn(startOf(join(folder, path)), "misnamed-map", message);
  }
}

function looksLikeMap(file: string): boolean {
  const { text } = reread(file);
  return /\bmap\s*:/.test(text) && /\btemplates\s*:/.test(text);
}
