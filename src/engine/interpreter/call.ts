import type { Game } from "../game.ts";
import type { CallFrame, Value } from "../state.ts";
import { newFrame, Runaway } from "./call_stack.ts";

export const MAX_CALL_DEPTH = 100_000;

/** Pushes a frame for a label onto the call stack. */
export function call(game: Game, name: string, args: Value[]): CallFrame {
  const { stack } = game.state;
  if (stack.length >= MAX_CALL_DEPTH) {
    throw new Runaway(`Labels are nested ${MAX_CALL_DEPTH} calls deep. Does "${name}" run itself without end?`);
  }
  const frame = newFrame(game, name, args);
  stack.push(frame);
  return frame;
}
