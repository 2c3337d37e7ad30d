import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { displayPath } from "../content/print_diagnostics.ts";
import { DestinationError } from "../site/destination.ts";
import { openSite, type SiteOptions } from "./open_site.ts";
import { UsageError } from "./usage.ts";

export interface BuildOptions extends SiteOptions {
  dest?: string;
}

export default async function build(dir: string, options: BuildOptions): Promise<number> {
  const site = await openSite(dir, options);
  if (options.dest !== undefined) site.options.dest = resolve(options.dest);
  const files = await site.build().catch((error) => {
    throw error instanceof DestinationError ? new UsageError(error.message) : error;
  });
  if (!files) {
    console.error("The build failed, and nothing was written.");
    return 1;
  }
  const kilobytes = Math.ceil(files.values().reduce((sum, content) => sum + Buffer.byteLength(content), 0) / 1000);
  const seconds = (performance.now() / 1000).toFixed(2);
  console.error(`Wrote ${files.size} files (${kilobytes} kB) to ${displayPath(site.dest())} in ${seconds} s.`);
  return 0;
}
