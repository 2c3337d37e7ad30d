/** The places at which a player can have saved in a story, each as a call stack. */
import { type FlowLine, nextLines, type StoryFlow } from "./flow/story_flow.ts";

export interface Place {
  /** The line that this place stands for. It waits, or it calls a label that does. */
  line: FlowLine;
  /** The running lines, outermost first. */
  stack: FlowLine[];
}

export class Places {
  /** For each label that can pause, the shortest stack from it to a line that waits. */
  readonly #inner = new Map<string, FlowLine[]>();
  /** For each label, a stack of callers that leads to it, and an empty one if it can also run without any. */
  readonly #outer = new Map<string, FlowLine[][]>();
  readonly #reachable = new Map<string, FlowLine[]>();

  constructor(readonly flow: StoryFlow) {
    for (const name of flow.labels.keys()) this.#reachable.set(name, reachableLines(flow.linesOf(name)));
    const callers = Map.groupBy(
      [...this.#reachable.values()].flat().flatMap((line) => line.calls.map(({ label }) => ({ line, label }))),
      ({ label }) => label,
    );
    for (const [name, lines] of this.#reachable) {
      const waiting = lines.find(({ pause }) => pause);
      if (waiting) this.#inner.set(name, [waiting]);
      const isJumpedTo = flow.graph.incoming[flow.labels.get(name)!.first].some(({ kind }) => kind === "jump");
      if (isJumpedTo || !callers.has(name)) this.#outer.set(name, [[]]);
    }
    // A Map's iterator also visits what is added on the way.
    for (const [name, stack] of this.#inner) {
      for (const { line } of callers.get(name) ?? []) {
        if (!this.#inner.has(line.label.name)) this.#inner.set(line.label.name, [line, ...stack]);
      }
    }
    for (const [name, [stack]] of this.#outer) {
      for (const line of this.#reachable.get(name) ?? []) {
        for (const { label } of line.calls) {
          const known = this.#outer.get(label) ?? [];
          if (!known.some(({ length }) => length > 0)) this.#outer.set(label, [...known, [...stack, line]]);
        }
      }
    }
  }

  /** In the order of the label's lines. */
  in(name: string): Place[] {
    return (this.#reachable.get(name) ?? []).flatMap((line) => {
      const inner = [
        ...line.pause ? [[]] : [],
        ...line.calls.flatMap(({ label }) => [this.#inner.get(label) ?? []].filter(({ length }) => length)),
      ];
      return (this.#outer.get(name) ?? []).flatMap((outer) =>
        inner.map((called) => ({ line, stack: [...outer, line, ...called] }))
      );
    });
  }
}

function reachableLines(lines: FlowLine[]): FlowLine[] {
  const reached = new Set([0]);
  for (const index of reached) {
    if (lines[index]) nextLines(lines[index].label, index).forEach((next) => reached.add(next));
  }
  return lines.filter(({ index }) => reached.has(index));
}
