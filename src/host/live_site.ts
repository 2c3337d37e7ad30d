/** Builds a site again after each change, and hands the result to the development server. */
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { digestOfFile } from "../build/source/cache.ts";
import { ContentError, type Diagnostic, Report, startOf } from "../build/source/diagnostics.ts";
import { SITE_CONFIGS } from "../build/source/layout/files.ts";
import { isWithin, realPath } from "../build/source/layout/paths.ts";
import { pipelineOf } from "../build/pipeline.ts";
import type { DevServer } from "./dev_server.ts";
import { problemsOf } from "./problems.ts";
import type { HostSite, SiteFiles } from "./site.ts";
import { Watcher } from "./watcher.ts";

/** At most this many builds in a row are discarded because files changed while they ran. */
const MAX_DROPPED = 3;

export interface Built {
  files?: SiteFiles;
  diagnostics: Diagnostic[];
  ms: number;
}

export class LiveSite {
  readonly #watcher = new Watcher((path) => this.#matters(path));
  #sources: string[] = [];
  #dest?: string;
  #site?: HostSite;
  #config?: string;
  #event: "beforeBuild" | "beforeUpdate" = "beforeBuild";

  /** `open` reads the `_config.ts` of `folder`, if there is one. */
  constructor(readonly folder: string, readonly open: () => Promise<HostSite>) {
    this.#watcher.add(realPath(folder));
  }

  /** Builds now, and after each change until it is closed. Two builds never overlap. */
  async run(server: DevServer, onBuilt: (built: Built) => void): Promise<void> {
    let dropped = 0;
    do {
      const built = await this.#build();
      // Pending changes arrive here. A build that read a half-saved file could send the open game to its recovery
      // label.
      await sleep(0);
      if (this.#watcher.hasChanges && dropped++ < MAX_DROPPED) continue;
      dropped = 0;
      server.publish(built.files, problemsOf(built.diagnostics, this.#site?.src() ?? this.folder));
      onBuilt(built);
    } while (await this.#watcher.next());
  }

  close(): void {
    this.#watcher.close();
  }

  async #build(): Promise<Built> {
    const start = performance.now();
    let report = new Report();
    let files: SiteFiles | undefined;
    try {
      const site = await this.#currentSite();
      pipelineOf(site).onReport = (found) => report = found;
      files = await site.render(this.#event);
      this.#event = "beforeUpdate";
    } catch (error) {
      // A file that changes during a build, or a plugin, may throw anything. That must not stop the server.
      if (error instanceof ContentError) report.fatal(error.at, error.code, error.message);
      else report.fatal(startOf(this.folder), "build", String((error as Error)?.stack ?? error));
    }
    return { files, diagnostics: report.diagnostics, ms: performance.now() - start };
  }

  async #currentSite(): Promise<HostSite> {
    const config = SITE_CONFIGS.map((name) => digestOfFile(join(this.folder, name))).join();
    if (this.#site && config === this.#config) return this.#site;
    const site = await this.open();
    [this.#site, this.#config, this.#event] = [site, config, "beforeBuild"];
    const pipeline = pipelineOf(site);
    pipeline.serving = true;
    this.#sources = [site.src(), site.src(pipeline.folder)].map(realPath);
    this.#dest = realPath(site.dest());
    for (const folder of this.#sources) this.#watcher.add(folder);
    return site;
  }

  #matters(path: string): boolean {
    if (SITE_CONFIGS.includes(basename(path))) return true;
    if (this.#dest && isWithin(path, this.#dest)) return false;
    return this.#sources.some((folder) => isWithin(path, folder) && !isWithin(path, join(folder, "_site")));
  }
}
