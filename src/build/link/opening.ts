import type { Opening } from "../../format/manifest.ts";
import { type BakedMap, mapKey } from "../../format/map/baked_map.ts";
import { labelsIn } from "../script/listing.ts";
import type { GameOutput } from "./output/game_output.ts";

/** The first map that a label names. The player then need not wait for the script to fetch it, nor for it its atlases. */
export function openingOf({ compiled, maps }: GameOutput, label = "main"): Opening | undefined {
  if (!compiled?.keywords.has("enter_map")) return undefined;
  const { lines = [] } = labelsIn(compiled.resources).find(({ name }) => name === label) ?? {};
  const resource = mapKey(String(lines.find(([, , keyword]) => keyword === "enter_map")?.[3]));
  const map = maps?.resources.get(resource) as BakedMap | undefined;
  return map && { resource, atlases: map.atlases };
}
