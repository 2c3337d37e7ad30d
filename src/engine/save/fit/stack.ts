/** Fits the running labels of a save to today's story. */
import type { Label } from "../../../format/program.ts";
import type { Place } from "../../../format/save.ts";
import type { Game } from "../../game.ts";
import { goTo, newFrame } from "../../interpreter/call_stack.ts";
import type { Frame, GameState } from "../../state.ts";
import { findMoved, findRenamed, isJumpedTo, labelNamed, mentions } from "./find_label.ts";
import { findGap, findNeighbour, linesIn, startOfChoice } from "./find_place.ts";
import { recoveryLabel } from "../recovery.ts";
import { findSpent } from "./spent.ts";
import { copiesIn, isUnique, trace } from "./trace.ts";

/** A saved frame on its way. */
export interface Fitting {
  frame: Frame;
  place: Place;
  /** The label's name in the save. */
  was: string;
  /** Today's version of that label, perhaps by another name. */
  home?: Label;
  /** The effects that the frame had had. */
  ran: string[];
}

/** Gives the new names of the labels that were found to be renamed. */
export function fitStack(game: Game, state: GameState, places: Place[]): Map<string, string> {
  const oldNames = new Set([
    "main",
    ...state.stack.map(({ label }) => label),
    ...state.left?.map(([name]) => name) ?? [],
  ]);
  const fittings = state.stack.map((frame, depth): Fitting => {
    const place = places[depth];
    const home = labelNamed(game, frame.label) ?? findRenamed(game, place, oldNames);
    return { frame, place, was: frame.label, home, ran: frame.ran ?? [] };
  });
  const renamed = new Map(fittings.flatMap(({ was, home }) => home && home.name !== was ? [[was, home.name]] : []));
  const isEdited = renamed.size > 0 || fittings.some(({ home, place }) => home?.revision !== place.revision);
  if (isEdited) state.stack = fitFrames(game, state, fittings, renamed);
  const spent = [...state.spent ?? [], ...findSpent(game, state, fittings)];
  if (spent.length > 0) state.spent = [...new Set(spent)];
  return renamed;
}

function fitFrames(game: Game, state: GameState, fittings: Fitting[], renamed: Map<string, string>): Frame[] {
  // Innermost first, because a call is recognised by the label that it leads to.
  const fitted: Frame[] = [];
  for (let depth = fittings.length - 1; depth >= 0; depth--) {
    const { frame, place, home } = fittings[depth];
    const above = fitted.at(-1);
    const stays = home && (home.revision === place.revision || trace(home, place) >= 0);
    const moved = stays ? undefined : findMoved(game, place, home);
    const isRunning = moved && fitted.some(({ label }) => label === moved.name);
    const label = moved && !isRunning ? moved : home;
    if (!label) {
      // What the lost label had called goes on to its end.
      if (above) above.interrupted = frame.interrupted;
      if (above && depth > 0) continue;
      if (above) above.interrupted = {};
      else dropPause(state);
      fitted.push(newFrame(game, recoveryLabel(game)));
      break;
    }
    if (home && label !== home && !above && isStray(game, state, label, fittings)) {
      // The line stays on show, and the story goes on where it stood. Its new label runs when its turn comes.
      goTo(frame, startOfChoice(home, findNeighbour(home, place, false)));
      frame.label = home.name;
      fitted.push(frame);
      continue;
    }
    frame.label = label.name;
    frame.operands = frame.operands.map((value) => frame.loop && renamed.get(value as string) || value);
    if (!keepLine(game, label, fittings[depth], above)) restartLine(state, label, fittings[depth], above);
    fitted.push(frame);
    if (label === home) continue;
    const caller = fittings.slice(0, depth).findLastIndex((outer) => outer.home === label);
    if (caller >= 0) {
      // The line has moved into a label that was waiting for this one, and takes that label's frame.
      const { locals, interrupted } = fittings[depth = caller].frame;
      Object.assign(frame, { locals: { ...frame.locals, ...locals }, interrupted });
    } else if (isJumpedTo(game, label, fittings.slice(0, depth + 1).flatMap(({ home }) => home ?? []))) {
      // The story comes to that label with nothing waiting for it.
      frame.interrupted = undefined;
      break;
    } else if (home) fitted.push(...callFrom(home, frame));
  }
  return fitted.reverse();
}

/** Whether the waiting line has moved, without its neighbours, into a label that some other place runs. */
function isStray(game: Game, { pause }: GameState, label: Label, fittings: Fitting[]): boolean {
  const { place } = fittings.at(-1)!;
  const homes = fittings.flatMap(({ home }) => home ?? []);
  const cameAlong = [place.before[0], place.after[0]].some((id) =>
    id && isUnique(place, id) && copiesIn(label, id).length > 0
  );
  return pause?.kind === "line" && !cameAlong && !homes.includes(label) && !isJumpedTo(game, label, homes);
}

/** Puts the frame on its line, if it can go on in the middle of it. */
function keepLine(game: Game, label: Label, { frame, place }: Fitting, above?: Frame): boolean {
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
function isAtCall({ program, story }: Game, { label, step, operands, loop }: Frame, line: number): boolean {
  const steps = program.steps(program.label(label), line);
  const waiting = steps.slice(0, step).reduce((count, { arity }) => count + 1 - arity, 0);
  return waiting === operands.length && (loop ? steps[step]?.arity > 1 : steps[step - 1]?.run === story.commands.run);
}

function restartLine(state: GameState, label: Label, { frame, place }: Fitting, above?: Frame): void {
  const same = trace(label, place);
  const calling = above !== undefined && !above.interrupted;
  goTo(frame, startOfChoice(label, same >= 0 ? same : findNeighbour(label, place, calling)));
  frame.loop = frame.options = undefined;
  // The labels above go on to their end, and this one then starts its new line.
  if (above) above.interrupted = {};
  else dropPause(state);
}

/** The line that was waiting leaves the log, where it would stand beside its new wording. */
function dropPause(state: GameState): void {
  if (/^(line|choice|text)$/.test(state.pause?.kind ?? "")) state.log.pop();
  state.pause = undefined;
}

/** If the lines became a label that their old one runs, that one goes on after the call. */
function callFrom({ name, lines }: Label, called: Frame): Frame[] {
  const call = lines.findIndex(([, , keyword, target]) => keyword === "run" && target === called.label);
  if (call < 0) return [];
  const { locals, interrupted, ran } = called;
  Object.assign(called, { interrupted: {}, ran: [] });
  return [{ label: name, line: call + 1, step: 0, operands: [], locals: { ...locals }, interrupted, ran }];
}
