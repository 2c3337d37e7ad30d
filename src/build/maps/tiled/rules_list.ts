import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ContentError, type Position, Report, startOf } from "../../source/diagnostics.ts";
import { readText } from "../../source/text.ts";
import { findProjectFile, readProject } from "./project.ts";
import type { TextReader } from "./read/files.ts";

/** Lists that include each other many times over would never end. */
const MAX_ENTRIES = 10_000;
const EVERY_MAP = /^/;

export interface ListedRuleMap {
  file: string;
  /** Its line in a list, if it is in one. */
  at?: Position;
  /** Which maps it is for, by file name. */
  filter: RegExp;
}

export interface RulesList {
  ruleMaps: ListedRuleMap[];
  /** The list itself and those that it includes. */
  lists: Set<string>;
}

/**
 * The `rules.txt` beside a map, or else the rules file of its project, if there is one. Throws a `ContentError` if the
 * project is damaged or names a file that is missing.
 */
export function findRulesFile(mapFile: string, report: Report = new Report()): string | undefined {
  const beside = join(dirname(mapFile), "rules.txt");
  if (existsSync(beside)) return beside;
  const project = findProjectFile(mapFile);
  if (project === undefined) return undefined;
  const { rulesFile } = readProject(project, report);
  if (rulesFile === undefined || existsSync(rulesFile)) return rulesFile;
  throw new ContentError(startOf(project), "missing-file", `The project's rules file "${rulesFile}" is missing.`);
}

/** Reads a list of rule maps and the lists that it includes. A file that is no `.txt` is itself the one rule map. */
export function readRulesList(path: string, report: Report, read: TextReader = readText): RulesList {
  if (!isList(path)) return { ruleMaps: [{ file: resolve(path), filter: EVERY_MAP }], lists: new Set() };
  const result: RulesList = { ruleMaps: [], lists: new Set() };
  let entries = 0;

  function visit(list: string, filter: RegExp, chain: string[], namedAt?: Position): void {
    result.lists.add(list);
    read(list, report, { namedAt }).text.split("\n").forEach((raw, index) => {
      const line = raw.trim();
      if (line === "" || line.startsWith("#") || line.startsWith("//")) return;
      const at = { file: list, line: index + 1, column: raw.indexOf(line) + 1 };
      if (line.startsWith("[") && line.endsWith("]")) {
        filter = globPattern(line.slice(1, -1), at);
        return;
      }
      if (++entries > MAX_ENTRIES) {
        throw new ContentError(at, "too-large", `The rules list has more than ${MAX_ENTRIES} entries.`);
      }
      const file = resolve(dirname(list), line.replaceAll("\\", "/"));
      if (chain.includes(file)) throw new ContentError(at, "circular-rules", `The list "${line}" includes itself.`);
      if (isList(file)) visit(file, filter, [...chain, file], at);
      else result.ruleMaps.push({ file, at, filter });
    });
  }

  visit(resolve(path), EVERY_MAP, [resolve(path)]);
  return result;
}

function isList(file: string): boolean {
  return /\.txt$/i.test(file);
}

function globPattern(glob: string, at: Position): RegExp {
  const source = glob.replace(/\[!?[^\]]+\]|\*+|[^\w]/g, (part) => {
    if (part.startsWith("*")) return ".*";
    if (part.length > 1) return part.replaceAll("\\", "\\\\").replace(/^\[!/, "[^");
    return part === "?" ? "." : `\\${part}`;
  });
  try {
    return new RegExp(`^${source}$`, "i");
  } catch {
    throw new ContentError(at, "bad-value", `The filter "${glob}" is not a valid pattern.`);
  }
}
