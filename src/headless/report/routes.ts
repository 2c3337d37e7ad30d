/** From the graph of states back to lists of answers. */
import type { Answer, Interaction } from "../answers.ts";
import { FIRST_SEED } from "../explore/runner.ts";
import type { Edge, Node, StateGraph } from "../explore/state_graph.ts";

export class Routes {
  /** The last edge of the route with the fewest answers to each state. */
  readonly #best = new Map<Node, { edge?: Edge; length: number }>();

  constructor({ root }: StateGraph) {
    this.#best.set(root, { length: 0 });
    // Dijkstra's search, with a list of states for each length.
    const byLength: Node[][] = [[root]];
    for (let length = 0; length < byLength.length; length++) {
      for (const node of byLength[length] ?? []) {
        if (this.lengthTo(node) < length) continue;
        node.edges.forEach((edge) => {
          const total = length + costOf(edge);
          if (!edge.to || edge.isPlayerElsewhere || total >= this.lengthTo(edge.to)) return;
          this.#best.set(edge.to, { edge, length: total });
          (byLength[total] ??= []).push(edge.to);
        });
      }
    }
  }

  lengthTo(node: Node): number {
    return this.#best.get(node)?.length ?? Infinity;
  }

  /** The shortest known route that ends with one of these edges, and then the route that first found it. */
  through(edges: Edge[]): Answer[][] {
    const lengthOf = (edge: Edge): number => this.lengthTo(edge.from) + costOf(edge);
    const nearest = edges.reduce((best, edge) => lengthOf(edge) < lengthOf(best) ? edge : best);
    return [answersTo(nearest, (node) => this.#best.get(node)!.edge), answersTo(edges[0], ({ origin }) => origin)];
  }

  edgeTo(node: Node): Edge {
    return this.#best.get(node)!.edge!;
  }
}

function costOf({ from, index, given }: Edge): number {
  return from.moves[index].dice === undefined ? given : 1;
}

function answersTo(last: Edge, before: (node: Node) => Edge | undefined): Answer[] {
  const edges: Edge[] = [];
  for (let edge: Edge | undefined = last; edge; edge = before(edge.from)) edges.push(edge);
  const answers: Answer[] = [];
  let line = 0;
  for (const { from, index, given, lines, hasDrawn } of edges.reverse()) {
    const { inputs = [], dice, seed = FIRST_SEED } = from.moves[index];
    const made: Answer[] = dice === undefined ? inputs.slice(0, given) : [{ dice }];
    if (from.kind === "line" && given > 0) made[0] = { ...made[0] as Interaction, line };
    if (hasDrawn) made.splice(1, 0, { seed });
    for (const answer of made) answers.push(answer);
    line = (given > 0 ? 0 : line) + lines;
  }
  return answers;
}
