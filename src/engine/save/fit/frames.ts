/** Turns the place that was found for a saved frame into frames of today's story. */
import { SHOWS_OR_BRANCHES } from "../../../format/program.ts";
import type { Game } from "../../game.ts";
import { goTo } from "../../interpreter/call_stack.ts";
import { evaluate, isPure } from "../../interpreter/evaluate.ts";
import type { CallFrame, Dictionary } from "../../state.ts";
import { put } from "../../values/records.ts";
import { mentions } from "./labels.ts";
import type { Landing } from "./landing.ts";
import { type NewLine, pathTo, type Position } from "./unfold.ts";
import { attempt } from "../../values/attempt.ts";

export interface Resumed {
  /** Outermost first. There are several if the line now stands in a label that its old one runs. */
  frames: CallFrame[];
  /** Whether the innermost goes on in the middle of its line, as it was saved. Otherwise it starts a line. */
  keepsLine: boolean;
  /** Whether a jump now leads to the line, which ends every label that was waiting. */
  isJumpedTo: boolean;
}

/** `callee` is the label that the frame waits for, by today's name. */
export function resume(game: Game, saved: CallFrame, landing: Landing, callee?: string): Resumed {
  const keepsLine = canKeepLine(game, saved, landing, callee);
  const { current, how } = landing;
  const path = pathTo(keepsLine ? current!.now : landing.position);
  const jumped = path.findLastIndex(({ entry }) => entry?.kind === "jump");
  const frames: CallFrame[] = [];
  let locals = saved.locals;
  for (const [depth, step] of path.entries()) {
    if (step.entry) locals = localsOf(game, step, locals);
    if (depth < jumped) continue;
    const frame: CallFrame = { label: step.label.name, line: step.index, step: 0, operands: [], locals };
    if (depth < path.length - 1) Object.assign(frame, { step: stepsOf(game, step).length, operands: [undefined] });
    frames.push(frame);
  }
  const innermost = frames.at(-1)!;
  if (keepsLine) Object.assign(innermost, { ...saved, label: innermost.label, line: innermost.line, locals });
  // A call has had its effect, so its rewording is passed over. A condition has to be tested again.
  else if (callee && how === "found" && !SHOWS_OR_BRANCHES.test(current!.now.line[2])) {
    goTo(innermost, current!.now.index + 1);
  }
  for (const frame of frames) Object.assign(frame, { ran: todaysEffects(saved, landing), interrupted: undefined });
  if (jumped < 0) frames[0].interrupted = saved.interrupted;
  return { frames, keepsLine, isJumpedTo: jumped >= 0 };
}

function stepsOf({ program }: Game, { label, index }: Position) {
  return program.steps(program.label(label.name), index);
}

function canKeepLine(game: Game, saved: CallFrame, { current, how }: Landing, callee?: string): boolean {
  if (!current || how !== "found" || current.old.kind !== current.now.kind) return false;
  // A choice that waits for its answer may have other options now.
  if (current.now.kind === "#ask" && !callee) return false;
  if (current.old.hash === current.now.hash) return true;
  return callee !== undefined && mentions(current.now.line, callee) && isAtCall(game, saved, current.now);
}

/** Whether a reworded line would make its call at the step where the frame stands, and with as many operands. */
function isAtCall(game: Game, { step, operands, loop }: CallFrame, line: NewLine): boolean {
  const steps = stepsOf(game, line);
  const waiting = steps.slice(0, step).reduce((count, { arity }) => count + 1 - arity, 0);
  return waiting === operands.length &&
    (loop ? steps[step]?.arity > 1 : steps[step - 1]?.run === game.story.commands.run);
}

/** The lines keep the locals that they had, and gain the parameters of their new label. */
function localsOf(game: Game, { label, entry }: Position, old: Dictionary): Dictionary {
  const locals = { ...old };
  const atEntry: Game = Object.create(game, { frame: { value: { locals: old } } });
  label.params.forEach((param, index) => {
    const argument = entry!.line[index + 4] ?? null;
    if (!Object.hasOwn(old, param) && isPure(argument)) put(locals, param, attempt(() => evaluate(atEntry, argument)));
  });
  return locals;
}

/** The effects that have run, by today's ids, for the sake of the next update. */
function todaysEffects({ ran }: CallFrame, { alignment: { pairs } }: Landing): string[] | undefined {
  return ran?.map((id) => pairs.find((pair) => pair?.isSure && pair.old.id === id)?.now.line[0] ?? id);
}
