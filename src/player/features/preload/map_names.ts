/** The labels and sounds that the things on a map name. */
import type { BakedMap } from "../../../format/baked_map.ts";

interface MapNames {
  labels: string[];
  cues: unknown[];
}

/** A map may have thousands of objects, and is asked about after every line. */
const namesByMap = new WeakMap<BakedMap, MapNames>();

export function namesOn(map: BakedMap): MapNames {
  if (!namesByMap.has(map)) {
    const objects = [...map.objects, ...map.ascii?.templates.map(({ object }) => object) ?? []];
    namesByMap.set(map, {
      labels: [...new Set(objects.flatMap(({ labels }) => Object.values(labels ?? {})))],
      cues: [...new Set(objects.map(({ properties }) => properties?.sound))],
    });
  }
  return namesByMap.get(map)!;
}
