import { randomInt } from "node:crypto";
import { resolve } from "node:path";
import { ContentError, Report } from "../build/source/diagnostics.ts";
import { startOfLine } from "../build/source/places.ts";
import { printDiagnostics } from "../build/source/print_diagnostics.ts";
import { readText } from "../build/source/text.ts";
import type { Fault } from "../engine/host.ts";
import { type Answer, isAnswer } from "../headless/answers.ts";
import { type Audience, playThrough, scripted } from "../headless/playthrough.ts";
import { Keyboard, terminalAudience } from "../headless/terminal.ts";
import { MAX_WAIT_MS } from "../headless/world_time.ts";
import { loadStory } from "../build/link/story.ts";
import { dryRun } from "../build/pipeline.ts";
import { inLocale } from "./support/in_locale.ts";
import { openSite, type SiteOptions } from "./support/open_site.ts";
import { UsageError } from "./support/usage.ts";

interface Options extends SiteOptions {
  answers?: string;
  locale?: string;
  seed?: number;
  json?: boolean;
}

export default async function play(dir: string, options: Options): Promise<number> {
  const answers = options.answers === undefined ? [] : readAnswers(options.answers);
  const build = await dryRun(await openSite(dir, options), "scripts");
  const { root, report, compiled } = build;
  printDiagnostics(report.diagnostics);
  if (report.failed || !compiled) return 1;

  using keyboard = options.answers === undefined && !options.json ? new Keyboard() : undefined;
  const { answer, takeIf }: Audience = keyboard ? { answer: (game) => keyboard.answer(game) } : scripted(answers);
  const shown = options.json
    ? { answer, record: (line: object) => console.log(JSON.stringify(line)) }
    : await terminalAudience(answer, keyboard);
  let hasHandlerFailed = false;
  const story = inLocale(await loadStory(build), options.locale);
  const fault = await playThrough(story, options.seed ?? randomInt(2 ** 31), {
    ...shown,
    takeIf,
    log(values): void {
      console.error("log:", ...values);
      hasHandlerFailed ||= /^[^:]+\.\w+(:\d+)?: \w+ failed: /.test(String(values[0])) &&
        report.strictness !== "lenient";
    },
  });
  if (fault) printFault(fault, root);
  else if (answers.length > 0) console.error(`The game ended with ${answers.length} of the answers left over.`);
  return fault || hasHandlerFailed ? 1 : 0;
}

function readAnswers(file: string): Answer[] {
  let answers: unknown;
  try {
    answers = JSON.parse(readText(resolve(file), new Report()).text);
  } catch (error) {
    const { message } = error as Error;
    throw new UsageError(error instanceof ContentError ? message : `"${file}" is not JSON: ${message}`);
  }
  if (!Array.isArray(answers)) throw new UsageError(`"${file}" must hold a JSON array of answers.`);
  const wrong = answers.findIndex((answer) => !isAnswer(answer));
  if (wrong === -1) return answers;
  throw new UsageError(
    `Answer ${wrong + 1} in "${file}" is ${JSON.stringify(answers[wrong])}. An answer is a number from 0, a string, ` +
      '{"press": "UP" | "DOWN" | "LEFT" | "RIGHT" | "ACTION"}, {"click": BUTTON}, {"use": ITEM}, ' +
      '{"sprite": ID}, {"hover": ID}, {"dice": OUTCOME}, {"seed": NUMBER} ' +
      `or {"wait": MILLISECONDS}, up to ${MAX_WAIT_MS}.`,
  );
}

function printFault({ file, line = 1, message }: Fault, dir: string): void {
  if (file === undefined) return console.error(`error: ${message} [run-time]`);
  printDiagnostics([{ ...startOfLine(resolve(dir, file), line), severity: "error", code: "run-time", message }]);
}
