/** The states from which, provably, no ending can be reached. */
import type { Node, StateGraph } from "../explore/state_graph.ts";
import type { Routes } from "./routes.ts";

/**
 * Returns the point of no return of each trap, which is its first state. In an open-ended game, a state that accepts
 * input counts as an ending.
 */
export function trapsIn({ nodes, root }: StateGraph, routes: Routes, isOpenEnded: boolean): Node[] {
  const sources = new Map<Node, Node[]>(nodes.map((node) => [node, []]));
  for (const node of nodes) node.edges.forEach(({ to }) => to && sources.get(to)!.push(node));
  const goals: Node["kind"][] = isOpenEnded ? ["idle", "question"] : ["ending"];
  // A state that was not fully explored may lead to an ending, and so may a failing line once it is fixed.
  const mayReachGoal = new Set(
    nodes.slice(1).filter(({ kind, sampled, tried, moves, edges }) =>
      goals.includes(kind) || sampled || tried < moves.length || edges.some(({ to }) => !to)
    ),
  );
  // A Set's iterator also visits what is added on the way.
  for (const node of mayReachGoal) for (const source of sources.get(node)!) mayReachGoal.add(source);
  const doomed = nodes.filter((node) => node !== root && !mayReachGoal.has(node));
  const claimed = new Set<Node>();
  return doomed.sort((a, b) => routes.lengthTo(a) - routes.lengthTo(b)).filter((first) => {
    if (claimed.has(first)) return false;
    const trap = new Set([first]);
    for (const node of trap) {
      claimed.add(node);
      for (const next of [...node.edges.map(({ to }) => to!), ...sources.get(node)!]) {
        if (next !== root && !mayReachGoal.has(next)) trap.add(next);
      }
    }
    return true;
  });
}
