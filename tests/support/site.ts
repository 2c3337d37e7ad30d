import storykiln from "../../plugins/mod.ts";
import type { Diagnostic, Strictness } from "../../src/content/diagnostics.ts";
import { formatDiagnostics } from "../../src/content/print_diagnostics.ts";
import { HostSite, type SiteFiles } from "../../src/host/site.ts";
import { pipelineOf } from "../../src/site/game_build.ts";

/** Builds a game folder in memory. There are no `files` if the build failed. */
export async function renderGame(dir: string, strictness: Strictness = "normal") {
  const site = new HostSite({ src: dir }).use(storykiln({ config: { strictness } }));
  const diagnostics: Diagnostic[] = [];
  pipelineOf(site).onReport = (report) => diagnostics.push(...report.diagnostics);
  return { files: await site.render(), diagnostics };
}

/** Builds a game folder in memory, and throws its diagnostics if that fails. */
export async function buildGame(dir: string, strictness?: Strictness): Promise<SiteFiles> {
  const { files, diagnostics } = await renderGame(dir, strictness);
  if (!files) throw new Error(`The build failed:\n${formatDiagnostics(diagnostics)}`);
  return files;
}
