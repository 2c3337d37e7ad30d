import { join } from "node:path";
import { Report } from "../source/diagnostics.ts";
import { readData } from "../source/mod.ts";
import { dataPath } from "../../format/asset_paths.ts";
import { dataKey } from "../../format/program.ts";
import type { GameContext } from "./compile/context.ts";

/** The files of `load_data`, parsed: those that scripts name and, if one computes a name, all the others too. */
export function dataResources({ source, names, computed, report }: GameContext): Map<string, unknown> {
  const written = [...names.used("file")].map((name) => dataPath(source.config, name));
  const named = new Set(written.map((path) => names.files.find(path)));
  const resources = new Map<string, unknown>();
  for (const file of source.publicFiles) {
    const path = file.normalize();
    if (!named.has(path) && !(computed.has("file") && /\.(ya?ml|json)$/i.test(path))) continue;
    // A file that no line names may be meant for something else, and its faults stop nothing.
    const faults = named.has(path) ? report : new Report();
    const data = readData(join(source.publicDir, file), faults);
    if (faults === report || !faults.failed) resources.set(dataKey(path), data ?? null);
  }
  for (const path of written) {
    const onDisk = dataKey(names.files.find(path) ?? path);
    if (resources.has(onDisk)) resources.set(dataKey(path), resources.get(onDisk));
  }
  return resources;
}
