import { toJs } from "./bytes.ts";

export interface TraceLine {
  file: string;
  line: number;
}

/** Runaway recursion must not fill the screen. */
const LONGEST_TRACE = 20;

/** A run-time error of Wren code. Once it has left a line of Wren, its message starts with that file and line. */
export class WrenError extends Error {
  /** The calls that led here, innermost first. */
  readonly trace: TraceLine[] = [];

  constructor(readonly reason: string, options?: ErrorOptions) {
    super(reason, options);
  }
}

/** Raises an error whose message is a Wren string. */
export function fail(message: string): never {
  throw new WrenError(toJs(message));
}

/**
 * Adds a line to an error's trace as the error propagates. Code that does not fail therefore keeps no record of its
 * line.
 */
export function traced(thrown: unknown, file: string, line: number): unknown {
  if (!(thrown instanceof Error)) return thrown;
  // Browsers word a stack overflow differently. This avoids a regular expression, which needs stack space to compile.
  const overflow = ["call stack", "much recursion"].some((words) => thrown.message.includes(words));
  const error = thrown instanceof WrenError
    ? thrown
    : new WrenError(overflow ? "Stack overflow." : thrown.message, { cause: thrown });
  if (!error.trace.length) error.message = `${file}:${line}: ${error.reason}`;
  if (error.trace.length < LONGEST_TRACE) error.trace.push({ file, line });
  return error;
}
