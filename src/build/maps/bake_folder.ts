import { dirname } from "node:path";
import { automapWithRules, findRulesFile } from "./automap/mod.ts";
import { Report } from "../source/diagnostics.ts";
import { type BakedMap, mapKey } from "../../format/map/baked_map.ts";
import { isAsciiMap } from "./tiled/file_names.ts";
import { findMapFiles, type MapFile } from "./tiled/find_map_files.ts";
import type { TileMap } from "./tiled/model.ts";
import { findProjectFile } from "./tiled/project.ts";
import { readMap } from "./tiled/read_map.ts";
import { bakeMap, type BakeResult } from "./bake/bake_map.ts";
import { type Bake, BakeCache, stampOf } from "./bake/cache.ts";
import { runHook } from "./bake/hook.ts";
import type { BakedMaps, BakeOptions } from "./mod.ts";
import { checkMapNames } from "./bake/misnamed_maps.ts";
import { addNeighbours } from "./bake/neighbours.ts";
import { indexMaps, type SignedMap } from "./signatures/index_maps.ts";
import { signMap } from "./signatures/sign_map.ts";

/** A map file of any kind. */
export interface MapSource {
  /** What its bake depends on, besides the content of the files that `load` reads. */
  inputs: unknown[];
  /** Gives the model, automapped. */
  load(): TileMap;
  bake(map: TileMap): Promise<BakeResult>;
}

/** Adds each map of a folder to `maps`. A fault in one does not stop the others. */
export async function bakeFolder(folder: string, maps: BakedMaps, report: Report, options: BakeOptions): Promise<void> {
  const cache = options.cache ? new BakeCache(options.cache) : undefined;
  const byFile = new Map<string, [string, BakedMap]>();
  const signed: SignedMap[] = [];
  for (const { name, file } of findMapFiles(folder, report)) {
    maps.names.push(name);
    const findings = new Report(report.strictness);
    try {
      const source = isAsciiMap(file)
        ? await (await import("./ascii/mod.ts")).openAsciiMap(dirname(folder), { name, file }, findings)
        : openTiledMap({ name, file }, findings, Boolean(options.afterImport));
      if (!source) continue;
      const { baked, signature, labels, places, images, isFresh } = await bakeOrReuse(
        { name, file },
        source,
        findings,
        options,
        cache,
      );
      maps.places.set(name, places);
      if (isFresh) maps.fresh.push(name);
      for (const label of labels) maps.labels.push(label);
      if (options.images) images?.forEach((image, page) => maps.images.set(baked.atlases[page], image));
      maps.resources.set(mapKey(name), baked);
      byFile.set(file, [name, baked]);
      signed.push({ name, baked, signature });
    } catch (error) {
      findings.caught(error);
    } finally {
      report.adopt(findings.diagnostics);
    }
  }
  checkMapNames(folder, maps.names, report);
  addNeighbours(folder, byFile, report);
  maps.index = indexMaps(signed);
}

function openTiledMap({ name, file }: MapFile, report: Report, isHooked: boolean): MapSource {
  return {
    inputs: isHooked ? [] : [findProjectFile(file), findRulesFile(file, report)],
    load: () => automapWithRules(readMap(file, report), report),
    bake: (map) => bakeMap(map, name, report),
  };
}

async function bakeOrReuse(
  { name, file }: MapFile,
  source: MapSource,
  report: Report,
  { images: withImages, afterImport }: BakeOptions,
  cache?: BakeCache,
): Promise<Bake & { isFresh: boolean }> {
  // A hook may depend on anything, so it always runs, and its result is what must be unchanged.
  const hooked = afterImport && await runHook(afterImport, source.load(), { name, report });
  const stamp = JSON.stringify([name, report.strictness, hooked && stampOf(hooked), ...source.inputs]);
  const known = cache?.find(file, stamp);
  if (known) {
    report.adopt(known.diagnostics);
    return { ...known, isFresh: false };
  }
  const earlier = report.diagnostics.length;
  const map = hooked ?? source.load();
  const files = cache?.filesOf(map);
  const { makeImages, ...result } = await source.bake(map);
  const images = withImages ? await makeImages() : undefined;
  const bake = { ...result, signature: signMap(result.baked), images, diagnostics: report.diagnostics.slice(earlier) };
  if (files && images && !report.isBroken) cache?.keep(file, stamp, files, bake);
  return { ...bake, isFresh: true };
}
