/** Makes the signature of one baked map. */
import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { Point } from "../../../format/map/shapes.ts";
import { type Visit, visitObjects, visitPatches, visitScenery } from "../../../format/map/signature/features.ts";
import { hashText, mix } from "../../../format/map/signature/hash.ts";
import { cellsAround, isAtEdge } from "../../../format/map/signature/patches.ts";
import { EDGE, GROUND, type Landmark, OBJECT, type Signature } from "../../../format/map/signature/signature.ts";
import { GROUND_BUCKETS, OBJECT_BUCKETS, sketchOf } from "../../../format/map/signature/sketch.ts";

const GROUND_LANDMARKS = 8;
const OBJECT_LANDMARKS = 4;

/** Landmarks are chosen among at most this many features, so that a large map costs little more than a small one. */
const CANDIDATES = 256;

type Feature = Point & { hash: number };

/** Its `lookalikes` are still empty, since they depend on the other maps. */
export function signMap(map: BakedMap): Signature {
  const { grid, bounds } = map;
  const [patches, scenery, objects] = [visitPatches, visitScenery, visitObjects].map((visit) => survey(map, visit));
  const sizes: Signature["sizes"] = [grid.tileWidth, grid.tileHeight, grid.originX ?? 0, bounds.width, bounds.height];
  const contents = contentsOf(map);
  const edges = new Set(patches.unique.filter((place) => isAtEdge(cellsAround(map, place))));
  const ground = spread(GROUND, patches.unique.filter((place) => !edges.has(place)), GROUND_LANDMARKS);
  ground.push(...spread(GROUND, scenery.unique, GROUND_LANDMARKS / 2 - ground.length));
  ground.push(...spread(EDGE, [...edges], GROUND_LANDMARKS - ground.length));
  return {
    revision: [patches.sum, scenery.sum, objects.sum, ...sizes, ...contents].reduce(mix, 0),
    ground: sketchOf(patches.hashes.length > 0 ? patches.hashes : scenery.hashes, GROUND_BUCKETS),
    objects: sketchOf([...objects.hashes, ...contents], OBJECT_BUCKETS),
    sizes,
    landmarks: [...ground, ...spread(OBJECT, objects.unique, OBJECT_LANDMARKS)],
    lookalikes: [],
  };
}

/** The hashes of some features, a sample of those that occur once, and a checksum of them all with their places. */
function survey(map: BakedMap, visitAll: (map: BakedMap, visit: Visit) => void) {
  const places = new Map<number, Point | undefined>();
  let sum = 0;
  visitAll(map, (hash, place) => {
    places.set(hash, places.has(hash) ? undefined : place);
    sum = sum + mix(mix(hash, place.x * 16), place.y * 16) | 0;
  });
  const hashes = [...places.keys()];
  const once = hashes.filter((hash) => places.get(hash));
  const unique = once.filter((_, index) => index % Math.ceil(once.length / CANDIDATES) === 0)
    .map((hash): Feature => ({ hash, x: places.get(hash)!.x, y: places.get(hash)!.y }));
  return { hashes, unique, sum };
}

/** What the objects say and do, which tells apart two maps of one layout. */
function contentsOf({ ascii, objects }: BakedMap): number[] {
  return (ascii?.templates.map(({ object }) => object) ?? objects)
    .filter(({ labels, properties, text }) => labels || properties || text)
    .map((object) => hashText(JSON.stringify([object.class, object.labels, object.properties, object.text?.content])));
}

/** Each next landmark is the feature farthest from those before it, so that one local edit leaves most of them. */
function spread(kind: number, features: Feature[], count: number): Landmark[] {
  const chosen: Feature[] = [];
  const room = ({ x, y }: Point): number => Math.min(...chosen.map((other) => Math.hypot(other.x - x, other.y - y)));
  const left = new Set(features);
  while (chosen.length < count && left.size > 0) {
    const next = [...left].reduce((best, feature) => room(feature) > room(best) ? feature : best);
    left.delete(next);
    chosen.push(next);
  }
  return chosen.map(({ hash, x, y }) => [kind, hash, x, y]);
}
