import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Report } from "../content/diagnostics.ts";
import type { TileMap } from "../tiled/model.ts";
import type { TextReader } from "../tiled/read/files.ts";
import { readMap } from "../tiled/read_map.ts";
import { readRulesList } from "../tiled/rules_list.ts";
import { automap } from "./automap.ts";

export interface AutomapOptions {
  /** A list of rule maps, or one rule map. The default is the `rules.txt` beside the map. */
  rulesFile?: string;
  seed?: number;
  /** Reads the lists, the rule maps and their tilesets. The default is `readText`. */
  read?: TextReader;
}

/** The `rules.txt` beside a map, if there is one. */
export function findRulesFile(mapFile: string): string | undefined {
  const file = join(dirname(mapFile), "rules.txt");
  return existsSync(file) ? file : undefined;
}

/**
 * Applies a map's rules, and returns a new map whose `sources` include the rule files; or the map itself if it has no
 * rules. Throws a `ContentError` if a rule file cannot be read, even one that a filter leaves out.
 */
export function automapWithRules(map: TileMap, report: Report, options: AutomapOptions = {}): TileMap {
  const { rulesFile = findRulesFile(map.file), seed, read } = options;
  if (rulesFile === undefined) return map;
  const { ruleMaps: listed, lists } = /\.txt$/i.test(rulesFile)
    ? readRulesList(rulesFile, report, read)
    : { ruleMaps: [{ file: rulesFile, at: undefined, filter: /^/ }], lists: [] };
  const loaded = new Map<string, TileMap>();
  for (const { file, at } of listed) {
    if (!loaded.has(file)) loaded.set(file, readMap(file, report, { read, namedAt: at }));
  }

  const chosen = listed.filter(({ filter }) => filter.test(basename(map.file))).map(({ file }) => loaded.get(file)!);
  const result = automap(map, chosen, report, seed);
  for (const file of [...lists, ...[...loaded.values()].flatMap(({ sources }) => [...sources])]) {
    result.sources.add(file);
  }
  return result;
}
