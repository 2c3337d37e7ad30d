/** The faults that show while a game is played. */
import { lineThatThrew } from "../../build/source/code/traces.ts";
import type { Game } from "../../engine/game.ts";
import type { Fault, Story } from "../../engine/host.ts";
import { isEndless } from "../program/loop_watch.ts";

export interface Incident {
  code: "run-time" | "endless-loop" | "handler" | "empty-choice" | "no-ending";
  /** Absent if no line was running. */
  file?: string;
  line?: number;
  message: string;
}

export function incidentOf({ file, line, message }: Fault): Incident {
  return { code: isEndless(message) ? "endless-loop" : "run-time", file, line, message };
}

/** Disables the `log` command, so that the log holds only the errors that the engine skipped. */
export function withoutLog(story: Story): Story {
  return { ...story, commands: { ...story.commands, log: () => {} } };
}

/** A handler that failed, or a line that a lenient game skipped. */
export function loggedIncident(text: string, error?: unknown): Incident | undefined {
  const [, script, line, skipped] = text.match(/^(.+?):(\d+): (.*)$/s) ?? [];
  const [, file, inFile, failed] = text.match(/^(?:([^:]+)(?::(\d+))?: )?([^:]+ failed: .*)$/s) ?? [];
  if (failed && !inFile) return { code: "handler", file, line: lineThatThrew(error, file), message: failed };
  if (failed && file.endsWith(".wren")) return { code: "handler", file, line: Number(inFile), message: failed };
  if (script) return { code: "run-time", file: script, line: Number(line), message: skipped };
  // A button, an item or a door fails outside any line.
  return /^(Unknown |The game has no )/.test(text) ? { code: "run-time", message: text } : undefined;
}

export function emptyChoice(game: Game): Incident | undefined {
  const { frame, state } = game;
  if (state.pause?.kind !== "line" || !frame || frame.step === 0) return undefined;
  if (game.program.label(frame.label).lines[frame.line]?.[2] !== "#ask") return undefined;
  const fault = game.faultHere("Every option of this choice is hidden or locked, so the story falls through it.");
  return { ...incidentOf(fault), code: "empty-choice" };
}

/** Faults of one kind on one line are one fault, whatever values they quote. */
export function incidentKey({ code, file, line, message }: Incident): string {
  return `${code} ${file} ${line ?? message.replace(/\d+/g, "")}`;
}
