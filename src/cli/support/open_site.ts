import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import storykiln from "../../../plugins/mod.ts";
import { digestOfFile } from "../../build/source/cache.ts";
import { ContentError, startOf } from "../../build/source/diagnostics.ts";
import { SITE_CONFIGS } from "../../build/source/layout/files.ts";
import { printDiagnostics } from "../../build/source/print_diagnostics.ts";
import { HostSite } from "../../host/site.ts";
import { pipelineOf } from "../../build/pipeline.ts";
import { requireFolder, strictnessOf, type StrictnessOptions } from "./usage.ts";

export interface SiteOptions extends StrictnessOptions {
  /** No folder was named, so the working folder's `_config.ts` applies. */
  implicitTarget?: boolean;
}

/** The site of a folder's `_config.ts`, or else the folder with the default plugins. */
export async function openSite(dir: string, options: SiteOptions): Promise<HostSite> {
  const strictness = strictnessOf(options);
  const configFile = SITE_CONFIGS.map((name) => resolve(options.implicitTarget ? "." : dir, name))
    .find((file) => existsSync(file));
  const site = configFile ? await importSite(configFile) : new HostSite({ src: dir }).use(storykiln());
  requireFolder(configFile ? site.src() : dir);
  const pipeline = pipelineOf(site);
  if (strictness !== "normal") pipeline.strictness = strictness;
  pipeline.onReport = ({ diagnostics }) => printDiagnostics(diagnostics);
  return site;
}

async function importSite(file: string): Promise<HostSite> {
  // A module is loaded once for each address, and `serve` must see an edit.
  const { default: site } = await import(`${pathToFileURL(file).href}?${digestOfFile(file)}`).catch((error) => {
    const [, line = 1, column = 1] = String(error?.stack).match(/_config\.[jt]s(?:\?\w*)?:(\d+):(\d+)/) ?? [];
    const message = `The file cannot be run: ${String(error?.message ?? error).split("\n")[0]}`;
    throw new ContentError({ file, line: Number(line), column: Number(column) }, "site-config", message);
  });
  if (!(site instanceof HostSite)) {
    throw new ContentError(startOf(file), "site-config", 'The default export must be a site made by "#host".');
  }
  site.options.cwd = dirname(file);
  return site;
}
