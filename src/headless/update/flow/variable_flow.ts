/** Where a story's variables are read and written. */
import { isWithin } from "../../../format/starting_values.ts";
import type { Nodes, Walk } from "./graph.ts";
import { type Change, isLocal, type Read, type Variable } from "./line_facts.ts";
import type { StoryFlow } from "./story_flow.ts";

type Use<Kind> = Kind & { node: number; variable: Variable };

/** The uses of variables, by their first two steps. A use of all of `data` has only the first. */
class UseIndex<Kind> {
  readonly #byName: Map<string, Use<Kind>[]>;
  readonly #found = new Map<string, Use<Kind>[]>();

  constructor(readonly all: Use<Kind>[]) {
    this.#byName = Map.groupBy(all, ({ variable }) => variable.slice(0, 2).join("."));
  }

  /** The uses of a variable, of its parts, and of what holds it. */
  of(wanted: Variable): Use<Kind>[] {
    return remembered(this.#found, wanted, () => this.#find(wanted));
  }

  #find(wanted: Variable): Use<Kind>[] {
    const named = wanted.length === 1
      ? this.all
      : [wanted[0], wanted.slice(0, 2).join(".")].flatMap((name) => this.#byName.get(name) ?? []);
    return named.filter(({ variable }) => overlap(variable, wanted));
  }
}

export function overlap(a: Variable, b: Variable): boolean {
  return isWithin(a, b) || isWithin(b, a);
}

export const nodesOf = (uses: { node: number }[]): number[] => uses.map(({ node }) => node);

export class VariableFlow {
  readonly reads: UseIndex<Read>;
  readonly writes: UseIndex<Change>;
  readonly #live = new Map<string, Walk>();
  readonly #set = new Map<string, Nodes>();

  /** `outside` holds the words of the game's code, maps and config, which may use a variable at any time. */
  constructor(readonly flow: StoryFlow, readonly outside: Set<string>) {
    this.reads = new UseIndex(flow.lines.flatMap(({ node, reads }) => reads.map((read) => ({ ...read, node }))));
    this.writes = new UseIndex(
      flow.lines.flatMap(({ node, changes }) =>
        changes.flatMap(({ variable, ...change }) => variable ? { ...change, variable, node } : [])
      ),
    );
  }

  isUsedOutside(variable: Variable): boolean {
    return !isLocal(variable) && this.outside.has(variable.at(-1)!);
  }

  /** The lines that replace a variable. */
  overwriting(wanted: Variable): number[] {
    return nodesOf(
      this.writes.of(wanted).filter(({ variable, value }) => value !== undefined && isWithin(wanted, variable)),
    );
  }

  /** Whether the value that a variable has at a node can still be read. */
  isLive(variable: Variable, node: number): boolean {
    return this.isUsedOutside(variable) || this.#liveNodes(variable).has[node] > 0;
  }

  isLiveAtAny(variable: Variable, nodes: { has(node: number): boolean }): boolean {
    return this.isUsedOutside(variable) || this.#liveNodes(variable).order.some((node) => nodes.has(node));
  }

  #liveNodes(variable: Variable): Walk {
    const find = (): Walk => this.flow.graph.backward(nodesOf(this.reads.of(variable)), this.overwriting(variable));
    return remembered(this.#live, variable, find);
  }

  /** Whether some route writes a variable before it comes to a node. */
  mayBeSet(variable: Variable, node: number): boolean {
    const { graph } = this.flow;
    const find = (): Nodes => graph.forward(this.settersOf(variable).flatMap((write) => graph.after(write))).has;
    return this.isUsedOutside(variable) || remembered(this.#set, variable, find)[node] > 0;
  }

  /** The lines that may give a variable a value. An empty object that holds it gives it none. */
  settersOf(wanted: Variable): number[] {
    return nodesOf(
      this.writes.of(wanted).filter((write) => write.variable.length >= wanted.length || !isEmptyObject(write)),
    );
  }
}

export function isEmptyObject({ value }: Change): boolean {
  return Array.isArray(value) && value.join() === "new,Object";
}

function remembered<T>(known: Map<string, T>, variable: Variable, find: () => T): T {
  const key = variable.join(".");
  if (!known.has(key)) known.set(key, find());
  return known.get(key)!;
}
