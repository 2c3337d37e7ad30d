import type { Game } from "../game.ts";
import type { Value } from "../state.ts";
import { goTo, leaveLabel, Runaway, setResult } from "./call_stack.ts";
import { noteEffect } from "./effects.ts";

/** How many lines may run without a pause. */
const MAX_LINES_WITHOUT_PAUSE = 5_000_000;

/** After this many lines, the event loop gets a turn, so that a long computation never freezes the page. */
const LINES_PER_SLICE = 20_000;

/** A command returns this to be run again with the same arguments, once the label that it called has ended. */
export const AGAIN: unique symbol = Symbol();

/** Runs the script until it pauses or ends. Gives a promise if it must wait for something first. */
export function interpret(game: Game, progress: { lines: number }): Promise<unknown> | undefined {
  const { program } = game;
  for (let frame = game.frame; frame && !game.state.pause; frame = game.frame) {
    const label = program.label(frame.label);
    if (frame.line >= label.lines.length) {
      leaveLabel(game);
      continue;
    }
    const steps = program.steps(label, frame.line);
    const line = label.lines[frame.line];
    if (frame.step >= steps.length || (frame.step === 0 && game.isSpent?.(game.state, frame, line))) {
      noteEffect(frame, line);
      goTo(frame, frame.line + 1);
      continue;
    }
    const breather = frame.step === 0 && countLine(progress);
    if (breather) return breather;
    const { operands } = frame;
    const { run, arity } = steps[frame.step];
    const first = Math.max(0, operands.length - arity);
    // The frame changes only after the command has worked, so that one that needs a resource can be repeated.
    const result = arity === 0 ? run(game) : run(game, ...operands.slice(first) as never[]);
    if (result === AGAIN || frame.operands !== operands) continue;
    frame.step++;
    operands.length = first;
    if (result instanceof Promise) {
      operands.push(undefined);
      return result.then((value) => setResult(frame, value));
    }
    operands.push(result as Value);
  }
  const { state } = game;
  if (state.nextCard) state.pause = { ...state.nextCard, behind: state.pause };
  state.nextCard = undefined;
}

/** Counts a line, or a task of the world. It returns a promise when it is time to yield to the event loop. */
export function countLine(progress: { lines: number }): Promise<unknown> | undefined {
  if (++progress.lines > MAX_LINES_WITHOUT_PAUSE) {
    throw new Runaway(`The script ran ${MAX_LINES_WITHOUT_PAUSE} lines without a pause. It loops without end here.`);
  }
  if (progress.lines % LINES_PER_SLICE === 0) return new Promise((resolve) => setTimeout(resolve));
}
