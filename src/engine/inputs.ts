/** The actions that answer a pause, and start or leave a game. One that does not fit the moment does nothing. */
import { hashOf } from "../format/program.ts";
import { echo, trigger } from "./dialog.ts";
import type { Game } from "./game.ts";
import { goTo, setResult, skipLine } from "./interpreter/call_stack.ts";
import { newState } from "./new_state.ts";
import type { ChoiceOption } from "./state.ts";
import { mask, unmask } from "./typed_text.ts";

/** How many different options count as seen, so that a save does not grow with the time played. */
const REMEMBERED_PICKS = 2000;

/** Drops the running game, with what its script wrote to the config. */
export function leaveGame(game: Game): void {
  game.config = structuredClone(game.story.config);
  game.state = newState(game.config);
  game.fault = undefined;
  game.sessionTime = 0;
}

export function newGame(game: Game, seed: number, label = "main"): void {
  // Whatever must be loaded is loaded before anything is dropped.
  game.program.label(label);
  leaveGame(game);
  game.state.seed = seed | 0;
  game.state.scene = "playing";
  game.jump(label);
}

/** Passes a line, or closes a save dialog. */
export function advance(game: Game): void {
  const { pause } = game.state;
  if (pause?.kind === "line") answered(game, "Default");
  else if (pause?.kind === "save") game.state.pause = undefined;
}

/** The key under which a pick is remembered: the content of the running prompt and of the option. */
export function choiceKey(game: Game, option: ChoiceOption): string {
  const { label, line } = game.frame!;
  return hashOf(game.program.label(label).lines[line][0]) + hashOf(option.line);
}

/** Picks among the options shown, from 0. */
export function pick(game: Game, index: number): void {
  const { state, frame } = game;
  const options = state.pause?.kind === "choice" ? state.pause.options : [];
  const option = options[index];
  if (!option || option.locked) return;
  if (!frame) {
    // A map's code has asked, and reads the answer from the options.
    option.seen = true;
    answered(game, "Choice");
    return echo(game, option);
  }
  const key = choiceKey(game, option);
  state.seenChoices = (state.seenChoices.replace(key, "") + key).slice(-REMEMBERED_PICKS * key.length);
  if (game.config.common.dialogPanel.showOldChoices) {
    const prompt = state.log.at(-1)!;
    prompt.oldChoices = options.map(({ text }) => text);
    if (option.wording) prompt.oldOptions = options;
  }
  answered(game, "Choice");
  // The line after a roll option throws its dice.
  frame.options = option.roll && [option];
  if (!option.roll) echo(game, option);
  goTo(frame, game.program.label(frame.label).lines.findIndex(([id]) => id === option.line) + 1);
}

export function submitText(game: Game, typed: string): void {
  if (game.state.pause?.kind !== "text") return;
  const text = mask(unmask(typed));
  answered(game, "TextField");
  setResult(game.frame!, game.story.translator?.typed(game, text) ?? text);
}

/** Lets time pass for a timer or a title card. */
export function elapse(game: Game, ms: number): void {
  const { state } = game;
  const { pause } = state;
  if (pause?.kind !== "timer" && pause?.kind !== "title") return;
  if (pause.ms > ms) pause.ms -= ms;
  else if (pause.kind === "timer") state.pause = undefined;
  else if (pause.next) game.jump(pause.next);
  else state.pause = pause.behind;
}

/** Goes on after a run-time error, without the line that failed. */
export function skipFault(game: Game): void {
  if (game.fault?.file) skipLine(game);
  game.fault = undefined;
}

/** Asks again for a piece of the story that did not arrive. */
export function retry(game: Game): void {
  const { fault } = game;
  // An action such as a step does nothing while there is a fault.
  game.fault = undefined;
  try {
    fault?.resume?.();
  } catch (error) {
    game.fault = fault;
    throw error;
  }
}

function answered(game: Game, how: string): void {
  game.state.pause = undefined;
  trigger(game, "onPlayerAnswered");
  trigger(game, `onPlayerAnswered${how}`);
}
