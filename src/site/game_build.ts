/** What the plugins of one site share: the stages that they add, and the build that those stages fill in. */
import process from "node:process";
import type { BakedMaps } from "../bake/mod.ts";
import { ContentError, Report, type Strictness } from "../content/diagnostics.ts";
import type { GameSource } from "../content/game_source.ts";
import { printDiagnostics } from "../content/print_diagnostics.ts";
import type { CompiledGame } from "../script/mod.ts";
import { guardGameFolder, RECORD_FILE, recordOf } from "./destination.ts";
import type { PageSource } from "./pages/source.ts";
import type { Content, Site } from "./site.ts";
import { encodePath } from "./urls.ts";

/** The stages run in this order, whatever the order of the plugins. `start` is for work that overlaps the rest. */
const STAGES = ["start", "config", "maps", "scripts", "assets", "player", "pages"] as const;

type StageName = typeof STAGES[number];

/** One run of the stages. A part is missing if its plugin is not used, or if its stage failed. */
export interface GameBuild {
  /** The game folder, absolute. */
  root: string;
  report: Report;
  /** Set when nothing will be published, so that atlases and the player need not be made. */
  dry?: boolean;
  source?: GameSource;
  maps?: BakedMaps;
  compiled?: CompiledGame;
  /** Paths from the root of the site. */
  player?: { script: string; preloads: string[]; stylesheet: string };
  pages: PageSource[];
  /** The manifest's hashes of assets, by path, and of resources, by key. */
  assets: Map<string, string>;
  resources: Map<string, string>;
  /** Where files of the game folder are published, by absolute path in composed letters. */
  published: Map<string, string>;
  /** What to write, by path from the root of the site. */
  files: Map<string, Content>;
}

export type Stage = (build: GameBuild) => void | Promise<void>;

export interface Pipeline {
  /** The game folder, from the site's source folder. */
  folder: string;
  strictness: Strictness;
  /** Gets the findings of each run. The built-in host puts its own here. */
  onReport(report: Report): void;
  stages: Map<StageName, Stage>;
  /** The last run that succeeded. */
  build?: GameBuild;
}

const PIPELINE = Symbol.for("storykiln.pipeline");

/** Adds a plugin's work. All stages end before the destination is touched, and an error cancels the build. */
export function addStage(site: Site, name: StageName, stage: Stage): void {
  pipelineOf(site).stages.set(name, stage);
}

export function pipelineOf(site: Site & { [PIPELINE]?: Pipeline }): Pipeline {
  return site[PIPELINE] ??= attachPipeline(site);
}

export function emptyBuild(root: string, report: Report): GameBuild {
  return { root, report, pages: [], assets: new Map(), resources: new Map(), published: new Map(), files: new Map() };
}

function attachPipeline(site: Site): Pipeline {
  const pipeline: Pipeline = { folder: ".", strictness: "normal", onReport: tellTerminal, stages: new Map() };
  // An update on Lume leaves the files of earlier ones in place, so they stay in the record until the next full build.
  const written = new Set<string>();
  site.addEventListener("beforeBuild", () => {
    written.clear();
    return runStages(site, pipeline);
  });
  site.addEventListener("beforeUpdate", () => runStages(site, pipeline));
  site.process(async function publishGame() {
    for (const [path, content] of pipeline.build?.files ?? []) {
      (await site.getOrCreatePage(`/${encodePath(path)}`)).content = content;
    }
  });
  site.addEventListener("beforeSave", async () => {
    const record = await site.getOrCreatePage(`/${RECORD_FILE}`);
    for (const { outputPath } of site.pages) written.add(outputPath.slice(1));
    record.content = recordOf(written);
  });
  return pipeline;
}

/** Finds what a build would find, as far as the `last` stage, and makes nothing that only a browser needs. */
export function dryRun(site: Site, last: StageName = "pages"): Promise<GameBuild> {
  const { stages } = pipelineOf(site);
  return fill(site, STAGES.slice(0, STAGES.indexOf(last) + 1).map((name) => stages.get(name)), true);
}

async function runStages(site: Site, pipeline: Pipeline): Promise<boolean> {
  const guard: Stage = ({ root }) => guardGameFolder(site.dest(), root);
  const build = await fill(site, [guard, ...STAGES.map((name) => pipeline.stages.get(name))], false);
  pipeline.onReport(build.report);
  if (!build.report.failed) pipeline.build = build;
  return !build.report.failed;
}

async function fill(site: Site, stages: (Stage | undefined)[], dry: boolean): Promise<GameBuild> {
  const { folder, strictness } = pipelineOf(site);
  const build = { ...emptyBuild(site.src(folder), new Report(strictness)), dry };
  for (const stage of stages) {
    try {
      await stage?.(build);
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      build.report.fatal(error.at, error.code, error.message);
    }
  }
  return build;
}

/** Lume takes a cancelled build for a success, so the exit code is set here. */
function tellTerminal(report: Report): void {
  printDiagnostics(report.diagnostics);
  if (report.failed) console.error("The game has errors, and nothing was written.");
  process.exitCode = report.failed ? 1 : 0;
}
