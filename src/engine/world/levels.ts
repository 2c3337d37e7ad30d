/** A level is a folder of maps. */
import { mapKey } from "../../format/map/baked_map.ts";

/** Empty for the maps at the top. As in TwilioQuest, a level may keep its maps in a folder `maps`. */
export function levelOf(map: string): string {
  return map.replace(/(\/maps)?\/[^/]*$|^[^/]*$/, "");
}

/**
 * Resolves the target of a door on the map `from`. It looks in the named level, or else the door's own, and then by
 * full name.
 */
export function findMap(
  exists: (key: string) => boolean,
  from: string,
  level: string | undefined,
  map: string | undefined,
): string | undefined {
  if (!level && !map) return from;
  const within = (folder: string, name: string): string[] => [`${folder}/${name}`, `${folder}/maps/${name}`];
  const name = map || "default";
  const near = level ? within(level, name) : [...within(levelOf(from), name), name];
  const alone = level && name === "default" ? [...within(levelOf(from), level), level] : [];
  return [...near, ...alone].find((name) => exists(mapKey(name)));
}
