/** A directed graph of lines, and walks over it that match each return with its call. */

export interface Edge {
  from: number;
  to: number;
  /** `over` leads past a call, `jump` drops all callers, and `return` leaves a label at its end. */
  kind: "step" | "jump" | "call" | "over" | "return";
  /** For `over`: the first node of the label that must come to its end. It is absent if the call may not happen. */
  callee?: number;
  /** For `return`: the line that made the call, and that ends after it. */
  caller?: number;
}

/** One byte for each node, which is not 0 for a member. */
export type Nodes = Uint8Array;

export interface Walk {
  /** The nodes in the order of their distance from the starts, which are among them. */
  order: number[];
  has: Nodes;
}

/** A walk that has entered a label by a call may not leave it for another caller. */
const [INSIDE_CALL, FREE] = [1, 2];

export class Graph {
  readonly outgoing: Edge[][];
  readonly incoming: Edge[][];
  #returning?: Nodes;

  /** `ends` are the last nodes of the labels. */
  constructor(readonly size: number, readonly ends: number[]) {
    this.outgoing = Array.from({ length: size }, () => []);
    this.incoming = Array.from({ length: size }, () => []);
  }

  add(edge: Edge): void {
    this.outgoing[edge.from].push(edge);
    this.incoming[edge.to].push(edge);
  }

  /** The nodes that can come after the starts, without passing a blocked one. */
  forward(starts: Iterable<number>, blocked?: Iterable<number>): Walk {
    return this.#walk(starts, blocked, this.outgoing, "to", "call", "return");
  }

  /** The nodes that can lead to the starts, without passing a blocked one. */
  backward(starts: Iterable<number>, blocked?: Iterable<number>): Walk {
    return this.#walk(starts, blocked, this.incoming, "from", "return", "call");
  }

  /** The nodes that follow a line once it has ended, so not those of a label that it calls. */
  after(node: number): number[] {
    return this.outgoing[node].flatMap(({ to, kind }) => kind === "call" ? [] : to);
  }

  #walk(
    starts: Iterable<number>,
    blockedNodes: Iterable<number> | undefined,
    edges: Edge[][],
    end: "from" | "to",
    entering: Edge["kind"],
    leaving: Edge["kind"],
  ): Walk {
    const blocked = new Uint8Array(this.size);
    for (const node of blockedNodes ?? []) blocked[node] = 1;
    const returning = blocked.includes(1)
      ? this.#findReturning(blocked)
      : this.#returning ??= this.#findReturning(blocked);
    const has = new Uint8Array(this.size);
    const order = [...starts];
    for (const node of order) has[node] = FREE;
    for (const node of order) {
      for (const edge of edges[node]) {
        const { kind, callee, caller } = edge;
        if (kind === leaving && has[node] !== FREE) continue;
        if ((callee !== undefined && !returning[callee]) || (caller !== undefined && blocked[caller])) continue;
        const next = edge[end];
        const mode = kind === "jump" ? FREE : kind === entering ? INSIDE_CALL : has[node];
        if (blocked[next] || has[next] >= mode) continue;
        has[next] = mode;
        order.push(next);
      }
    }
    return { order, has };
  }

  /** The nodes from which a called label can come to its end. */
  #findReturning(blocked: Nodes): Nodes {
    const returning = new Uint8Array(this.size);
    const order = this.ends.filter((end) => this.outgoing[end].some(({ caller }) => caller !== undefined));
    for (const end of order) returning[end] = 1;
    const follow = ({ from, to, kind, callee }: Edge): void => {
      const passes = kind === "step" || (kind === "over" && (callee === undefined || returning[callee]));
      if (!passes || !returning[to] || returning[from] || blocked[from]) return;
      returning[from] = 1;
      order.push(from);
    };
    for (const node of order) {
      for (const edge of this.incoming[node]) {
        if (edge.kind === "call") this.outgoing[edge.from].forEach(follow);
        else follow(edge);
      }
    }
    return returning;
  }
}
