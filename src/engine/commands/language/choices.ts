/**
 * A `choice` line starts an empty list and goes to the first option. Each option's line adds to the list and goes to
 * the next, and the last goes back to the prompt, which asks. `pick` then enters the option's block.
 */
import { hashOf } from "../../../format/program.ts";
import { addToLog } from "../../dialog.ts";
import type { Game } from "../../game.ts";
import { goTo } from "../../interpreter/call_stack.ts";
import { wasPicked } from "../../seen_choices.ts";
import type { ChoiceOption, LogEntry, Value } from "../../state.ts";
import type { CommandGroup } from "../table.ts";

export function startChoice(game: Game, firstOption: number): void {
  game.frame!.options = [];
  goTo(game.frame!, firstOption);
}

/** Adds the running line's option, if there is one, and moves on. */
export function gather(game: Game, option: Omit<ChoiceOption, "line"> | undefined, next: number): void {
  const frame = game.frame!;
  const [line] = game.program.label(frame.label).lines[frame.line];
  if (option) (frame.options ??= []).push({ ...option, line, ...game.line(option.text) });
  goTo(frame, next);
}

export function addOption(game: Game, flag: string | undefined, text: string, shown: Value, next: number): void {
  gather(game, shown && text ? { text, flag } : undefined, next);
}

export function ask(game: Game, kind: LogEntry["kind"], who: string | undefined, pose: string, text: string): void {
  const frame = game.frame!;
  const options = frame.options ?? [];
  addToLog(game, { kind, who, pose, ...game.line(text) });
  frame.options = undefined;
  const [prompt] = game.program.label(frame.label).lines[frame.line];
  for (const option of options) {
    option.seen = wasPicked(game.state, hashOf(prompt), hashOf(option.line)) || undefined;
    option.locked ||= option.seen && game.config.common.dialogPanel.lockSeenChoices;
  }
  // With nothing to pick, the prompt is a plain line, so that the player is never stuck.
  game.state.pause = options.some(({ locked }) => !locked) ? { kind: "choice", options } : { kind: "line" };
}

export const choiceCommands: CommandGroup = {
  title: "Choices",
  module: import.meta.url,
  commands: {
    "#choice": { run: startChoice, params: [], doc: "A `choice` line." },
    "#option": { run: addOption, params: [], doc: "An option." },
    "#ask": { run: ask, params: [], doc: "A prompt." },
  },
};
