/** The actions that answer a pause, and start or leave a game. Each does nothing if the game is not waiting for it. */
import { applyDefault, startingValues } from "./defaults.ts";
import { trigger } from "./dialog.ts";
import type { Game } from "./game.ts";
import { setResult, skipLine } from "./interpreter/call_stack.ts";
import { NotLoaded } from "./interpreter/resources.ts";
import { newState } from "./new_state.ts";
import { mask, unmask } from "./values/typed_text.ts";

/** Discards the running game, along with the changes that its script made to the config. */
export function leaveGame(game: Game): void {
  game.config = structuredClone(game.story.config);
  game.state = newState(game.config);
  game.fault = undefined;
  game.sessionTime = 0;
}

export function newGame(game: Game, seed: number, label = "main"): void {
  // The label and the defaults are loaded first, so that a failed load leaves the running game intact.
  game.program.label(label);
  const start = startingValues(game);
  leaveGame(game);
  if (start) game.state.startDigest = start.digest;
  for (const one of start?.defaults ?? []) applyDefault(game, one);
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
  // The fault is cleared first, because actions such as walking do nothing while it is set.
  game.fault = undefined;
  try {
    fault?.resume?.();
  } catch (error) {
    // If the load fails again, the old fault is restored so that the new one inherits its `resume`.
    if (error instanceof NotLoaded) game.fault = fault;
    throw error;
  }
}

/** Ends the pause. `how` is the suffix of the `onPlayerAnswered…` event of `audioTriggers` to raise. */
export function answered(game: Game, how: string): void {
  game.state.pause = undefined;
  trigger(game, "onPlayerAnswered");
  trigger(game, `onPlayerAnswered${how}`);
}
