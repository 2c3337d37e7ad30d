/** Texts and questions that authors' code waits for. */
import { addToLog } from "../../dialog.ts";
import type { Game } from "../../game.ts";
import type { ChoiceOption, Value } from "../../state.ts";
import { untilNow } from "../events/clock.ts";
import { schedule } from "../events/tasks.ts";
import type { LiveMap } from "../live_map.ts";
import { boxesOf } from "../reactions/dialog_text.ts";

/** By its text, what each option does: call a function, open a further menu, or nothing. */
export interface Menu {
  [option: string]: Menu | (() => unknown) | null | undefined;
}

/** The kinds of task that handlers schedule, as opposed to those that make up a turn. */
const HANDLER_TASKS = ["say", "ask", "wake", "label"];

/** Waits for the tasks that `show` schedules. They come before the rest of the turn, also after an `await`. */
export function showAndWait(live: LiveMap, show: () => void): Promise<void> {
  const { queue } = live.world;
  const rest = queue.findIndex(([kind]) => !HANDLER_TASKS.includes(kind));
  const later = rest < 0 ? [] : queue.splice(rest);
  show();
  const done = untilNow(live);
  for (const task of later) queue.push(task);
  return done;
}

/** The task that asks. `pick` marks the answer as `seen`. */
export function ask(game: Game, options: ChoiceOption[]): void {
  for (const option of options) Object.assign(option, game.line(option.text));
  const { log, logStart } = game.state;
  // The panel stays closed while it has no line to show.
  if (!log.some(({ serial }) => serial >= logStart)) addToLog(game, { kind: "notice", text: "" });
  game.state.pause = { kind: "choice", options };
}

/** Returns the index of the chosen option, or -1 if there were no options. */
export async function prompt(live: LiveMap, texts: string[]): Promise<number> {
  const options: ChoiceOption[] = texts.map((text) => ({ line: "", text: boxesOf(text).join(" ") }));
  if (options.length > 0) await showAndWait(live, () => schedule(live.game, ["ask", options as unknown as Value]));
  return options.findIndex(({ seen }) => seen);
}

export async function openMenu(live: LiveMap, menu: Menu): Promise<void> {
  const chosen = Object.values(menu)[await prompt(live, Object.keys(menu))];
  if (chosen) await (typeof chosen === "function" ? chosen() : openMenu(live, chosen));
}
