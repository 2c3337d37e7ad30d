import { resolve } from "node:path";
import { automapWithRules, findRulesFile } from "../build/maps/automap/mod.ts";
import { formatTallies, type RuleMapTally } from "../build/maps/automap/tally.ts";
import { Report } from "../build/source/diagnostics.ts";
import { displayPath } from "../build/source/print_diagnostics.ts";
import { hasMapExtension } from "../build/maps/tiled/file_names.ts";
import { readMap } from "../build/maps/tiled/read_map.ts";
import { encodeMap } from "../build/maps/tiled/write_map.ts";
import { reporting } from "./support/reporting.ts";
import { UsageError } from "./support/usage.ts";
import { writeWhole } from "./support/write_whole.ts";

interface Options {
  out?: string;
  report?: boolean;
  rules?: string;
  seed?: number;
}

/** Applies a map's rules and writes the result to another file, or reports how often each rule matched, or both. */
export default function automapCommand(target: string, options: Options): Promise<number> {
  const { out, rules, seed } = options;
  if (!out && !options.report) {
    throw new UsageError("Say where the result goes, with --out FILE.tmx or --out FILE.tmj, or ask for a --report.");
  }
  if (out && !hasMapExtension(out)) {
    throw new UsageError(`--out must end in .tmx, .tmj or .json, but is "${out}".`);
  }
  const report = new Report();
  return reporting(report, () => {
    const map = readMap(target, report);
    const rulesFile = rules ?? findRulesFile(map.file, report);
    if (!rulesFile) {
      throw new UsageError(
        `There is no rules.txt beside "${target}", and no project names one. Name the rules with --rules FILE.`,
      );
    }
    const tallies: RuleMapTally[] = [];
    const onTally = options.report ? (tally: RuleMapTally) => tallies.push(tally) : undefined;
    const result = automapWithRules(map, report, { rulesFile, seed, onTally, force: true, overwrite: true });
    if (out && !report.failed) {
      writeWhole(resolve(out), encodeMap(result, out), result.sources, "the map or one of its rules");
    }
    if (options.report) console.log(formatTallies(tallies, displayPath));
  });
}
