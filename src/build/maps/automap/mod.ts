import { basename } from "node:path";
import type { Report } from "../../source/diagnostics.ts";
import type { TileMap } from "../tiled/model.ts";
import type { TextReader } from "../tiled/read/files.ts";
import { readMap } from "../tiled/read_map.ts";
import { findRulesFile, readRulesList } from "../tiled/rules_list.ts";
import { resolvePart } from "../tiled/types/inherit.ts";
import { automap, type RunOptions } from "./automap.ts";
import { toBoolean } from "./rules/options.ts";

export { findRulesFile };

export interface AutomapOptions extends RunOptions {
  /** A list of rule maps, or one rule map. The default is what `findRulesFile` finds. */
  rulesFile?: string;
  /** Applies the rules also to a map that opts out. */
  force?: boolean;
  /** Reads the lists, the rule maps and their tilesets. The default is `readText`. */
  read?: TextReader;
}

/** A map that its author automaps in the editor has the property `automap` set to false. */
function optsOut(map: TileMap): boolean {
  const { properties } = resolvePart(map);
  return [...properties].some(([name, property]) => name.toLowerCase() === "automap" && !toBoolean(property));
}

/**
 * Applies a map's rules, and returns a new map whose `sources` include the rule files; or the map itself if it has no
 * rules or opts out. Throws a `ContentError` if a rule file cannot be read, even one that a filter leaves out.
 */
export function automapWithRules(map: TileMap, report: Report, options: AutomapOptions = {}): TileMap {
  if (!options.force && optsOut(map)) return map;
  const { rulesFile = findRulesFile(map.file, report), read } = options;
  if (rulesFile === undefined) return map;
  const { ruleMaps: listed, lists } = readRulesList(rulesFile, report, read);
  const loaded = new Map<string, TileMap>();
  for (const { file, at } of listed) {
    if (!loaded.has(file)) loaded.set(file, readMap(file, report, { read, namedAt: at }));
  }

  const chosen = listed.filter(({ filter }) => filter.test(basename(map.file))).map(({ file }) => loaded.get(file)!);
  const result = automap(map, chosen, report, options);
  for (const file of [...lists, ...[...loaded.values()].flatMap(({ sources }) => [...sources])]) {
    result.sources.add(file);
  }
  return result;
}
