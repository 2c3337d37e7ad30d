import { basename, dirname, extname, join, resolve } from "node:path";
import { type Report, startOf } from "../../source/diagnostics.ts";
import { listFiles } from "../../source/layout/files.ts";
import { slashPath } from "../../source/layout/paths.ts";
import { readText } from "../../source/text.ts";
import { hasMapExtension, isAsciiMap, withoutMapExtension } from "./file_names.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import { findRulesFile, readRulesList } from "./rules_list.ts";

export interface MapFile {
  /** The path under the maps folder, without extension and with `/`. */
  name: string;
  file: string;
}

const LAYER_NAMES = /<(?:layer|objectgroup)\s[^<>]*?\bname=["']([^"'<]*)|"name"\s*:\s*"([^"]*)/g;

/** The playable maps under a folder, by name. Rule maps are left out, and so are JSON files of other kinds. */
export function findMapFiles(mapsDir: string, report: Report): MapFile[] {
  const folder = resolve(mapsDir);
  const files = listFiles(folder).map((path) => join(folder, path));
  const ruleMaps = listedRuleMaps(files, report);
  const maps = new Map<string, MapFile>();
  for (const file of files) {
    if (!isAsciiMap(file) && (!hasMapExtension(file) || ruleMaps.has(file) || !isPlayable(file, report))) continue;
    const name = withoutMapExtension(slashPath(folder, file));
    const other = maps.get(name);
    if (!other) maps.set(name, { name, file });
    else report.error(startOf(file), "duplicate-map", `The map "${name}" is also in "${basename(other.file)}".`);
  }
  return [...maps.values()];
}

/** The rule maps that any `rules.txt` among the files names, or the rules file of a map's project. */
function listedRuleMaps(files: string[], report: Report): Set<string> {
  const ruleMaps = new Set<string>();
  const candidates = files.filter((file) => hasMapExtension(file) || basename(file) === "rules.txt");
  const seen = new Set<string>();
  for (const [file] of Map.groupBy(candidates, (file) => dirname(file)).values()) {
    try {
      const rulesFile = findRulesFile(file, report);
      if (rulesFile === undefined || seen.has(rulesFile)) continue;
      seen.add(rulesFile);
      for (const listed of readRulesList(rulesFile, report).ruleMaps) ruleMaps.add(listed.file);
    } catch (error) {
      report.caught(error);
    }
  }
  return ruleMaps;
}

/** Goes by the look of the text, so that a damaged map is still found, and its fault is reported when it is read. */
function isPlayable(file: string, report: Report): boolean {
  try {
    const { text } = readText(file, report, { maxBytes: MAX_FILE_BYTES });
    const isMap = /"type"\s*:\s*"(tilelayer|imagelayer)"|"(nextobjectid|renderorder|tilesets)"\s*:/;
    if (extname(file).toLowerCase() === ".json" && !isMap.test(text)) return false;
    // A rule map whose line in the list is commented out is still no place to play in.
    const names = Array.from(text.matchAll(LAYER_NAMES), (match) => match[1] ?? match[2]);
    return ![/^input[^_]*_/i, /^output[^_]*_/i].every((role) => names.some((name) => role.test(name)));
  } catch (error) {
    report.caught(error);
    return false;
  }
}
