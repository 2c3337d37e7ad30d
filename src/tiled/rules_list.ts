import { dirname, resolve } from "node:path";
import { ContentError, type Position, type Report } from "../content/diagnostics.ts";
import { readText } from "../content/text.ts";
import type { TextReader } from "./read/files.ts";

/** Lists that include each other many times over would never end. */
const MAX_ENTRIES = 10_000;

export interface ListedRuleMap {
  file: string;
  /** Its line in a list. */
  at: Position;
  /** Which maps it is for, by file name. */
  filter: RegExp;
}

export interface RulesList {
  ruleMaps: ListedRuleMap[];
  /** The list itself and those that it includes. */
  lists: Set<string>;
}

/** Reads a `rules.txt` and the lists that it includes. */
export function readRulesList(path: string, report: Report, read: TextReader = readText): RulesList {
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
      if (/\.txt$/i.test(file)) visit(file, filter, [...chain, file], at);
      else result.ruleMaps.push({ file, at, filter });
    });
  }

  visit(resolve(path), /^/, [resolve(path)]);
  return result;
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
