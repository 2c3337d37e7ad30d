/** A* search over a grid of nodes. */
import type { Point } from "../../../format/map/shapes.ts";

export type SearchCell = [column: number, row: number];

/** The search gives up after this many nodes, so that a click costs the same on a map of any size. */
const MAX_PLACES = 4000;

export interface Graph {
  pointOf(place: SearchCell): Point;
  around(place: SearchCell): SearchCell[];
  canStep(from: Stop, to: Stop): boolean;
  isGoal(stop: Stop): boolean;
}

export interface Stop extends Point {
  place: SearchCell;
  /** The length of the way so far, and of the straight line from here to the goal. */
  cost: number;
  left: number;
  before?: Stop;
  isDone?: boolean;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/** The way from the start, which is included, to the goal or else to the place nearest to it. */
export function search(graph: Graph, start: Point, place: SearchCell, goal: Point): Stop[] {
  let best: Stop = { x: start.x, y: start.y, place, cost: 0, left: distance(start, goal) };
  /** The most promising one is last. */
  const open = [best];
  const known = new Map<number, Stop>();
  for (let stop, count = 0; count < MAX_PLACES && (stop = open.pop());) {
    if (stop.isDone) continue;
    stop.isDone = true;
    count++;
    const arrives = graph.isGoal(stop);
    if (arrives || stop.left < best.left) best = stop;
    if (arrives) break;
    for (const place of graph.around(stop.place)) {
      const key = place[1] * 2 ** 20 + place[0];
      const rival = known.get(key);
      if (rival?.isDone) continue;
      const { x, y } = graph.pointOf(place);
      const next: Stop = { x, y, place, cost: 0, left: 0, before: stop };
      next.cost = stop.cost + distance(stop, next);
      next.left = distance(next, goal);
      if ((rival && rival.cost <= next.cost) || !graph.canStep(stop, next)) continue;
      if (rival) rival.isDone = true;
      known.set(key, next);
      open.splice(rankOf(next, open), 0, next);
    }
  }
  const way: Stop[] = [];
  for (let stop: Stop | undefined = best; stop; stop = stop.before) way.push(stop);
  return way.reverse();
}

/** Where a stop belongs in a list that is sorted from the longest expected way to the shortest. */
function rankOf({ cost, left }: Stop, open: Stop[]): number {
  let [low, high] = [0, open.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (open[middle].cost + open[middle].left >= cost + left) low = middle + 1;
    else high = middle;
  }
  return low;
}
