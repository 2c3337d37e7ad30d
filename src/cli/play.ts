import { randomInt } from "node:crypto";
import { resolve } from "node:path";
import { ContentError, Report } from "../build/source/diagnostics.ts";
import { startOfLine } from "../build/source/places.ts";
import { printDiagnostics } from "../build/source/print_diagnostics.ts";
import { readText } from "../build/source/text.ts";
import type { Game } from "../engine/game.ts";
import type { Fault } from "../engine/host.ts";
import { type Answer, isAnswer, isStop } from "../headless/answers.ts";
import { type Audience, playThrough, scripted } from "../headless/playthrough.ts";
import { Keyboard, terminalAudience } from "../headless/terminal.ts";
import { MAX_WAIT_MS } from "../headless/world_time.ts";
import { loadStory } from "../build/link/story.ts";
import { dryRun } from "../build/pipeline.ts";
import { PlaySaves, type SaveOptions } from "./play/saves.ts";
import { inLocale } from "./support/in_locale.ts";
import { openSite, type SiteOptions } from "./support/open_site.ts";
import { UsageError } from "./support/usage.ts";

interface Options extends SiteOptions, SaveOptions {
  answers?: string;
  json?: boolean;
}

export default async function play(dir: string, options: Options): Promise<number> {
  const answers = options.answers === undefined ? [] : readAnswers(options.answers);
  const build = await dryRun(await openSite(dir, options), "scripts");
  const { root, report, compiled } = build;
  printDiagnostics(report.diagnostics);
  if (report.failed || !compiled) return 1;

  const story = inLocale(await loadStory(build), options.locale);
  const sources = [options.answers ?? [], build.source!.scripts.map(({ file }) => file)].flat();
  const saves = new PlaySaves(story, options, sources);
  using keyboard = options.answers === undefined && !options.json ? new Keyboard() : undefined;
  const { answer, takeIf }: Audience = keyboard ? typed(keyboard, saves) : scripted(answers);
  const shown = options.json
    ? { answer, record: (line: object) => console.log(JSON.stringify(line)) }
    : await terminalAudience(answer, keyboard);
  let hasHandlerFailed = false;
  let isRefused = false;
  const fault = await playThrough(story, options.seed ?? randomInt(2 ** 31), {
    ...shown,
    takeIf,
    resume: options.load === undefined ? undefined : async (game) => {
      const fitted = await saves.resume(game, keyboard);
      isRefused = !fitted;
      return fitted;
    },
    atPause(game): Promise<Game> {
      saves.atPause(game);
      return Promise.resolve(game);
    },
    log(values): void {
      console.error("log:", ...values);
      hasHandlerFailed ||= /^[^:]+\.\w+(:\d+)?: \w+ failed: /.test(String(values[0])) &&
        report.strictness !== "lenient";
    },
  });
  if (isRefused) return 1;
  if (fault) {
    printFault(fault, root);
    return 1;
  }
  if (answers.length > 0) console.error(`The game ended with ${answers.length} of the answers left over.`);
  const isSaved = saves.write();
  if (!isSaved) console.error("No save was written: the game did not pause at a place where a player can save.");
  return hasHandlerFailed || !isSaved ? 1 : 0;
}

/** It saves before each question, since the player may leave with Ctrl-C. */
function typed(keyboard: Keyboard, saves: PlaySaves): Audience {
  return {
    answer(game): Promise<Answer | undefined> {
      saves.write();
      return keyboard.answer(game);
    },
  };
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
  if (wrong === -1) {
    const stop = answers.slice(0, -1).findIndex(isStop);
    if (stop === -1) return answers;
    const given = JSON.stringify(answers[stop]);
    throw new UsageError(`Answer ${stop + 1} in "${file}" is ${given}, which stops the game, so it must be the last.`);
  }
  throw new UsageError(
    `Answer ${wrong + 1} in "${file}" is ${JSON.stringify(answers[wrong])}. An answer is a number from 0, a string, ` +
      '{"press": "UP" | "DOWN" | "LEFT" | "RIGHT" | "ACTION"}, {"click": BUTTON}, {"use": ITEM}, ' +
      '{"sprite": ID}, {"hover": ID}, {"dice": OUTCOME}, {"seed": NUMBER}, {"line": NUMBER} ' +
      `or {"wait": MILLISECONDS}, up to ${MAX_WAIT_MS}.`,
  );
}

function printFault({ file, line = 1, message }: Fault, dir: string): void {
  if (file === undefined) return console.error(`error: ${message} [run-time]`);
  printDiagnostics([{ ...startOfLine(resolve(dir, file), line), severity: "error", code: "run-time", message }]);
}
