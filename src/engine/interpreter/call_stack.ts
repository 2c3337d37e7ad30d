import { addToLog } from "../dialog.ts";
import type { Game } from "../game.ts";
import { put } from "../values/records.ts";
import type { CallFrame, Dictionary, Value } from "../state.ts";
import { noteEnd } from "./effects.ts";

/** Thrown for a script that would never stop. It halts even a lenient game. */
export class Runaway extends Error {}

export function newFrame(game: Game, name: string, args: Value[] = []): CallFrame {
  const locals: Dictionary = {};
  game.program.label(name).params.forEach((param, index) => put(locals, param, args[index]));
  return { label: name, line: 0, step: 0, operands: [], locals };
}

/** Moves to the start of a line. The new array of operands tells the interpreter that the old line is over. */
export function goTo(frame: CallFrame, line: number): void {
  frame.line = line;
  frame.step = 0;
  frame.operands = [];
}

/** Makes a value the result of the command that the frame last ran. */
export function setResult({ operands }: CallFrame, value: Value): void {
  operands[Math.max(0, operands.length - 1)] = value;
}

/** Ends the running label, and gives the value to whatever called it. */
export function leaveLabel(game: Game, value?: Value): void {
  const { state, config } = game;
  const { interrupted } = state.stack.at(-1)!;
  const caller = state.stack.at(-2);
  if (!caller) {
    const next = config.common.gameFlow?.labelToJumpOnScriptEnd;
    if (next && next !== state.lastJump && !state.nextCard && game.program.search(next)) return game.jump(next);
    for (const [tag, { onlyInteractOutsideOfScripts }] of Object.entries(config.common.interactionTags)) {
      if (onlyInteractOutsideOfScripts) delete state.disabledTags[tag];
    }
  }
  const ended = state.stack.pop()!;
  if (ended.ran) noteEnd(game, ended);
  if (interrupted) {
    state.pause = interrupted.pause;
    if (interrupted.line && interrupted.line.serial !== state.log.at(-1)?.serial) addToLog(game, interrupted.line);
  } else if (caller?.loop) caller.loop.returned = value;
  else if (caller) setResult(caller, value);
}

/** Skips the running line. If that is a branch whose condition failed to evaluate, its blocks are skipped too. */
export function skipLine(game: Game): void {
  const { frame } = game;
  if (!frame) return;
  const line = game.program.label(frame.label).lines[frame.line];
  frame.loop = undefined;
  goTo(frame, line && /^#(if|option|roll_option)$/.test(line[2]) ? line.at(-1) as number : frame.line + 1);
}
