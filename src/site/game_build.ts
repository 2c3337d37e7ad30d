/** What the plugins of one site share: the stages that they add, and the build that those stages fill in. */
import { resolve } from "node:path";
import process from "node:process";
import type { BakedMaps } from "../bake/mod.ts";
import { ContentError, Report, type Strictness } from "../content/diagnostics.ts";
import type { GameSource } from "../content/game_source.ts";
import { printDiagnostics } from "../content/print_diagnostics.ts";
import type { CompiledGame } from "../script/mod.ts";
import { guardGameFolder, RECORD_FILE, recordOf } from "./destination.ts";
import type { PageSource } from "./pages/source.ts";
import type { Content, Page, Site } from "./site.ts";
import { encodePath } from "./urls.ts";

/** The stages run in this order, whatever the order of the plugins. `start` is for work that overlaps the rest. */
const STAGES = ["start", "survey", "config", "maps", "scripts", "assets", "player", "pages"] as const;

/** What runs once more for each further game of a site. */
const GAME_STAGES = ["config", "maps", "scripts", "assets", "player"] as const;

type StageName = typeof STAGES[number];

/** One run of the stages. A part is missing if its plugin is not used, or if its stage failed. */
export interface GameBuild {
  /** The game folder, absolute. */
  root: string;
  report: Report;
  /** Set when nothing will be published, so that atlases and the player need not be made. */
  dry?: boolean;
  /** Set under `serve`: the site is for the author alone, and is built again after each edit. */
  serving?: boolean;
  source?: GameSource;
  maps?: BakedMaps;
  compiled?: CompiledGame;
  /** Where the game's files are published: empty for the main game, and such as `games/cave/` for another. */
  folder: string;
  /** Paths from `folder`. */
  player?: { script: string; preloads: string[]; stylesheet: string; inlineStylesheet?: string };
  /** The author's CSS. */
  theme?: string;
  /** All pages of the site, whichever game they show. */
  pages: PageSource[];
  /** The faults of front matter, until the `pages` stage reports them. */
  pageReport: Report;
  /** The host's pages, in a second run for those that the first could not foresee. */
  renderedPages?: Page[];
  /** The further games that pages name. */
  others: GameBuild[];
  /** The script of pages that have audio and no game. */
  soundScript?: string;
  /** The manifest's hashes of assets, by path, and of resources, by key. */
  assets: Map<string, string>;
  resources: Map<string, string>;
  /** Where files of the game folder are published, by absolute path in composed letters. */
  published: Map<string, string>;
  /** What to write, by path from `folder`. */
  files: Map<string, Content>;
}

export type Stage = (build: GameBuild) => void | Promise<void>;

export interface Pipeline {
  /** The game folder, from the site's source folder. */
  folder: string;
  strictness: Strictness;
  /** Handed to each `GameBuild`. */
  serving?: boolean;
  /** Gets the findings of each run. The built-in host puts its own here. */
  onReport(report: Report): void;
  stages: Map<StageName, Stage>;
  /** Whether the rendered pages need more than a run has made. */
  isOutdated?(build: GameBuild): boolean;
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
  const contents = { assets: new Map(), resources: new Map(), published: new Map(), files: new Map() };
  return { root, report, folder: "", pages: [], pageReport: new Report(report.strictness), others: [], ...contents };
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
  let isSound = true;
  site.process(async function publishGame() {
    isSound = !pipeline.build || !pipeline.isOutdated?.(pipeline.build) || await runStages(site, pipeline, site.pages);
    for (const [path, content] of pipeline.build?.files ?? []) {
      (await site.getOrCreatePage(`/${encodePath(path)}`)).content = content;
    }
  });
  site.addEventListener("beforeSave", async () => {
    if (!isSound) return false;
    const record = await site.getOrCreatePage(`/${RECORD_FILE}`);
    for (const { outputPath } of site.pages) written.add(outputPath.slice(1));
    record.content = recordOf(written);
  });
  return pipeline;
}

/** Finds what a build would find, as far as the `last` stage, and makes nothing that only a browser needs. */
export function dryRun(site: Site, last: StageName = "pages"): Promise<GameBuild> {
  const { stages } = pipelineOf(site);
  return fill(
    { ...mainBuild(site), dry: true },
    STAGES.slice(0, STAGES.indexOf(last) + 1).map((name) => stages.get(name)),
  );
}

/** Builds the game in `root` as a part of the site that `main` builds. */
export function buildOtherGame(site: Site, main: GameBuild, root: string): Promise<GameBuild> {
  const { stages } = pipelineOf(site);
  const build = { ...emptyBuild(root, main.report), dry: main.dry, serving: main.serving, pages: main.pages };
  return fill(build, [guardOf(site), ...GAME_STAGES.map((name) => stages.get(name))].slice(main.dry ? 1 : 0));
}

function guardOf(site: Site): Stage {
  return ({ root }) => guardGameFolder(site.dest(), root);
}

function mainBuild(site: Site): GameBuild {
  const { folder, strictness, serving } = pipelineOf(site);
  return { ...emptyBuild(resolve(site.src(folder)), new Report(strictness)), serving };
}

async function runStages(site: Site, pipeline: Pipeline, renderedPages?: Page[]): Promise<boolean> {
  const stages = [guardOf(site), ...STAGES.map((name) => pipeline.stages.get(name))];
  const build = await fill({ ...mainBuild(site), renderedPages }, stages);
  pipeline.onReport(build.report);
  if (!build.report.failed) pipeline.build = build;
  return !build.report.failed;
}

async function fill(build: GameBuild, stages: (Stage | undefined)[]): Promise<GameBuild> {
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
