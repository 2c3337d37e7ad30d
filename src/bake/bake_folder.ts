import { automapWithRules, findRulesFile } from "../automap/mod.ts";
import { Report } from "../content/diagnostics.ts";
import { type BakedMap, mapKey } from "../format/baked_map.ts";
import { findMapFiles, type MapFile } from "../tiled/find_map_files.ts";
import type { TileMap } from "../tiled/model.ts";
import { findProjectFile } from "../tiled/project.ts";
import { readMap } from "../tiled/read_map.ts";
import { bakeMap } from "./bake_map.ts";
import { type Bake, BakeCache, stampOf } from "./cache.ts";
import { runHook } from "./hook.ts";
import type { BakedMaps, BakeOptions } from "./mod.ts";
import { addNeighbours } from "./neighbours.ts";

/** Adds each map of a folder to `maps`. A fault in one does not stop the others. */
export async function bakeFolder(folder: string, maps: BakedMaps, report: Report, options: BakeOptions): Promise<void> {
  const cache = options.cache ? new BakeCache(options.cache) : undefined;
  const byFile = new Map<string, [string, BakedMap]>();
  for (const { name, file } of findMapFiles(folder, report)) {
    maps.names.push(name);
    const findings = new Report(report.strictness);
    try {
      const { baked, labels, images, isFresh } = await bakeOrReuse({ name, file }, findings, options, cache);
      if (isFresh) maps.fresh.push(name);
      for (const label of labels) maps.labels.push(label);
      if (options.images) images?.forEach((image, page) => maps.images.set(baked.atlases[page], image));
      maps.resources.set(mapKey(name), baked);
      byFile.set(file, [name, baked]);
    } catch (error) {
      findings.caught(error);
    }
    report.adopt(findings.diagnostics);
  }
  addNeighbours(folder, byFile, report);
}

async function bakeOrReuse(
  { name, file }: MapFile,
  report: Report,
  { images: withImages, afterImport }: BakeOptions,
  cache?: BakeCache,
): Promise<Bake & { isFresh: boolean }> {
  const load = (): TileMap => automapWithRules(readMap(file, report), report);
  // A hook may depend on anything, so it always runs, and its result is what must be unchanged.
  const hooked = afterImport && await runHook(afterImport, load(), { name, report });
  const inputs = hooked ? [stampOf(hooked)] : [findProjectFile(file), findRulesFile(file, report)];
  const stamp = JSON.stringify([name, report.strictness, ...inputs]);
  const known = cache?.find(file, stamp);
  if (known) {
    report.adopt(known.diagnostics);
    return { ...known, isFresh: false };
  }
  const earlier = hooked ? report.diagnostics.length : 0;
  const map = hooked ?? load();
  const files = cache?.filesOf(map);
  const { baked, labels, makeImages } = await bakeMap(map, name, report);
  const images = withImages ? await makeImages() : undefined;
  const bake = { baked, labels, images, diagnostics: report.diagnostics.slice(earlier) };
  if (files && images && !report.failed) cache?.keep(file, stamp, files, bake);
  return { ...bake, isFresh: true };
}
