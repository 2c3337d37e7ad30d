/** Plays a walkthrough, up to the first step that fails. */
import type { Position } from "../../build/source/diagnostics.ts";
import type { Game } from "../../engine/game.ts";
import type { Story } from "../../engine/host.ts";
import type { Button } from "../../engine/world/mod.ts";
import type { Answer } from "../answers.ts";
import { loggedIncident, withoutLog } from "../explore/incidents.ts";
import { playThrough } from "../playthrough.ts";
import { plain } from "../transcript.ts";
import { type Heard, optionsOf, quote, unmet } from "./expect.ts";
import type { Walkthrough } from "./read.ts";
import type { Step } from "./schema.ts";

export interface Failure {
  at: Position;
  message: string;
  /** The answers that lead to the failure. */
  answers: Answer[];
}

/** An answer, the text of an option, or what a step expects once its answer is given. */
type Action = { at: Position } & ({ answer: Answer } | { option: string } | { expects: Step });

export async function runWalkthrough(story: Story, { seed, steps }: Walkthrough): Promise<Failure | undefined> {
  const actions = steps.flatMap(actionsOf);
  const answers: Answer[] = [{ seed }];
  const heard: Heard = { said: [] };
  let at = steps[0].at;
  let failure: Failure | undefined;
  let playing: Game;
  const fail = (message: string): undefined => void (failure ??= { at, message, answers: [...answers] });
  const give = (answer: Answer): Answer => (answers.push(answer), heard.said = [], answer);
  const next = (game: Game): Answer | undefined => {
    for (let action; !failure && (action = actions.shift());) {
      at = action.at;
      if ("answer" in action) return give(action.answer);
      if ("option" in action) {
        const picked = optionCalled(game, action.option);
        return typeof picked === "number" ? give(picked) : fail(picked);
      }
      const message = unmet(action.expects, game, heard);
      if (message) fail(message);
    }
  };
  const fault = await playThrough(withoutLog(story), seed, {
    answer: next,
    takeIf(fits): Answer | undefined {
      const index = actions.findIndex((action) => !("expects" in action));
      const action = actions[index];
      if (failure || !action || !("answer" in action) || !fits(action.answer)) return undefined;
      if ("line" in (action.answer as object)) return next(playing);
      // Dice are consumed while the script runs, so the expectations before them are checked when it next waits.
      at = actions.splice(index, 1)[0].at;
      answers.push(action.answer);
      return action.answer;
    },
    record: (line) => "say" in line && heard.said.push(plain(line.say)),
    effect(effect, game): void {
      playing = game;
      if (effect.type === "line" && effect.entry.kind !== "echo") heard.label = game.frame?.label;
    },
    log([text]): void {
      if (loggedIncident(String(text))?.code === "handler") fail(String(text));
    },
  });
  const isMisfit = fault?.message.startsWith("The answer ");
  if (fault) fail(fault.file && !isMisfit ? `${fault.file}:${fault.line}: ${fault.message}` : fault.message);
  return failure;
}

function actionsOf(step: Step & { at: Position }): Action[] {
  const { at, pick, type, press, line } = step;
  const answers: Answer[] = (press?.trim().split(/\s+/) ?? []).flatMap((word) => {
    const [button, times = 1] = word.split("*");
    return Array.from({ length: Number(times) }, () => ({ press: button as Button }));
  });
  if (typeof pick === "number") answers.push(pick);
  if (type !== undefined) answers.push(String(type));
  for (const key of ["wait", "click", "use", "sprite", "hover", "dice"] as const) {
    if (step[key] !== undefined) answers.push({ [key]: step[key], ...line && { line } } as Answer);
  }
  const given = typeof pick === "string" ? [{ at, option: pick }] : answers.map((answer) => ({ at, answer }));
  return [...given, { at, expects: step }];
}

/**
 * Returns the index of the option with this text, or of the only option that contains it. Otherwise it returns an error
 * message.
 */
function optionCalled(game: Game, wanted: string): number | string {
  const options = optionsOf(game);
  const exact = options.find(({ text }) => text === plain(wanted));
  const matches = exact ? [exact] : options.filter(({ text }) => text.includes(plain(wanted)));
  if (matches.length === 1) return matches[0].index;
  if (options.length === 0) return `Expected a choice with ${quote(wanted)}, and the game offers none here.`;
  const texts = quote(options.map(({ text }) => text));
  return `${matches.length > 0 ? "More than one" : "No"} open option matches ${quote(wanted)}. They are ${texts}.`;
}
