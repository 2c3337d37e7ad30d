/** Puts a saved frame on a line of the label in which it goes on. */
import type { Label } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { goTo } from "../../interpreter/call_stack.ts";
import { showsLine } from "../../interpreter/pause.ts";
import type { CallFrame, GameState } from "../../state.ts";
import { mentions } from "./find_label.ts";
import { findGap, findNeighbour, linesIn, startOfChoice } from "./find_place.ts";
import type { Fitting } from "./stack.ts";
import { trace } from "./trace.ts";

/** `above` is the frame that this one has called. */
export function fitLine(game: Game, state: GameState, label: Label, fitting: Fitting, above?: CallFrame): void {
  if (!keepLine(game, label, fitting, above)) restartLine(state, label, fitting, above);
}

/** Puts the frame on its line, if it can go on in the middle of it. */
function keepLine(game: Game, label: Label, { frame, place }: Fitting, above?: CallFrame): boolean {
  if (label.revision === place.revision) return true;
  const same = trace(label, place);
  const calls = (index: number): boolean => mentions(label.lines[index], above!.label);
  const candidates = same >= 0 ? [same] : above && !above.interrupted ? linesIn(label, findGap(label, place)) : [];
  const line = candidates.find((index) =>
    label.lines[index][2] === place.keyword && (index === same || (calls(index) && isAtCall(game, frame, index)))
  );
  // A choice that waits for its answer may have other options now.
  if (line === undefined || (place.keyword === "#ask" && (!above || above.interrupted))) return false;
  frame.line = line;
  return true;
}

/** Whether a reworded line would make its call at the step where the frame stands, and with as many operands. */
function isAtCall({ program, story }: Game, { label, step, operands, loop }: CallFrame, line: number): boolean {
  const steps = program.steps(program.label(label), line);
  const waiting = steps.slice(0, step).reduce((count, { arity }) => count + 1 - arity, 0);
  return waiting === operands.length && (loop ? steps[step]?.arity > 1 : steps[step - 1]?.run === story.commands.run);
}

function restartLine(state: GameState, label: Label, { frame, place }: Fitting, above?: CallFrame): void {
  const same = trace(label, place);
  const calling = above !== undefined && !above.interrupted;
  goTo(frame, startOfChoice(label, same >= 0 ? same : findNeighbour(label, place, calling)));
  frame.loop = frame.options = undefined;
  // The labels above go on to their end, and this one then starts its new line.
  if (above) above.interrupted = {};
  else dropPause(state);
}

/** The line that was waiting leaves the log, where it would stand beside its new wording. */
export function dropPause(state: GameState): void {
  if (showsLine(state.pause)) state.log.pop();
  state.pause = undefined;
}
