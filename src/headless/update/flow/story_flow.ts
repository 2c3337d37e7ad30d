/** The ways through a story, as a graph with a node for each line and for each label's end. */
import { isOption, optionsOf } from "../../../engine/interpreter/outline.ts";
import type { Label } from "../../../format/program.ts";
import { Dominators } from "./dominators.ts";
import { Graph } from "./graph.ts";
import { factsOf, type LineFacts } from "./line_facts.ts";

/** Before a new game. */
export const START = 0;
/** No script runs, and the player is on a map or a screen. */
export const AT_REST = 1;
/** A label is about to start whose name the script has computed. */
const COMPUTED = 2;

export interface Entries {
  /** The labels that buttons, items, maps and the game's code start. */
  atRest: string[];
  /** The labels that only a load starts. */
  onLoad: string[];
}

export interface LabelFlow {
  label: Label;
  /** The node of its first line. The others follow, and then that of its end. */
  first: number;
}

export interface FlowLine extends LineFacts {
  node: number;
  label: Label;
  index: number;
}

export class StoryFlow {
  readonly labels = new Map<string, LabelFlow>();
  /** By node. The other nodes are gaps. */
  readonly lines: FlowLine[] = [];
  readonly graph: Graph;
  #dominators?: Dominators;

  /** `labels` are those that a player can reach. */
  constructor(labels: Label[], entries: Entries) {
    let size = COMPUTED + 1;
    for (const label of labels) {
      this.labels.set(label.name, { label, first: size });
      for (const [index, facts] of factsOf(label).entries()) {
        this.lines[size + index] = Object.assign(facts, { node: size + index, label, index });
      }
      size += label.lines.length + 1;
    }
    this.graph = new Graph(size, [...this.labels.values()].map(endOf));
    this.lines.forEach((line) => this.#connect(line));
    this.#connectEntries(entries);
    for (const flow of this.labels.values()) {
      const isOutermost = this.graph.incoming[flow.first].some(({ kind }) => kind === "jump");
      if (isOutermost) this.graph.add({ from: endOf(flow), to: AT_REST, kind: "return" });
    }
  }

  get dominators(): Dominators {
    return this.#dominators ??= new Dominators(this.graph, START);
  }

  linesOf(name: string): FlowLine[] {
    const flow = this.labels.get(name);
    return flow ? this.lines.slice(flow.first, endOf(flow)) : [];
  }

  /** The lines of a label, and of all that it calls. */
  linesRunBy(name: string): FlowLine[] {
    const names = new Set([name]);
    // A Set's iterator also visits what is added on the way.
    for (const name of names) {
      for (const { calls } of this.linesOf(name)) calls.forEach(({ label }) => names.add(label));
    }
    return [...names].flatMap((name) => this.linesOf(name));
  }

  #connect({ node, label, index, calls, jumps, startsAny }: FlowLine): void {
    const { graph } = this;
    const next = nextLines(label, index).map((to) => node - index + to);
    for (const name of jumps) this.#jump(node, name);
    if (startsAny) graph.add({ from: node, to: COMPUTED, kind: "jump" });
    let callee: number | undefined;
    for (const { label, keyword } of calls) {
      const called = this.labels.get(label);
      if (!called) continue;
      graph.add({ from: node, to: called.first, kind: "call" });
      for (const to of next) graph.add({ from: endOf(called), to, kind: "return", caller: node });
      // A loop over nothing calls nothing.
      if (keyword === "run" && calls.length === 1) callee = called.first;
    }
    for (const to of next) graph.add({ from: node, to, kind: calls.length > 0 ? "over" : "step", callee });
  }

  #connectEntries({ atRest, onLoad }: Entries): void {
    const { graph } = this;
    this.#jump(START, "main");
    for (const name of new Set(atRest)) this.#jump(AT_REST, name);
    const hasSprites = this.lines.some(({ label, index }) => /\.on(Click|Hover)/.test(String(label.lines[index][3])));
    if (hasSprites) graph.add({ from: AT_REST, to: COMPUTED, kind: "jump" });
    const isComputed = graph.incoming[COMPUTED].length > 0;
    const words = new Set(isComputed ? this.lines.flatMap(({ words }) => words) : []);
    for (const [name, { first }] of this.labels) {
      const isLoose = graph.incoming[first].length === 0 && !onLoad.includes(name);
      if (isLoose || words.has(name)) this.#jump(isComputed ? COMPUTED : START, name);
    }
  }

  #jump(from: number, name: string): void {
    const to = this.labels.get(name)?.first;
    if (to !== undefined) this.graph.add({ from, to, kind: "jump" });
  }
}

function endOf({ first, label }: LabelFlow): number {
  return first + label.lines.length;
}

/** The indices of the lines that can follow a line within its label. */
export function nextLines(label: Label, index: number): number[] {
  const line = label.lines[index];
  const [, , keyword, first, second] = line;
  if (keyword === "jump" || keyword === "menu_return") return [];
  if (keyword === "return") return [label.lines.length];
  if (keyword === "#goto" || keyword === "#choice" || isOption(keyword)) return [line.at(-1) as number];
  if (keyword === "#if") return first === true ? [index + 1] : [index + 1, second as number];
  if (keyword !== "#ask") return [index + 1];
  const options = optionsOf(label, index);
  // With nothing to pick, the story goes on after the choice.
  const mayBeEmpty = options.every((option) => option.at(-2) !== true);
  return [...options.map((option) => label.lines.indexOf(option, index) + 1), ...mayBeEmpty ? [index + 1] : []];
}
