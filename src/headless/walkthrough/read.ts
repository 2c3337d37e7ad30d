import { join } from "node:path";
import * as v from "valibot";
import { describeExpected } from "../../build/source/config/describe.ts";
import { type Key, Origins, own } from "../../build/source/data/origins.ts";
import { readWithPlaces } from "../../build/source/data/read.ts";
import { type Position, Report, startOf } from "../../build/source/diagnostics.ts";
import { filesIn } from "../../build/source/layout/files.ts";
import { didYouMean } from "../../build/source/suggest.ts";
import { ANSWER_KEYS, type Step, STEP_KEYS, walkthroughSchema } from "./schema.ts";

export interface Walkthrough {
  seed: number;
  steps: (Step & { at: Position })[];
}

export function walkthroughFiles(root: string): string[] {
  return filesIn(join(root, "walkthroughs"), /\.ya?ml$/i);
}

/** For `check` and editors, without playing. These are warnings, since the game itself runs. */
export function checkWalkthroughs(roots: string[], report: Report): void {
  const found = new Report();
  for (const file of roots.flatMap(walkthroughFiles)) readWalkthrough(file, found);
  for (const finding of found.diagnostics) {
    report[finding.severity === "hint" ? "hint" : "warn"](finding, finding.code, finding.message);
  }
}

/** Gives nothing for a file with a fault. No leniency applies: a mistyped expectation would otherwise pass unseen. */
export function readWalkthrough(file: string, outer: Report): Walkthrough | undefined {
  const [origins, report] = [new Origins(), new Report()];
  const written = readWithPlaces(file, { report, origins });
  const locate = (path: Key[]): Position => origins.locate(written, path) ?? startOf(file);
  const refuse = (at: Position, message: string): void => report.error(at, "invalid-walkthrough", message);
  const { success, output, issues = [] } = v.safeParse(walkthroughSchema, written ?? {});
  for (const issue of report.failed ? [] : issues) {
    const path = issue.path?.map(({ key }) => key as Key) ?? [];
    const parent = path.slice(0, -1).reduce(own, written);
    const place = typeof parent === "object" && parent ? origins.placeOf(parent, path.at(-1)!) : undefined;
    refuse(place?.key ?? locate(path), explain(issue, path));
  }
  const steps = success ? output.steps.map((step, index) => ({ ...step, at: locate(["steps", index]) })) : [];
  for (const step of steps) {
    const given = ANSWER_KEYS.filter((key) => step[key] !== undefined);
    if (given.length > 1) refuse(step.at, `A step gives one answer, and this has ${given.join(" and ")}.`);
    if (step.line && !/^(click|use|sprite|hover)$/.test(given[0])) {
      refuse(step.at, '"line" goes with click, use, sprite or hover.');
    }
  }
  outer.adopt(report.diagnostics);
  return success && !report.failed ? { seed: output.seed ?? 1, steps } : undefined;
}

function explain(issue: v.BaseIssue<unknown>, path: Key[]): string {
  const { type, expected, received, message } = issue;
  const key = path.findLast((step) => typeof step === "string") ?? "";
  if (expected === "never") {
    return `Unknown key "${key}".${didYouMean(key, path.length > 1 ? STEP_KEYS : ["seed", "steps"])}`;
  }
  if (path.length === 0 || received === "undefined") return 'A walkthrough needs a list under the key "steps".';
  if (type === "strict_object") return `A step is a mapping such as "pick: Knock", not ${received}.`;
  if (type === "regex" || type === "min_length") return `"${key}" ${message}.`;
  if (received === "null") return `"${key}" has no value.`;
  return `"${key}" must be ${describeExpected(issue)}, not ${received}.`;
}
