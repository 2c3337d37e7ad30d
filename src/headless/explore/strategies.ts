/** Strategies for choosing the next move. They take turns, because each finds things that the others miss. */
import type { Parts } from "../program/state_parts.ts";
import type { Condition } from "./conditions.ts";
import { type Edge, type Node, placeOf, type StateGraph } from "./state_graph.ts";

/** Does a little work, and says whether it had any. */
export interface Strategy {
  advance(graph: StateGraph): Promise<boolean>;
}

/** A state with very many moves gets them tried in portions. */
const MOVES_AT_ONCE = 32;

async function tryMoves(graph: StateGraph, node: Node): Promise<void> {
  for (let index = 0, left = MOVES_AT_ONCE; index < node.moves.length && left > 0; index++) {
    if (node.edges[index]) continue;
    await graph.follow(node, index);
    left--;
  }
}

class Queue {
  readonly #nodes: Node[] = [];
  #next = 0;

  push(node: Node): void {
    this.#nodes.push(node);
  }

  /** The oldest node that has a move left. */
  shift(): Node | undefined {
    while (this.#next < this.#nodes.length) {
      const node = this.#nodes[this.#next++];
      if (node.tried < node.moves.length) return node;
    }
  }
}

/** Oldest first: it finds short routes, and in the end every state. */
export class Breadth extends Queue implements Strategy {
  async advance(graph: StateGraph): Promise<boolean> {
    const node = this.shift();
    if (!node) return false;
    await tryMoves(graph, node);
    if (node.tried < node.moves.length) this.push(node);
    return true;
  }
}

/** Prefers states that reached new lines, and then states with a value not yet seen at their position, rarest first. */
export class Novelty implements Strategy {
  readonly #ranks = Array.from({ length: 24 }, () => new Queue());
  readonly #values = new Map<string, Map<string, Set<string>>>();

  add(node: Node, parts: Parts, hasNewLines: boolean): void {
    const place = placeOf(node);
    const here = this.#values.get(place) ?? this.#values.set(place, new Map()).get(place)!;
    let rank = hasNewLines ? 0 : Infinity;
    for (const [name, value] of parts) {
      const values = here.get(name) ?? here.set(name, new Set()).get(name)!;
      // A counter yields new values without end, so its priority drops each time their number doubles.
      if (values.size < values.add(value).size) rank = Math.min(rank, 32 - Math.clz32(values.size));
    }
    this.#ranks[rank]?.push(node);
  }

  async advance(graph: StateGraph): Promise<boolean> {
    for (const [rank, queue] of this.#ranks.entries()) {
      const node = queue.shift();
      if (!node) continue;
      await tryMoves(graph, node);
      if (node.tried < node.moves.length) this.#ranks[rank + 1]?.push(node);
      return true;
    }
    return false;
  }
}

/**
 * Explores only from the state that last reached new lines. Novelty is reset there, so that backtracking counts as new.
 */
export class Pursuit implements Strategy {
  #novelty = new Novelty();
  #behind = new Set<Node>();

  add(node: Node, parts: Parts, hasNewLines: boolean): void {
    if (hasNewLines) [this.#novelty, this.#behind] = [new Novelty(), new Set()];
    else if (!this.#behind.has(node.origin!.from)) return;
    this.#behind.add(node);
    this.#novelty.add(node, parts, hasNewLines);
  }

  advance(graph: StateGraph): Promise<boolean> {
    return this.#novelty.advance(graph);
  }
}

/** How many moves before a condition are varied, and in how many ways each. */
const LOOK_BACK = 64;
const VARIATIONS = 12;

/** Takes the route that brought a condition nearest to its other result, and varies one move of it at a time. */
export class Climbing implements Strategy {
  readonly #climbs = new Map<Condition, Generator<[Node, number[]]>>();
  #route: Edge[] = [];

  add(condition: Condition, edge: Edge): void {
    const walked = this.#route.at(-1)?.to === edge.from ? this.#route : [];
    this.#climbs.set(condition, variations([...walked, edge]));
  }

  async advance(graph: StateGraph): Promise<boolean> {
    for (const [condition, climb] of this.#climbs) {
      this.#climbs.delete(condition);
      const next = condition.distance > 0 ? climb.next().value as [Node, number[]] | undefined : undefined;
      if (!next) continue;
      this.#climbs.set(condition, climb);
      let node: Node | undefined = next[0];
      for (const index of next[1]) {
        if (!node?.moves.length) break;
        const edge: Edge = await graph.follow(node, Math.min(index, node.moves.length - 1));
        this.#route.push(edge);
        node = edge.to;
      }
      this.#route = [];
      return true;
    }
    return false;
  }
}

/** Each is a state to start from, and the indices of the moves to make. */
function* variations(route: Edge[]): Generator<[Node, number[]]> {
  while (route.length < LOOK_BACK && route[0].from.origin) route.unshift(route[0].from.origin);
  const indices = route.map(({ index }) => index);
  for (let at = route.length - 1; at >= 0; at--) {
    const { from, index } = route[at];
    for (let other = 0; other < Math.min(from.moves.length, VARIATIONS); other++) {
      if (other !== index) yield [from, [other, ...indices.slice(at + 1)]];
    }
  }
}
