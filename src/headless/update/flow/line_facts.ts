/** What one line of a program reads, changes, starts and waits for. */
import type { Call } from "../../../build/script/listing.ts";
import { parsePath, type Path, PLACEHOLDER } from "../../../engine/interpreter/path.ts";
import { ROOTS } from "../../../engine/interpreter/variables.ts";
import { own } from "../../../engine/values/records.ts";
import { type Expression, type Label, TEMPLATE, VARIABLE } from "../../../format/program.ts";
import { fullPath } from "../../../format/starting_values.ts";
import { SHOWN_ARGUMENT, typeOfArgument } from "../../program/listing.ts";

/** The steps of a variable up to the first computed one. The first is `data`, `global`, or `local LABEL`. */
export type Variable = string[];

export interface Read {
  variable: Variable;
  /** Whether only its truth matters, so that a missing variable counts as false. */
  isTest: boolean;
}

/** A lasting effect of a line. */
export interface Change {
  /** The command and its target, such as `add_item key`. A change of its amount or value keeps this the same. */
  name: string;
  variable?: Variable;
  /** Present if the whole variable is replaced. */
  value?: Expression;
}

export interface LineFacts {
  reads: Read[];
  changes: Change[];
  /** The labels that it calls, each with the keyword that does so. */
  calls: { label: string; keyword: string }[];
  jumps: string[];
  /** Whether it computes the name of a label to start. */
  startsAny?: boolean;
  /** The first words of its other strings, which may name a label for a click or a computed jump. */
  words: string[];
  /** The keyword that waits, and what it waits for. */
  pause?: { keyword: string; kind: "line" | "choice" | "text" | "timer" | "save" };
}

// deno-fmt-ignore
/** The commands that change a player's progress. Pictures, sounds and the like come right with the next scene. */
export const LASTING_COMMANDS: ReadonlySet<string> = new Set([
  "add_item", "remove_item", "set_stat", "add_stat", "set_level", "add_level", "add_xp", "unlock_achievement",
  "start_quest", "complete_quest", "start_objective", "complete_objective", "set_button",
  "enter_map", "set_cell", "clear_cells", "update_cells", "set_entity", "remove_entity", "show_entity", "hide_entity",
]);

const CHANGES_ARRAY = /^(push|unshift|pop|shift|splice|shuffle|reverse)$/;
const PROGRESS_ROOTS = /^(items|stats|quests|skills|skillChecks|buttons)$/;

export function factsOf(label: Label): LineFacts[] {
  const declared = label.lines.flatMap(([, , keyword, name]) => keyword === "var" ? String(name) : []);
  const scope = { root: `local ${label.name}`, locals: new Set([...label.params, ...declared]) };
  return label.lines.map((line) => {
    const facts: LineFacts = { reads: [], changes: [], calls: [], jumps: [], words: [] };
    noteCall(line.slice(2) as Call, false, facts, scope);
    return facts;
  });
}

interface Scope {
  root: string;
  locals: Set<string>;
}

function noteCall(call: Call, isTest: boolean, facts: LineFacts, scope: Scope): void {
  const [keyword, ...args] = call;
  if (keyword === VARIABLE) return noteRead(parsePath(String(args[0])), isTest, facts, scope);
  if (keyword === TEMPLATE) {
    for (const [, , name] of String(args[0]).matchAll(PLACEHOLDER)) noteRead(parsePath(name), false, facts, scope);
    return;
  }
  args.forEach((arg, index) => {
    const isLabel = typeOfArgument(keyword, index) === "label" ||
      (keyword === "change_scene" && args[index - 1] === "next_label");
    if (Array.isArray(arg)) noteCall(arg, isTested(call, index, isTest), facts, scope);
    if (!isLabel) {
      const isShown = own(SHOWN_ARGUMENT, keyword) !== undefined;
      if (typeof arg === "string" && index > 0 && !isShown) facts.words.push(arg.split(" ", 1)[0]);
    } else if (typeof arg !== "string") facts.startsAny = true;
    else if (keyword === "jump" || keyword === "change_scene") facts.jumps.push(arg);
    else facts.calls.push({ label: arg, keyword });
  });
  noteChange(call, facts, scope);
  const kind = pauseOf(call);
  if (kind) facts.pause ??= { keyword, kind };
}

function isTested([keyword, ...args]: Call, index: number, isTest: boolean): boolean {
  if (keyword === "&&" || keyword === "||") return isTest;
  if (keyword === "==" || keyword === "!=") return args.includes(true);
  if (keyword === "#option" || keyword === "#roll_option") return index === args.length - 2;
  return index === 0 && (keyword === "#if" || keyword === "!" || keyword === "?");
}

function pauseOf([keyword, ...args]: Call): NonNullable<LineFacts["pause"]>["kind"] | undefined {
  if (/^(talk|think|narrate|append_text)$/.test(keyword)) return "line";
  if (keyword === "#ask") return "choice";
  if (keyword === "text_field") return "text";
  if (keyword === "save" || keyword === "save_prompt") return "save";
  if (/(^|_)wait(_|$)/.test(keyword)) return "timer";
  // A change of the stage or of a screen waits for its transition. `meanwhile` adds a last argument of `true`.
  const isStaged = [1, 2, 3, 4, 5, 6].some((index) => /^easing/.test(typeOfArgument(keyword, index) ?? ""));
  if (isStaged && args.at(-1) !== true) return "timer";
  if (args.some((arg, index) => arg && /^transition/.test(typeOfArgument(keyword, index) ?? ""))) return "timer";
}

function noteRead(path: Path | undefined, isTest: boolean, facts: LineFacts, scope: Scope): void {
  const variable = path && variableAt(path, facts, scope);
  if (variable) facts.reads.push({ variable, isTest });
}

function noteChange([keyword, target, value]: Call, facts: LineFacts, scope: Scope): void {
  if (LASTING_COMMANDS.has(keyword)) {
    // Maps are renamed and cells shifted, and the command is still the same one.
    const isNamed = typeof target === "string" && keyword !== "enter_map";
    const name = [keyword, isNamed && target, keyword.endsWith("_objective") && value].filter(Boolean).join(" ");
    return void facts.changes.push({ name });
  }
  const isChanged = CHANGES_ARRAY.test(keyword) && Array.isArray(target) && target[0] === VARIABLE;
  if (!isChanged && !/^(set|add|var)$/.test(keyword)) return;
  const written = isChanged ? target[1] : target;
  // A computed name can be that of any variable.
  if (typeof written !== "string") return void facts.changes.push({ name: keyword, variable: ["data"] });
  const path = parsePath(written) ?? [];
  const variable = variableAt(path, facts, scope);
  if (!variable) {
    if (PROGRESS_ROOTS.test(String(path[0]))) facts.changes.push({ name: `${keyword} ${written}` });
    return;
  }
  if (keyword === "add") facts.reads.push({ variable, isTest: false });
  const isWhole = !isChanged && keyword !== "add" && path.every((step) => typeof step === "string");
  facts.changes.push({ name: `${keyword} ${nameOf(variable)}`, variable, value: isWhole ? value ?? null : undefined });
}

/** It gives nothing for the engine's own variables, and notes the reads of a computed step. */
function variableAt(path: Path, facts: LineFacts, scope: Scope): Variable | undefined {
  for (const step of path) if (typeof step !== "string") noteRead(step, false, facts, scope);
  const computed = path.findIndex((step) => typeof step !== "string");
  const steps = (computed === -1 ? path : path.slice(0, computed)) as string[];
  if (scope.locals.has(steps[0])) return [scope.root, ...steps];
  const isOwn = /^(data|global|globalSaveData)$/.test(steps[0]) || !Object.hasOwn(ROOTS, steps[0]);
  return steps.length > 0 && isOwn ? fullPath(steps) : undefined;
}

/** As a script writes it. */
export function nameOf(variable: Variable): string {
  return (variable[0] === "global" || variable.length === 1 ? variable : variable.slice(1)).join(".");
}

export function isLocal([root]: Variable): boolean {
  return root.startsWith("local ");
}
