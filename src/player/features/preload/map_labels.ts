import type { BakedMap } from "../../../format/map/baked_map.ts";

/** A map may have thousands of objects, and is asked about after every line. */
const labelsByMap = new WeakMap<BakedMap, string[]>();

/** The labels that the things on a map can start. */
export function labelsOn(map: BakedMap): string[] {
  if (!labelsByMap.has(map)) {
    labelsByMap.set(map, [...new Set(objectsOf(map).flatMap(({ labels }) => Object.values(labels ?? {})))]);
  }
  return labelsByMap.get(map)!;
}

export function objectsOf(map: BakedMap): Pick<BakedMap["objects"][number], "labels" | "properties">[] {
  return [...map.objects, ...map.ascii?.templates.map(({ object }) => object) ?? []];
}
