/** Which lines every route to a line passes, by the algorithm of Cooper, Harvey and Kennedy. */
import type { Edge, Graph } from "./graph.ts";

export class Dominators {
  /** The nearest node that every route to a node passes, or -1. */
  readonly parent: Int32Array;
  /** The nodes that can be reached, each after its parent. */
  readonly order: number[];
  /** The descendants of a node have the ranks from its own up to its own plus its size. Others have -1. */
  readonly rank: Int32Array;
  readonly size: Int32Array;

  constructor(graph: Graph, start: number) {
    const follows = followedEdges(graph);
    const order = this.order = postorder(graph, start, follows).reverse();
    const position = new Int32Array(graph.size);
    order.forEach((node, index) => position[node] = index);
    const parent = this.parent = new Int32Array(graph.size).fill(-1);
    const meet = (a: number, b: number): number => {
      while (a !== b) {
        if (position[a] > position[b]) a = parent[a];
        else b = parent[b];
      }
      return a;
    };
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const node of order) {
        let common = -1;
        for (const edge of graph.incoming[node]) {
          if ((edge.from !== start && parent[edge.from] < 0) || !follows(edge)) continue;
          common = common < 0 ? edge.from : meet(common, edge.from);
        }
        hasChanged ||= parent[node] !== common;
        parent[node] = common;
      }
    }
    const size = this.size = new Int32Array(graph.size).fill(1);
    for (const node of order.slice(1).reverse()) size[parent[node]] += size[node];
    const rank = this.rank = new Int32Array(graph.size).fill(-1);
    const taken = new Int32Array(graph.size);
    rank[start] = 0;
    for (const node of order.slice(1)) {
      rank[node] = rank[parent[node]] + 1 + taken[parent[node]];
      taken[parent[node]] += size[node];
    }
  }

  /** Whether every route to the node of this rank passes `node` before it. */
  precedesRank(node: number, rank: number): boolean {
    return this.rank[node] >= 0 && this.rank[node] < rank && rank < this.rank[node] + this.size[node];
  }

  precedes(node: number, later: number): boolean {
    return this.precedesRank(node, this.rank[later]);
  }
}

/** A label with one caller counts as if its lines stood at the call. Any other call is stepped over. */
function followedEdges({ incoming, outgoing }: Graph): (edge: Edge) => boolean {
  const isInlined = ({ callee }: Edge): boolean => callee !== undefined && incoming[callee].length === 1;
  return (edge) => edge.caller === undefined ? !isInlined(edge) : outgoing[edge.caller].some(isInlined);
}

function postorder({ size, outgoing }: Graph, start: number, follows: (edge: Edge) => boolean): number[] {
  const order: number[] = [];
  const [seen, edgesDone] = [new Uint8Array(size), new Int32Array(size)];
  seen[start] = 1;
  for (const path = [start]; path.length > 0;) {
    const node = path.at(-1)!;
    const edge = outgoing[node][edgesDone[node]++];
    if (!edge) order.push(path.pop()!);
    else if (!seen[edge.to] && follows(edge)) {
      seen[edge.to] = 1;
      path.push(edge.to);
    }
  }
  return order;
}
