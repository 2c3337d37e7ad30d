/** A strategy for conditions that depend on an optional action long before, such as picking up a key. */
import type { Condition } from "./conditions.ts";
import type { Move } from "./moves.ts";
import { type Edge, type Node, placeOf, type StateGraph } from "./state_graph.ts";
import type { Strategy } from "./strategies.ts";

/** How many questions in a row that are not on the route are answered in an attempt to rejoin it. */
const MAX_OFF_ROUTE = 8;

interface Goal {
  /** The move that met the condition. */
  edge: Edge;
  /** How many of the detours were tried. */
  tried: number;
}

/**
 * Takes each detour that reached new lines, and then follows the rest of the route to a condition that has had only one
 * result.
 */
export class Splicing implements Strategy {
  readonly #goals = new Map<Condition, Goal>();
  readonly #detours: Node[] = [];

  addGoal(condition: Condition, edge: Edge): void {
    this.#goals.set(condition, { edge, tried: 0 });
  }

  addDetour(node: Node): void {
    this.#detours.push(node);
  }

  async advance(graph: StateGraph): Promise<boolean> {
    for (const [condition, goal] of this.#goals) {
      if (condition.distance === 0) this.#goals.delete(condition);
      if (condition.distance === 0 || goal.tried === this.#detours.length) continue;
      // The goals take turns.
      this.#goals.delete(condition);
      this.#goals.set(condition, goal);
      const detour = this.#detours[goal.tried++];
      await retrace(graph, detour, routeAfterFork(goal.edge, detour));
      return true;
    }
    return false;
  }
}

/** The route to `last` from where the way to `detour` leaves it. It is empty if one of them leads through the other. */
function routeAfterFork(last: Edge, detour: Node): Edge[] {
  const way = new Set([detour]);
  for (let edge = detour.origin; edge; edge = edge.from.origin) {
    if (edge === last) return [];
    way.add(edge.from);
  }
  const route = [last];
  while (!way.has(route.at(-1)!.from)) route.push(route.at(-1)!.from.origin!);
  return route.at(-1)!.from === detour ? [] : route.reverse();
}

/** Makes the moves of a route from another state, and passes over those that cannot be made there. */
async function retrace(graph: StateGraph, start: Node, route: Edge[]): Promise<void> {
  let node: Node | undefined = start;
  for (let offRoute = 0; node?.moves.length && route.length > 0 && offRoute < MAX_OFF_ROUTE;) {
    const here: Node = node;
    const next = route.findIndex((edge) => sameMove(edge, here) >= 0);
    if (next < 0 && here.kind === "idle") return;
    offRoute = next < 0 ? offRoute + 1 : 0;
    node = (await graph.follow(here, next < 0 ? 0 : sameMove(route[next], here))).to;
    route = route.slice(next + 1);
  }
}

/** The index of the move of `node` that does what `edge` did, or -1. */
function sameMove({ from, index }: Edge, node: Node): number {
  if (placeOf(from) !== placeOf(node)) return -1;
  const wanted = aimOf(from.moves[index]);
  return node.moves.findIndex((move) => aimOf(move) === wanted);
}

function aimOf({ aim, inputs, dice, seed }: Move): string {
  return JSON.stringify([aim ?? inputs, dice, seed]);
}
