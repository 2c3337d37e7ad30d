/** Makes the call stack that a save at an old place holds, and gives it to the loader of the new game. */
import type { Game } from "../../engine/game.ts";
import { noteEffect } from "../../engine/interpreter/effects.ts";
import { isOption, optionsOf, outlineOf } from "../../engine/interpreter/outline.ts";
import type { Program } from "../../engine/interpreter/program.ts";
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

/**
 * Most of a load's time goes to the labels that follow, into which the line might have moved. So the loader first sees
 * only the running labels, and gets the whole story unless it finds the line for certain where it was.
 */
export function loadPlace(old: Version, now: Version, blank: GameState, place: Place): Loaded {
  const load = (game: Game): Loaded => {
    const state = stateAt(old, blank, place);
    const { renamed, doubts } = fitStack(game, state, placesOf(Object.create(old.game, { state: { value: state } })));
    return { place, stack: state.stack, renamed, doubts };
  };
  const names = place.stack.map(({ label }) => label.name);
  const near = names.every((name) => now.game.program.search(name)) && load(withOnly(now.game, names));
  return near && hasStayed(now, near) ? near : load(now.game);
}

function withOnly(game: Game, names: string[]): Game {
  const { program } = game;
  const narrowed: Pick<Program, keyof Program> = {
    resources: program.resources,
    search: (name) => names.includes(name) ? program.search(name) : undefined,
    label: (name) => program.label(name),
    steps: (label, line) => program.steps(label, line),
  };
  return Object.create(game, { program: { value: narrowed } });
}

/** Whether each frame stands on the same line, or at the same index of a label that has kept its length. */
function hasStayed({ game }: Version, { place, stack, doubts }: Loaded): boolean {
  return doubts.length === 0 && stack.length === place.stack.length && stack.every((frame, depth) => {
    const { label: was, index } = place.stack[depth];
    const { name, lines } = game.program.label(frame.label);
    // A choice is started again, and its prompt is the next line.
    const at = lines[frame.line]?.[2] === "#choice" ? frame.line + 1 : frame.line;
    const isInPlace = at === index && lines.length === was.lines.length;
    return name === was.name && (isInPlace || lines[at]?.[0] === was.lines[index][0]);
  });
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
