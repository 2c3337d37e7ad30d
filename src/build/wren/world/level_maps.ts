/** In Astro a level chooses its map, or has none. Here every level is the class of a map. */
import { Level } from "../../../engine/world/classes/level.ts";
import { stemOf } from "../../../engine/world/wren/host_classes.ts";
import type { WrenPart } from "../../../engine/world/wren/part.ts";
import { isClass } from "../../../engine/wren/mod.ts";
import { type BakedMap, mapKey } from "../../../format/map/baked_map.ts";
import type { WrenModule } from "../mod.ts";
import type { Linking } from "../../maps/objects/linking.ts";
import { bakedMaps } from "../../maps/objects/placed_objects.ts";
import { INIT } from "../../source/layout/find_wren.ts";

const WINDOW = { window_width: 800, window_height: 600 };
const LARGEST_WINDOW = 16_384;
const TILE = 16;

/** A map without a class gets the level that calls `load` with its name. The result has each such map's class. */
export function giveLoadedMaps(
  linking: Linking,
  part: WrenPart,
  modules: Map<string, WrenModule>,
): Map<string, unknown> {
  const given = new Map<string, unknown>();
  for (const [module, { calls, classes }] of modules) {
    for (const { signature, literal, at } of calls) {
      if (signature !== "load(_)" || literal === undefined) continue;
      const [name = ""] = [...classes].findLast(([, outline]) => outline.at.line <= at.line) ?? [];
      const type = part.variables(module)[name];
      if (!isClass(type) || !(type.prototype instanceof Level)) continue;
      for (const [mapName, map] of bakedMaps(linking)) {
        if (map.class || stemOf(`${mapName}.tmx`) !== stemOf(literal)) continue;
        linking.maps.resources.set(mapKey(mapName), { ...map, class: `${module}::${name}` });
        given.set(mapName, type);
      }
    }
  }
  return given;
}

/** For a `start_level` that draws everything itself. */
export function addEmptyMap({ maps, report }: Linking, part: WrenPart, { variables }: WrenModule): void {
  const { start_level: level, renderer_config: config } = part.variables(INIT);
  const at = variables.get("start_level")!;
  const [name] = Object.entries(part.classes!()).find(([, type]) => type === level?.constructor) ?? [];
  if (!name?.includes("::") || !(level instanceof Level)) {
    return report.error(at, "unknown-class", '"start_level" must be an instance of your own class that is a Level.');
  }
  const [width, height] = Object.entries(WINDOW).map(([key, usual]) => {
    const pixels = (config instanceof Map && config.get(key)) || usual;
    if (typeof pixels === "number" && pixels >= 1 && pixels <= LARGEST_WINDOW) return Math.round(pixels);
    const message = `"${key}" must be a number from 1 to ${LARGEST_WINDOW}.`;
    report.error(variables.get("renderer_config")!, "bad-property", message);
    return usual;
  });
  maps.resources.set(mapKey(INIT), emptyMap(name, width, height));
  maps.places.set(INIT, { at, objects: new Map() });
}

function emptyMap(className: string, width: number, height: number): BakedMap {
  return {
    grid: { orientation: "orthogonal", tileWidth: TILE, tileHeight: TILE },
    bounds: { x: 0, y: 0, width, height },
    view: { width, height },
    class: className,
    background: "#000",
    parallaxOrigin: { x: 0, y: 0 },
    atlases: [],
    tiles: [],
    layers: [{ kind: "objects", name: "entities", opacity: 1, offset: { x: 0, y: 0 }, withPlayer: true }],
    walls: [],
    objects: [],
    entries: {},
    start: { x: width / 2, y: height / 2, facing: "down" },
    player: { hitbox: { x: 0, y: 0, width: 1, height: 1 }, speed: 0 },
  };
}
