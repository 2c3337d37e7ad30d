import { automapWithRules } from "../automap/mod.ts";
import type { Report } from "../content/diagnostics.ts";
import { mapKey } from "../format/baked_map.ts";
import { findMapFiles } from "../tiled/find_map_files.ts";
import { readMap } from "../tiled/read_map.ts";
import { bakeMap } from "./bake_map.ts";
import type { BakedMaps } from "./mod.ts";

/** Adds each map of a folder to `maps`. A fault in one does not stop the others. */
export async function bakeFolder(folder: string, maps: BakedMaps, report: Report, withImages: boolean): Promise<void> {
  for (const { name, file } of findMapFiles(folder, report)) {
    maps.names.push(name);
    try {
      const map = automapWithRules(readMap(file, report), report);
      const { baked, labels, makeImages } = await bakeMap(map, name, report);
      for (const label of labels) maps.labels.push(label);
      if (withImages) (await makeImages()).forEach((image, page) => maps.images.set(baked.atlases[page], image));
      maps.resources.set(mapKey(name), baked);
    } catch (error) {
      report.caught(error);
    }
  }
}
