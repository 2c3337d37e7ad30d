/** The way to where the player has clicked. */
import type { BakedMap } from "../../../format/map/baked_map.ts";
import { cellAtPoint, cellCentre } from "../../../format/map/geometry.ts";
import { boundsOf, growBox, type Point } from "../../../format/map/shapes.ts";
import { overlaps, sweep } from "../geometry/collision.ts";
import type { Space } from "../entities/space.ts";
import { Walls } from "../geometry/walls.ts";
import { isOnMap, neighbourOf, obstaclesOn } from "./steps.ts";
import { distance, type Graph, search, type SearchCell } from "./search.ts";

/** The spacings of the search grid, in tiles. The finer one finds any gap of one tile, but cannot search as far. */
const SPACINGS = [1, 0.25];

/** How many waypoints ahead a short cut is looked for. */
const LOOK_AHEAD = 24;

type Walker = Space & { player: Point };

/**
 * Returns the waypoints after the player's position, which on a grid map are the middles of cells. If the goal is
 * blocked or out of reach, they lead to the nearest point found. It returns `undefined` if the player can get no
 * nearer.
 */
export function findPath(live: Walker, to: Point): Point[] | undefined {
  const way = live.map.movement ? pathOnGrid(live, to) : freePath(live, to);
  return way.length > 1 ? way.slice(1).map(({ x, y }) => ({ x, y })) : undefined;
}

function pathOnGrid(live: Walker, to: Point): Point[] {
  const { map } = live;
  const { grid } = map;
  const [start, goal] = [cellAtPoint(grid, live.player), cellCentre(grid, ...cellAtPoint(grid, to))];
  const graph: Graph = {
    pointOf: (place) => cellCentre(grid, ...place),
    around: (place) => (["up", "down", "left", "right"] as const).map((facing) => neighbourOf(grid, place, facing)),
    canStep: (from, to) =>
      isOnMap(map, to.place) && obstaclesOn(live, from.place, to.place).length === 0 && keepsToRoads(map, from, to),
    isGoal: ({ left }) => left === 0,
  };
  return search(graph, cellCentre(grid, ...start), start, goal);
}

function freePath(live: Walker, to: Point): Point[] {
  const { player, map: { grid } } = live;
  const goal = live.freeNear(to, 1) ?? to;
  let best: Point[] = [player];
  for (const spacing of SPACINGS) {
    const [width, height] = [grid.tileWidth * spacing, grid.tileHeight * spacing];
    // The nodes of the search are the middles of the cells.
    const [left, top] = [grid.tileWidth / 2, grid.tileHeight / 2];
    const graph: Graph = {
      pointOf: ([column, row]) => ({ x: left + column * width, y: top + row * height }),
      around: ([column, row]) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x): SearchCell => [column + x, row + y])),
      canStep: (from, to) => isWalkable(live, from, to),
      isGoal: (stop) => stop.left <= width + height && isWalkable(live, stop, goal),
    };
    const start: SearchCell = [Math.round((player.x - left) / width), Math.round((player.y - top) / height)];
    const way = search(graph, player, start, goal);
    const end = way.at(-1)!;
    if (graph.isGoal(end)) return straighten(live, [...way, goal]);
    if (end.left < distance(best.at(-1)!, goal)) best = way;
  }
  return straighten(live, best);
}

function straighten(live: Walker, way: Point[]): Point[] {
  const kept = [way[0]];
  for (let from = 0, to; from < way.length - 1; from = to) {
    to = Math.min(way.length - 1, from + LOOK_AHEAD);
    while (to > from + 1 && !isWalkable(live, way[from], way[to])) to--;
    if (distance(way[from], way[to]) > 0) kept.push(way[to]);
  }
  return kept;
}

function isWalkable(space: Space, from: Point, to: Point): boolean {
  const [feet, move] = [space.feetAt(from), { x: to.x - from.x, y: to.y - from.y }];
  const swept = {
    x: feet.x + Math.min(0, move.x),
    y: feet.y + Math.min(0, move.y),
    width: feet.width + Math.abs(move.x),
    height: feet.height + Math.abs(move.y),
  };
  return !space.obstaclesNear(swept).some(({ shape }) => sweep(feet, move, shape)) && keepsToRoads(space.map, from, to);
}

const roadIndexes = new WeakMap<BakedMap, Walls>();

/** Whether a line stays on the map's `navigation` shapes, once it is on them. */
function keepsToRoads(map: BakedMap, from: Point, to: Point): boolean {
  const { navigation, grid } = map;
  if (!navigation) return true;
  if (!roadIndexes.has(map)) roadIndexes.set(map, new Walls({ walls: navigation, grid }));
  const samples = Math.ceil(8 * distance(from, to) / grid.tileWidth) || 1;
  let wasOn = false;
  for (let sample = 0; sample <= samples; sample++) {
    const [x, y] = [from.x + (to.x - from.x) * sample / samples, from.y + (to.y - from.y) * sample / samples];
    // The point is grown to a tiny box, so that on the joint of two shapes it overlaps both.
    const spot = growBox(boundsOf([{ x, y }]), 0.01);
    const isOn = roadIndexes.get(map)!.around(spot).some(spot, (shape) => overlaps(spot, shape));
    if (wasOn && !isOn) return false;
    wasOn = isOn;
  }
  return true;
}
