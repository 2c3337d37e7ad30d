/** Explores a story until nothing is left, or the budget is spent. */
import { type CodeFacts, joinFacts } from "../../build/source/code/code_facts.ts";
import type { Story } from "../../engine/host.ts";
import type { FoundEnding } from "./endings.ts";
import { type Incident, incidentKey } from "./incidents.ts";
import type { Result } from "./runner.ts";
import { Splicing } from "./splicing.ts";
import { type Edge, StateGraph } from "./state_graph.ts";
import { Breadth, Climbing, Novelty, Pursuit } from "./strategies.ts";

export interface Budget {
  /** Moves tried. The same number always gives the same result. */
  steps: number;
  /** A cap for slow machines. */
  seconds: number;
}

export const DEFAULT_BUDGET: Budget = { steps: 200_000, seconds: 60 };

/** How many routes to one fault are kept, to choose the shortest from. */
const ROUTES_KEPT = 50;

export interface SearchOptions {
  budget: Budget;
  /** The game's own code for maps. */
  code?: CodeFacts;
  /** Called often. True ends the search. */
  onProgress?(search: Search): boolean | void;
}

export interface Search {
  graph: StateGraph;
  incidents: Map<string, { incident: Incident; edges: Edge[] }>;
  endings: Map<string, FoundEnding>;
  /** What ended the search, if states were left. */
  stoppedBy?: keyof Budget;
}

export async function search(story: Story, { budget, code = joinFacts(), onProgress }: SearchOptions): Promise<Search> {
  const [breadth, novelty, pursuit] = [new Breadth(), new Novelty(), new Pursuit()];
  const [climbing, splicing] = [new Climbing(), new Splicing()];
  let covered = 0;
  const graph: StateGraph = new StateGraph(story, code, (edge, result, parts) => {
    note(found, edge, result);
    for (const condition of result.nearer) {
      climbing.add(condition, edge);
      splicing.addGoal(condition, edge);
    }
    if (parts) {
      breadth.push(edge.to!);
      const hasNewLines = graph.coverage.count > covered;
      for (const strategy of [novelty, pursuit]) strategy.add(edge.to!, parts, hasNewLines);
      if (hasNewLines) splicing.addDetour(edge.to!);
    }
    covered = graph.coverage.count;
  });
  const found: Search = { graph, incidents: new Map(), endings: new Map() };
  breadth.push(graph.root);
  const deadline = performance.now() + budget.seconds * 1000;
  // The last two strategies suit maps, where routes are long and a move's index differs between states. Elsewhere they
  // waste steps.
  const strategies = [breadth, novelty, climbing, ...story.world ? [pursuit, splicing] : []];
  const turns = strategies.map((strategy) => ({ strategy, steps: 0 }));
  for (let round = 1;; round++) {
    for (const turn of turns) {
      // Each strategy gets the same number of steps, and cannot save up those that it had no use for.
      if (turn.steps >= round) continue;
      const before = graph.steps;
      if (!await turn.strategy.advance(graph) && turn.strategy === breadth) return found;
      turn.steps = round - 1 + Math.max(1, graph.steps - before);
      const stoppedBy = graph.steps >= budget.steps ? "steps" : performance.now() > deadline ? "seconds" : undefined;
      if (!stoppedBy && !onProgress?.(found)) continue;
      return graph.nodes.some(({ tried, moves }) => tried < moves.length)
        ? { ...found, stoppedBy: stoppedBy ?? "steps" }
        : found;
    }
  }
}

function note({ incidents, endings }: Search, edge: Edge, { incidents: met, last, way }: Result): void {
  const keep = ({ edges }: { edges: Edge[] }): unknown => edges.length < ROUTES_KEPT && edges.push(edge);
  for (const incident of met) {
    const key = incidentKey(incident);
    keep(incidents.get(key) ?? incidents.set(key, { incident, edges: [] }).get(key)!);
  }
  // A story that stops because a line was skipped, such as a broken jump, has not come to an ending.
  if (way.isCutShort) return;
  // Using an item after the end does not count as another ending.
  if (edge.to?.kind !== "ending" || edge.from.kind === "ending") return;
  const { at, origin } = edge.from;
  const place = last ?? (at && "label" in at ? at : undefined);
  const key = place?.label === undefined ? last?.text ?? "" : `${place.label} ${place.line}`;
  if (origin?.from.kind === "ending") return;
  const { places } = way;
  const route = JSON.stringify([key, places]);
  keep(endings.get(route) ?? endings.set(route, { key, last: place, places, edges: [] }).get(route)!);
}
