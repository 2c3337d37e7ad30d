/** Makes the call stack that a save at an old place holds, and gives it to the loader of the new game. */
import { noteEffect } from "../../engine/interpreter/effects.ts";
import { isOption, optionsOf, outlineOf } from "../../engine/interpreter/outline.ts";
import { placesOf } from "../../engine/save/excerpt.ts";
import type { Doubt } from "../../engine/save/fit/doubts.ts";
import { fitStack } from "../../engine/save/fit/stack.ts";
import { fitSave } from "../../engine/save/load.ts";
import { createSave } from "../../engine/save/mod.ts";
import type { CallFrame, GameState, Pause } from "../../engine/state.ts";
import { hashOf } from "../../format/program.ts";
import type { FlowLine } from "./flow/story_flow.ts";
import type { Place } from "./places.ts";
import type { Version } from "./version.ts";

export interface Loaded {
  place: Place;
  /** The running labels in the new game. */
  stack: CallFrame[];
  renamed: Map<string, string>;
  doubts: Doubt[];
}

/** A bound on the search for what a player has passed, since a save remembers only the latest. */
const LINES_LOOKED_BACK = 100;

/** What every old save holds in the new game beside its place, such as the starting values that it is given. */
export function blankState(old: Version, now: Version): GameState {
  return fitSave(now.game, createSave(old.game)).state;
}

export function loadPlace(old: Version, now: Version, blank: GameState, place: Place): Loaded {
  const state = stateAt(old, blank, place);
  const { renamed, doubts } = fitStack(now.game, state, placesOf(Object.create(old.game, { state: { value: state } })));
  return { place, stack: state.stack, renamed, doubts };
}

function stateAt(old: Version, blank: GameState, { stack }: Place): GameState {
  const passed = stack.map((line) => linesBefore(old, line));
  return {
    ...blank,
    stack: stack.map((line, depth) => frameAt(old, line, passed[depth], stack[depth + 1])),
    pause: pauseAt(stack.at(-1)!),
    lastJump: stack[0].label.name,
    left: labelsBefore(old, stack[0]).map((name) => [name, [], []]),
    seenChoices: [...passed, stack].map((lines) => lines.map(pickLeadingTo).join("")).join(""),
    log: [{ serial: 0, kind: "narrate", who: "", text: "" }],
  };
}

/** The frame of a line that waits for the player, or for the label of the line `above`. */
function frameAt(old: Version, line: FlowLine, passed: FlowLine[], above: FlowLine | undefined): CallFrame {
  const { program, story } = old.game;
  const { keyword } = above ? line.calls.find(({ label }) => label === above.label.name)! : line.pause!;
  const steps = program.steps(program.label(line.label.name), line.index);
  // A loop runs its step again after each call, so it has not passed that step.
  const isLoop = above !== undefined && keyword !== "run";
  const step = steps.findIndex(({ run }) => run === story.commands[keyword]) + (isLoop ? 0 : 1);
  const operands = Array(steps.slice(0, step).reduce((count, { arity }) => count + 1 - arity, 0)).fill(undefined);
  const frame: CallFrame = { label: line.label.name, line: line.index, step, operands, locals: {} };
  if (isLoop) frame.loop = { items: [undefined], index: 0, total: undefined };
  for (const { label, index } of passed) if (label === line.label) noteEffect(frame, label.lines[index]);
  return frame;
}

/** The latest lines that every route to a line has passed, oldest first. */
function linesBefore({ flow: { dominators: { parent }, lines } }: Version, { node }: FlowLine): FlowLine[] {
  const passed: FlowLine[] = [];
  for (let at = parent[node]; at >= 0 && passed.length < LINES_LOOKED_BACK; at = parent[at]) {
    if (lines[at]) passed.push(lines[at]);
  }
  return passed.reverse();
}

/** One of the other labels that jump to the label of a line, if there is any. */
function labelsBefore({ flow: { graph, lines } }: Version, { node, index, label }: FlowLine): string[] {
  const jumps = graph.incoming[node - index].flatMap(({ from, kind }) => kind === "jump" && lines[from] || []);
  return jumps.filter((jump) => jump.label !== label).slice(0, 1).map((jump) => jump.label.name);
}

/** The key of the pick that a save remembers, if a line is the first of an option's block. */
function pickLeadingTo({ label, index }: FlowLine): string {
  const option = label.lines[index - 1];
  if (!option || !isOption(option[2])) return "";
  return hashOf(label.lines[outlineOf(label).start[index - 1] + 1][0]) + hashOf(option[0]);
}

function pauseAt({ pause, label, index }: FlowLine): Pause {
  const { kind } = pause!;
  if (kind === "timer") return { kind, ms: 1 };
  if (kind === "save") return { kind, asks: false };
  if (kind !== "choice") return { kind };
  return { kind, options: optionsOf(label, index).map(([line]) => ({ line, text: "" })) };
}
