/** Finds what the maps of a save are called today. */
import { type BakedMap, mapKey } from "../../../format/map/baked_map.ts";
import { visitPlane } from "../../../format/map/signature/features.ts";
import { hashText } from "../../../format/map/signature/hash.ts";
import { symbolPlane } from "../../../format/map/signature/patches.ts";
import {
  type IndexedMap,
  MAP_INDEX_KEY,
  MAX_LOOKALIKES,
  readSignature,
  type Signature,
} from "../../../format/map/signature/signature.ts";
import {
  GROUND_BUCKETS,
  LEAST_LIKENESS,
  likeness,
  type Sketches,
  sketchOf,
} from "../../../format/map/signature/sketch.ts";
import type { Game } from "../../game.ts";
import type { GameState } from "../../state.ts";
import { own } from "../../values/records.ts";
import type { MapState, WorldState } from "../../world/state.ts";
import { findUnsigned } from "./find_unsigned.ts";
import { isMapTask } from "./rename.ts";

/** A map is surely found if it is this alike, and this much more so than any other. */
const SURE_LIKENESS = 0.6;
const CLEAR_LEAD = 0.15;

/** What a save knows of a map's content. */
type Known = Sketches & Partial<Signature>;

export interface RenamedMaps {
  /** Today's names, by those in the save. */
  renamed: Map<string, string>;
  /** The names in the save whose map is only the likeliest one. */
  guessed: Set<string>;
}

export function findRenamedMaps(game: Game, state: GameState): RenamedMaps {
  const world = state.world!;
  const [renamed, guessed] = [new Map<string, string>(), new Set<string>()];
  const exists = (name: string): boolean => game.resources.exists(mapKey(name));
  const visited = Object.keys(world.maps);
  for (const name of [...visited, ...world.queue.filter(isMapTask).map(([, name]) => String(name))]) {
    const listed = own(game.config.common.saves.renamedMaps, name);
    if (!exists(name) && listed !== undefined && exists(listed)) renamed.set(name, listed);
  }
  const missing = visited.filter((name) => !exists(name) && !renamed.has(name));
  if ((missing.length === 0 && !isOnOtherMap(game, world)) || !game.resources.exists(MAP_INDEX_KEY)) {
    return { renamed, guessed };
  }
  const index = game.resource<IndexedMap[]>(MAP_INDEX_KEY);
  const known = new Map(visited.map((name) => [name, knownOf(world.maps[name])]));
  // A name that now stands for quite another map may have been swapped, or given to a new one.
  const replaced = index.filter((map) => known.get(map.name) && isUnlike(known.get(map.name)!, map))
    .map(({ name }) => name);
  const taken = new Set([...visited.filter((name) => !replaced.includes(name)), ...renamed.values()]);
  const free = (): IndexedMap[] => index.filter(({ name }) => !taken.has(name));
  const accept = (name: string, today: string, isSure: boolean): void => {
    renamed.set(name, today);
    taken.add(today);
    if (!isSure && (name === world.player?.map || holdsChanges(world.maps[name]))) guessed.add(name);
  };
  // The best matches go first. Each is judged among all free maps, so that the last of several twins is a guess too.
  const rankings = [...missing, ...replaced].filter((name) => known.get(name))
    .map((name) => ({ name, ranked: rank(known.get(name)!, free()) }))
    .sort((a, b) => (b.ranked[0]?.score ?? 0) - (a.ranked[0]?.score ?? 0));
  for (const { name, ranked } of rankings) {
    const best = ranked.find((match) => !taken.has(match.name));
    if (!best) continue;
    const isSure = isClear(known.get(name)!, best, ranked);
    if (isSure || !exists(name)) accept(name, best.name, isSure);
  }
  for (const name of missing.filter((name) => !known.get(name))) {
    const found = findUnsigned(game, state, name, free());
    if (found !== undefined) accept(name, found, false);
  }
  return { renamed, guessed };
}

function holdsChanges({ entities, made }: MapState): boolean {
  return Object.keys({ ...entities, ...made }).length > 0;
}

function isUnlike(known: Known, map: Sketches & { revision: number }): boolean {
  return known.revision !== map.revision && likeness(known, map) < SURE_LIKENESS;
}

/** The player's map is loaded in any case, so it is the one that can show a swap without a request. */
function isOnOtherMap(game: Game, { player, maps }: WorldState): boolean {
  if (!player || !game.resources.exists(mapKey(player.map))) return false;
  const before = readSignature(own(maps, player.map)?.signature);
  const today = readSignature(game.resource<BakedMap>(mapKey(player.map)).signature);
  return Boolean(before && today && isUnlike(before, today));
}

/** A version 1 save has no signature, but the drawing of an ASCII map gives the same sketch of its ground. */
function knownOf({ signature, drawing }: MapState): Known | undefined {
  const known = readSignature(signature);
  if (known || !drawing) return known;
  try {
    const [codes, rows] = JSON.parse(drawing);
    const hashes: number[] = [];
    visitPlane(symbolPlane(codes, rows), (hash) => hashes.push(hash));
    return { ground: sketchOf(hashes, GROUND_BUCKETS) };
  } catch {
    return undefined;
  }
}

interface Match {
  name: string;
  /** The likeness, or `IDENTICAL`. */
  score: number;
}

const IDENTICAL = 2;

/** The maps that it may have become, best first. One that already looked like it when it was saved is another map. */
function rank(known: Known, maps: IndexedMap[]): Match[] {
  return maps.flatMap((map) => {
    const share = likeness(known, map);
    const [, percent] = known.lookalikes?.find(([nameHash]) => nameHash === hashText(map.name)) ?? [];
    if (share < LEAST_LIKENESS || (percent !== undefined && share < percent / 100 + 2 * CLEAR_LEAD)) return [];
    return { name: map.name, score: map.revision === known.revision ? IDENTICAL : share };
  }).sort((a, b) => b.score - a.score);
}

function isClear({ lookalikes }: Known, best: Match, ranked: Match[]): boolean {
  // A full list of lookalikes may leave out others that are as alike as its last.
  const unlisted = (lookalikes?.[MAX_LOOKALIKES - 1]?.[1] ?? 0) / 100;
  const rival = Math.max(
    unlisted === 1 ? IDENTICAL : unlisted,
    ...ranked.filter((match) => match !== best).map(({ score }) => score),
  );
  // Without that list, a map that is merely similar may always have been there.
  return best.score >= (lookalikes ? SURE_LIKENESS : 1) && best.score >= rival + CLEAR_LEAD;
}
