import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { Report, startOf } from "../build/source/diagnostics.ts";
import { statOf } from "../build/source/layout/files.ts";
import { displayPath, printDiagnostics } from "../build/source/print_diagnostics.ts";
import { Silencer } from "../build/source/silence/silencer.ts";
import type { HostSite } from "../host/site.ts";
import { DestinationError } from "../build/publish/destination.ts";
import { isWithin, realPath, SOURCE_FOLDERS } from "../build/source/layout/paths.ts";
import { pipelineOf } from "../build/pipeline.ts";
import { formatSize, summaryOf } from "./support/build_summary.ts";
import { itchFaults, linkToFiles, zipSite } from "./support/build_zip.ts";
import { openSite, type SiteOptions } from "./support/open_site.ts";
import { UsageError } from "./support/usage.ts";
import { writeWhole } from "./support/write_whole.ts";

export interface BuildOptions extends SiteOptions {
  dest?: string;
  zip?: string;
}

export default async function build(dir: string, options: BuildOptions): Promise<number> {
  const site = await openSite(dir, options);
  if (options.dest !== undefined) site.options.dest = resolve(options.dest);
  const zip = options.zip === undefined ? undefined : resolve(options.zip);
  if (zip) {
    guardZip(zip, site);
    site.process([".html"], linkToFiles);
  }
  const pipeline = pipelineOf(site);
  const files = await site.build().catch((error) => {
    throw error instanceof DestinationError ? new UsageError(error.message) : error;
  });
  if (!files) {
    console.error("The build failed, and nothing was written.");
    return 1;
  }
  const sizes = new Map([...files].map(([path, content]) => [path, Buffer.byteLength(content)]));
  const summary = summaryOf(pipeline.build, files);
  if (!zip && pipeline.build?.compiled) {
    summary.push(
      'It plays from a web host, and not from a double click on its page. To try it, use "storykiln serve".',
    );
  }
  const report = new Report(pipeline.strictness);
  if (zip) {
    const bytes = await zipSite(files);
    writeWhole(zip, bytes);
    summary.push(`Packed it into ${displayPath(zip)} (${formatSize(bytes.length)}).`);
    for (const fault of itchFaults(sizes)) report.warn(startOf(zip), "itch-limit", fault);
    const silencer = new Silencer(report);
    if (pipeline.build?.source) silencer.addGame(pipeline.build.source);
    silencer.apply();
    printDiagnostics(report.diagnostics);
  }
  const kilobytes = Math.ceil(sizes.values().reduce((sum, size) => sum + size, 0) / 1000);
  const seconds = (performance.now() / 1000).toFixed(2);
  console.error(`Wrote ${files.size} files (${kilobytes} kB) to ${displayPath(site.dest())} in ${seconds} s.`);
  console.error(summary.join("\n"));
  return report.failed ? 1 : 0;
}

/** The next build would refuse a destination with a ZIP in it, and would publish one in `public/`. */
function guardZip(zip: string, site: HostSite): void {
  const isIn = (folder: string): boolean => isWithin(realPath(zip), realPath(folder));
  const source = SOURCE_FOLDERS.find((name) => isIn(site.src(pipelineOf(site).folder, name)));
  const fault = isIn(site.dest())
    ? "it would lie inside the site"
    : source
    ? `it would lie in the game's ${source}/ folder`
    : statOf(zip) && !(statOf(zip)!.isFile() && /\.zip$/i.test(zip)) && "something that is no ZIP file is there";
  if (fault) throw new UsageError(`Cannot write "${displayPath(zip)}": ${fault}.`);
}
