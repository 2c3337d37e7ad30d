/** Finds how an edit has moved the content of a map, from where its landmarks are today. */
import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { Point } from "../../../format/map/shapes.ts";
import { visitObjects, visitPatches, visitScenery } from "../../../format/map/signature/features.ts";
import {
  cellsAround,
  SURROUNDING_PATCHES,
  surroundingPatch,
  surroundingsOf,
} from "../../../format/map/signature/patches.ts";
import { EDGE, GROUND, OBJECT, type Signature } from "../../../format/map/signature/signature.ts";

/** An object is often dragged on its own, and an edge is often drawn further. */
const WEIGHTS: Record<number, number> = { [GROUND]: 1, [OBJECT]: 0.5, [EDGE]: 0.3 };

/** A shift is sure if it has this many times the weight of any other. */
const CLEAR_LEAD = 1.5;

/** A landmark that an edit has copied more often than this says nothing. */
const MAX_COPIES = 4;

export interface Shift {
  /** Where a point of the old map is today. */
  move(point: Point): Point;
  isSure: boolean;
}

/** Where the player stood, and what `surroundingsOf` gave there. */
export interface Standpoint extends Point {
  surroundings: number[];
}

/** The landmarks that have all moved by one offset. Their places are the old ones, at today's tile size. */
interface Group {
  offset: Point;
  weight: number;
  members: (Point & { kind: number })[];
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
const count = ({ members }: Group, kind: number): number => members.filter((member) => member.kind === kind).length;

/** Whether it is a part of the map, and not a thing that was moved alone. */
const isRegion = (group: Group): boolean => count(group, GROUND) >= 2;

export function scaleBetween({ sizes: [tileWidth, tileHeight] }: Signature, { grid }: BakedMap) {
  return ({ x, y }: Point): Point => ({ x: x * grid.tileWidth / tileWidth, y: y * grid.tileHeight / tileHeight });
}

export function findShift(before: Signature, map: BakedMap, player?: Standpoint): Shift {
  const scale = scaleBetween(before, map);
  const groups = groupLandmarks(before, map);
  const [unmoved] = groups;
  groups.sort((a, b) => b.weight - a.weight);
  const here = player && { ...player, ...scale(player) };
  const matching = here && matchSurroundings(map, here, groups);
  const [best, ...rivals] = matching ?? groups;
  let chosen = best;
  let isSure = rivals.every(({ weight }) => best.weight >= weight * CLEAR_LEAD);
  // Rows that were put into the middle part the map into regions, unless the objects show that only a wall has moved.
  const isWhole = count(best, OBJECT) > 0 &&
    !groups.some((group) => group !== best && isRegion(group) && count(group, OBJECT) > 0);
  if (!isWhole && rivals.some(isRegion)) {
    if (here) chosen = nearest([best, ...rivals.filter(isRegion)], here);
    isSure &&= Boolean(here) && chosen === best;
  }
  if (best.weight < WEIGHTS[GROUND] && !(matching?.length === 1)) {
    // One object is too little to tell a shift from a drag, and only a map of another size is likely to have shifted.
    const isSameSize = distance(scale({ x: before.sizes[3], y: before.sizes[4] }), sizeOf(map)) < 1;
    isSure &&= best === unmoved && (best.weight > 0 || (isSameSize && before.landmarks.length === 0));
    if (isSameSize) chosen = unmoved;
  }
  const elsewhere = here && !matching && seekSurroundings(map, here);
  if (elsewhere) [chosen, isSure] = [{ offset: elsewhere, weight: 0, members: [] }, false];
  const regions = groups.filter((group) => group !== chosen && isRegion(group));
  const own = { ...chosen, members: [...chosen.members, ...here ? [{ ...here, kind: GROUND }] : []] };
  const all = isWhole && chosen === groups[0] ? [own] : [own, ...regions];
  return { isSure, move: (point) => plus(scale(point), nearest(all, scale(point)).offset) };
}

function sizeOf({ bounds }: BakedMap): Point {
  return { x: bounds.width, y: bounds.height };
}

function nearest(groups: Group[], point: Point): Group {
  const gap = ({ members }: Group): number => Math.min(...members.map((member) => distance(member, point)));
  return groups.reduce((best, group) => gap(group) < gap(best) ? group : best);
}

/** The first group is that of the landmarks that have not moved, and may be empty. */
function groupLandmarks(before: Signature, map: BakedMap): Group[] {
  const scale = scaleBetween(before, map);
  const found = new Map(before.landmarks.map(([, hash]) => [hash, [] as Point[]]));
  for (const visit of [visitPatches, visitScenery, visitObjects]) visit(map, (hash, at) => found.get(hash)?.push(at));
  // The first cell of an isometric map lies further right when the map has more rows.
  const origin = { x: (map.grid.originX ?? 0) - scale({ x: before.sizes[2], y: 0 }).x, y: 0 };
  const groups: Group[] = [{ offset: origin, weight: 0, members: [] }];
  for (const [kind, hash, x, y] of before.landmarks) {
    const [from, places] = [scale({ x, y }), found.get(hash)!];
    for (const to of places.length > MAX_COPIES ? [] : places) {
      const offset = { x: to.x - from.x, y: to.y - from.y };
      let group = groups.find((group) => distance(group.offset, offset) < 0.5);
      if (!group) groups.push(group = { offset, weight: 0, members: [] });
      group.weight += (WEIGHTS[kind] ?? 0) / places.length;
      group.members.push({ ...from, kind });
    }
  }
  return groups;
}

/** The groups that bring the player to ground like that on which they stood, if any does. */
function matchSurroundings(map: BakedMap, player: Standpoint, groups: Group[]): Group[] | undefined {
  const scores = groups.map(({ offset }) =>
    surroundingsOf(map, plus(player, offset)).filter((hash, at) => hash && hash === player.surroundings[at]).length
  );
  const best = Math.max(...scores);
  if (best === 0 || best < player.surroundings.filter(Boolean).length / 3) return undefined;
  return groups.filter((_, index) => scores[index] > best / 2);
}

/** The offset to the only place with the player's surroundings. It finds a moved room that holds no landmark. */
function seekSurroundings(map: BakedMap, player: Standpoint): Point | undefined {
  const patches = SURROUNDING_PATCHES.map((middle, at) => ({ middle, hash: player.surroundings[at] }))
    .filter(({ hash }) => hash);
  // The hashes are short, so a single one would match somewhere by chance.
  if (patches.length < 2) return undefined;
  const found: Point[] = [];
  visitPatches(map, (_, place) => {
    if (found.length > 1 || found.some((other) => distance(other, place) < 1)) return;
    const cells = cellsAround(map, place);
    if (patches.every(({ middle, hash }) => surroundingPatch(cells, middle) === hash)) found.push(place);
  });
  return found.length === 1 ? { x: found[0].x - player.x, y: found[0].y - player.y } : undefined;
}
