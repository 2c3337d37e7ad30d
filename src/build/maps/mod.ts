/** A game's maps, from Tiled's files to what the player loads. `conventions.ts` says what their properties mean. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type IndexedMap, MAP_INDEX_KEY } from "../../format/map/signature/signature.ts";
import type { Position, Report } from "../source/diagnostics.ts";
import type { LinkedWorld } from "./objects/mod.ts";
import type { LabelUse, MapPlaces } from "./bake/baking.ts";
import type { ImportHook } from "./bake/hook.ts";

export interface BakedMaps {
  /** Each `BakedMap`, by `mapKey`. */
  resources: Map<string, unknown>;
  /** What a save needs to find a map that was renamed. */
  index?: IndexedMap[];
  /** The atlases and the files that objects use, by asset path. */
  images: Map<string, Uint8Array>;
  /** The labels that maps name, for the checker. */
  labels: LabelUse[];
  /** The sounds that object configs name, for the checker. */
  sounds?: { sound: unknown; owner: string; at: Position }[];
  /** By map name. */
  places: Map<string, MapPlaces>;
  /** Also those of maps with faults, so that a script that enters one is not blamed too. */
  names: string[];
  /** Those that were baked now, rather than taken from the cache. */
  fresh: string[];
  /** The game's code for them, once it is linked. */
  world?: LinkedWorld;
}

export interface BakeOptions {
  /** Whether to make the atlases. Everything else is the same without them. */
  images?: boolean;
  afterImport?: ImportHook;
  /** A folder. */
  cache?: string | false;
}

/** The maps and their index, by key. */
export function mapResources(maps: BakedMaps | undefined): [string, unknown][] {
  return maps?.index?.length ? [...maps.resources, [MAP_INDEX_KEY, maps.index]] : [...maps?.resources ?? []];
}

export async function bakeMaps(root: string, report: Report, options: BakeOptions = {}): Promise<BakedMaps> {
  const maps: BakedMaps = {
    resources: new Map(),
    images: new Map(),
    labels: [],
    places: new Map(),
    names: [],
    fresh: [],
  };
  if (existsSync(join(root, "maps"))) {
    const { bakeFolder } = await import("./bake_folder.ts");
    await bakeFolder(join(root, "maps"), maps, report, { images: true, ...options });
  }
  return maps;
}
