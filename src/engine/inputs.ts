/** The actions that answer a pause, and start or leave a game. One that does not fit the moment does nothing. */
import { trigger } from "./dialog.ts";
import type { Game } from "./game.ts";
import { setResult, skipLine } from "./interpreter/call_stack.ts";
import { NotLoaded } from "./interpreter/resources.ts";
import { newState } from "./new_state.ts";
import { mask, unmask } from "./values/typed_text.ts";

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
    // If the piece fails again, the new fault takes its action from this one.
    if (error instanceof NotLoaded) game.fault = fault;
    throw error;
  }
}

/** Ends the pause. `how` completes the name of an event of `audioTriggers`. */
export function answered(game: Game, how: string): void {
  game.state.pause = undefined;
  trigger(game, "onPlayerAnswered");
  trigger(game, `onPlayerAnswered${how}`);
}
