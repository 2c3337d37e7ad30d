import { join } from "node:path";
import { type Diagnostic, Report } from "../build/source/diagnostics.ts";
import { slashPath } from "../build/source/layout/paths.ts";
import { linesOf } from "../build/source/places.ts";
import { counted, printable } from "../build/source/wording.ts";
import type { Finding } from "../headless/report/playtest.ts";
import { describeFaults, describePlaytest } from "../headless/report/text.ts";
import { withBuildErrors } from "../headless/report/build_errors.ts";
import { readWalkthrough, walkthroughFiles } from "../headless/walkthrough/read.ts";
import { runWalkthrough } from "../headless/walkthrough/run.ts";
import type { GameBuild } from "../build/pages/game_build.ts";
import { budgetOf, explore, isPlayable, type PlaytestingOptions, prepare, storyOf } from "./support/playtesting.ts";
import { UsageError } from "./support/usage.ts";

interface Options extends PlaytestingOptions {
  json?: boolean;
  walkthroughs?: boolean;
}

export default async function playtest(dir: string, options: Options): Promise<number> {
  const budget = budgetOf(options);
  const build = await prepare(dir, options);
  const print = (json: object, lines: string[]): void =>
    console.log("%s", options.json ? JSON.stringify(json) : printable(lines.join("\n")));
  if (!isPlayable(build)) {
    print({ coverage: 0, faults: errorsIn(build.report, build), complete: false }, ["The game has errors."]);
    return 1;
  }
  const files = walkthroughFiles(build.root);
  if (options.walkthroughs && files.length === 0) throw new UsageError("The game has no walkthroughs/*.yaml to run.");
  const failures: Finding[][] = [];
  for (const file of files) failures.push(await walk(file, build));
  const walkthroughs = { total: files.length, passed: failures.filter(({ length }) => length === 0).length };
  const tally = files.length > 0 ? [`${walkthroughs.passed} of ${counted(files.length, "walkthrough")} passed.`] : [];
  const faults = failures.flat();
  if (options.walkthroughs) {
    faults.unshift(...errorsIn(build.report, build));
    print({ faults, walkthroughs }, [...describeFaults(faults, build.root), ...tally]);
  } else {
    const result = await explore(build, budget);
    const met = result.faults.map((fault) => fault.code === "handler" ? atHandler(fault, build) : fault);
    faults.unshift(...withBuildErrors(met, build));
    print({ ...result, faults, walkthroughs }, [...describePlaytest({ ...result, faults }, build.root), ...tally]);
  }
  return faults.length > 0 ? 1 : 0;
}

async function walk(file: string, build: GameBuild): Promise<Finding[]> {
  const report = new Report();
  const walkthrough = readWalkthrough(file, report);
  if (!walkthrough) return errorsIn(report, build);
  const failure = await runWalkthrough(await storyOf(build), walkthrough);
  if (!failure) return [];
  const { at: { line }, message, answers } = failure;
  return [{ code: "walkthrough", file: slashPath(build.root, file), line, message, answers }];
}

function errorsIn({ diagnostics }: Report, build: GameBuild): Finding[] {
  return diagnostics.filter(({ severity }) => severity === "error").map(({ code, file, line, message }: Diagnostic) => (
    { code, file: slashPath(build.root, file), line, message, answers: [] }
  ));
}

/** What was thrown may have no stack. The handler's name then gives the line, if the file has it once. */
function atHandler(fault: Finding, { root }: GameBuild): Finding {
  const [name] = fault.message.match(/^\w+(?= failed)/) ?? [];
  if (!name || fault.line > 1) return fault;
  const lines = linesOf(join(root, fault.file));
  const found = lines.flatMap((text, index) => new RegExp(`\\b${name}\\b`).test(text) ? [index + 1] : []);
  return found.length === 1 ? { ...fault, line: found[0] } : fault;
}
