/** The stages that the plugins of one site add, and the runs that take a `GameBuild` through them. */
import { resolve } from "node:path";
import process from "node:process";
import { Report, startOf, type Strictness } from "./source/diagnostics.ts";
import { printDiagnostics } from "./source/print_diagnostics.ts";
import { RECORD_FILE } from "./source/layout/paths.ts";
import { didYouMean } from "./source/suggest.ts";
import { guardGameFolder, recordOf } from "./publish/destination.ts";
import { emptyBuild, type GameBuild } from "./pages/game_build.ts";
import type { Page, Site } from "./pages/site.ts";
import { encodePath } from "./source/layout/urls.ts";

/** What runs for each game of a site. */
const GAME_STAGES = ["config", "maps", "scripts", "assets", "player"] as const;

/** The stages run in this order, whatever the order of the plugins. `start` is for work that overlaps the rest. */
const STAGES = ["start", "survey", ...GAME_STAGES, "pages", "publish"] as const;

export type StageName = typeof STAGES[number];

type Work = (build: GameBuild) => void | Promise<void>;

export interface Pipeline {
  /** The game folder, from the site's source folder. */
  folder: string;
  strictness: Strictness;
  /** Handed to each `GameBuild`. */
  serving?: boolean;
  /** Gets the findings of each run. The built-in host puts its own here. */
  onReport(report: Report): void;
  stages: Map<StageName, Work>;
  /** What other plugins do at the end of a stage. */
  followers: { stage: StageName; work: Work }[];
  /** Whether the rendered pages need more than a run has made. */
  isOutdated?(build: GameBuild): boolean;
  /** The last run that succeeded. */
  build?: GameBuild;
}

const PIPELINE = Symbol.for("storykiln.pipeline");

/** Gives a stage its work. All stages end before the destination is touched, and an error cancels the build. */
export function setStage(site: Site, stage: StageName, work: Work): void {
  pipelineOf(site).stages.set(stage, work);
}

/** Adds work to the end of a stage. After a stage of `GAME_STAGES`, it runs for each game. */
export function afterStage(site: Site, stage: StageName, work: Work): void {
  if (!STAGES.includes(stage)) {
    throw new Error(`afterStage: there is no stage "${stage}".${didYouMean(String(stage), STAGES)}`);
  }
  pipelineOf(site).followers.push({ stage, work });
}

export function pipelineOf(site: Site & { [PIPELINE]?: Pipeline }): Pipeline {
  return site[PIPELINE] ??= attachPipeline(site);
}

/** Finds what a build would find, as far as the `last` stage, and makes nothing that only a browser needs. */
export function dryRun(site: Site, last: StageName = "publish"): Promise<GameBuild> {
  return fill(site, { ...mainBuild(site), dry: true }, STAGES.slice(0, STAGES.indexOf(last) + 1));
}

/** Builds the game in `root` as a part of the site that `main` builds. */
export function buildOtherGame(
  site: Site,
  { report, silencer, dry, serving, pages }: GameBuild,
  root: string,
): Promise<GameBuild> {
  return fill(site, { ...emptyBuild(root, report), silencer, dry, serving, pages }, GAME_STAGES);
}

/** Compiles another version of a game, which lies in `root`, leniently and with a report of its own. */
export function dryRunOfCopy(site: Site, game: GameBuild, root: string): Promise<GameBuild> {
  const pages = game.pages.flatMap((page) =>
    page.game?.root === game.root ? { ...page, game: { ...page.game, root } } : []
  );
  return fill(site, { ...emptyBuild(root, new Report("lenient")), dry: true, pages }, ["config", "maps", "scripts"]);
}

function attachPipeline(site: Site): Pipeline {
  const pipeline: Pipeline = {
    folder: ".",
    strictness: "normal",
    onReport: tellTerminal,
    stages: new Map(),
    followers: [],
  };
  // An update on Lume leaves the files of earlier ones in place, so they stay in the record until the next full build.
  const written = new Set<string>();
  site.addEventListener("beforeBuild", () => {
    written.clear();
    return runStages(site);
  });
  site.addEventListener("beforeUpdate", () => runStages(site));
  let isSound = true;
  site.process(async function publishGame() {
    isSound = !pipeline.build || !pipeline.isOutdated?.(pipeline.build) || await runStages(site, site.pages);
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

function mainBuild(site: Site): GameBuild {
  const { folder, strictness, serving } = pipelineOf(site);
  return { ...emptyBuild(resolve(site.src(folder)), new Report(strictness)), serving };
}

async function runStages(site: Site, renderedPages?: Page[]): Promise<boolean> {
  const pipeline = pipelineOf(site);
  const build = await fill(site, { ...mainBuild(site), renderedPages }, STAGES);
  pipeline.onReport(build.report);
  if (!build.report.failed) pipeline.build = build;
  return !build.report.failed;
}

async function fill(site: Site, build: GameBuild, names: readonly StageName[]): Promise<GameBuild> {
  const { stages, followers } = pipelineOf(site);
  if (!build.dry) await build.report.attempt(() => guardGameFolder(site.dest(), build.root));
  for (const name of names) {
    const start = performance.now();
    await build.report.attempt(() => stages.get(name)?.(build));
    for (const { stage, work } of followers) if (stage === name) await follow(build, work);
    build.silencer.apply();
    if (stages.has(name)) build.times.set(name, performance.now() - start);
  }
  build.silencer.finish(followers.length > 0);
  return build;
}

/** Runs a plugin's work, and refuses a file of it that no host could write. */
async function follow(build: GameBuild, work: Work): Promise<void> {
  await build.report.attempt(() => work(build));
  for (const [path, content] of build.files) {
    if (typeof content === "string" || content instanceof Uint8Array) continue;
    build.files.delete(path);
    build.report.fatal(startOf(build.root), "bad-plugin", `A plugin gave "${path}" neither a string nor a Uint8Array.`);
  }
}

/** Lume takes a cancelled build for a success, so the exit code is set here. */
function tellTerminal(report: Report): void {
  printDiagnostics(report.diagnostics);
  if (report.failed) console.error("The game has errors, and nothing was written.");
  process.exitCode = report.failed ? 1 : 0;
}
