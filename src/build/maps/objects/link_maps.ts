/** Links the parts that a map needs by its kind: text, turns and neighbours. */
import type { BakedMap } from "../../../format/map/baked_map.ts";
import type { Linker } from "./linking.ts";

export const linkMaps: Linker = ({ maps, parts, modules }) => {
  const baked = [...maps.resources.values()] as BakedMap[];
  if (baked.some(({ ascii }) => ascii)) parts.set("engine/world/ascii/part.ts", null);
  if (baked.some(({ movement }) => movement === "grid")) parts.set("engine/world/movement/turns.ts", null);
  if (baked.some(({ neighbours }) => neighbours)) parts.set("engine/world/movement/neighbours.ts", null);
  // Any object or handler may bring a dialog, a sound or an end.
  parts.set("engine/world/reactions/part.ts", null);
  for (const { ascii } of baked) if (ascii?.module) modules.add(ascii.module);
};
