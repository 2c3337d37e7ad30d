import { extname, resolve } from "node:path";
import { encodePng } from "../build/maps/bake/atlas/compose.ts";
import { imageFiles } from "../build/maps/bake/atlas/image_sizes.ts";
import { renderMap } from "../build/maps/bake/render/render_map.ts";
import { Report } from "../build/source/diagnostics.ts";
import { readMap } from "../build/maps/tiled/read_map.ts";
import { reporting } from "./support/reporting.ts";
import { UsageError } from "./support/usage.ts";
import { writeWhole } from "./support/write_whole.ts";

interface Options {
  out?: string;
  objects?: boolean;
}

const COMPRESSION = 6;

/** Draws a map as it is saved. */
export default function renderCommand(target: string, { out, objects }: Options): Promise<number> {
  if (!out) throw new UsageError("Say where the picture goes, with --out FILE.png.");
  if (extname(out).toLowerCase() !== ".png") throw new UsageError(`--out must end in .png, but is "${out}".`);
  const report = new Report();
  return reporting(report, async () => {
    const map = readMap(target, report);
    const picture = await encodePng(await renderMap(map, report, { objects }), COMPRESSION);
    const sources = map.sources.union(imageFiles(map));
    if (!report.failed) writeWhole(resolve(out), picture, sources, "one of the files that the map is made of");
  });
}
