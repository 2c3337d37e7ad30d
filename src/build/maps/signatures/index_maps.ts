/** Gives each map its signature, and lists them all for the save whose map has been renamed. */
import type { BakedMap } from "../../../format/map/baked_map.ts";
import { hashText } from "../../../format/map/signature/hash.ts";
import {
  type IndexedMap,
  MAX_LOOKALIKES,
  type Signature,
  writeSignature,
} from "../../../format/map/signature/signature.ts";
import { LEAST_LIKENESS, likeness } from "../../../format/map/signature/sketch.ts";

export interface SignedMap {
  name: string;
  baked: BakedMap;
  signature: Signature;
}

export function indexMaps(maps: SignedMap[]): IndexedMap[] {
  return maps.map(({ name, baked, signature }) => {
    const lookalikes = maps.filter((other) => other.name !== name)
      .map((other) => ({ name: other.name, share: likeness(signature, other.signature) }))
      .filter(({ share }) => share >= LEAST_LIKENESS).sort((a, b) => b.share - a.share).slice(0, MAX_LOOKALIKES)
      .map(({ name, share }): [number, number] => [hashText(name), Math.round(share * 100)]);
    baked.signature = writeSignature({ ...signature, lookalikes });
    const { revision, ground, objects } = signature;
    const ids = baked.ascii ? [] : rangesOf(baked.objects.map(({ id }) => id));
    return { name, revision, ground, objects, entries: Object.keys(baked.entries), ids, isAscii: baked.ascii && true };
  });
}

function rangesOf(ids: number[]): IndexedMap["ids"] {
  const ranges: IndexedMap["ids"] = [];
  for (const id of ids.sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.[1] === id - 1) last[1] = id;
    else ranges.push([id, id]);
  }
  return ranges;
}
