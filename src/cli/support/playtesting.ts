/** What `playtest` and `graph` share. */
import process from "node:process";
import { slashPath } from "../../build/source/layout/paths.ts";
import { printDiagnostics } from "../../build/source/print_diagnostics.ts";
import { counted } from "../../build/source/wording.ts";
import { loadStory } from "../../build/link/story.ts";
import type { Story } from "../../engine/host.ts";
import { type Budget, DEFAULT_BUDGET, type Search } from "../../headless/explore/search.ts";
import { type Playtest, playtest } from "../../headless/report/playtest.ts";
import type { GameBuild } from "../../build/pages/game_build.ts";
import { dryRun } from "../../build/pipeline.ts";
import { openSite, type SiteOptions } from "./open_site.ts";
import { UsageError } from "./usage.ts";

export type PlaytestingOptions = SiteOptions & Partial<Budget>;

const PROGRESS_MS = 200;

export function budgetOf(options: Partial<Budget>): Budget {
  const { steps = DEFAULT_BUDGET.steps, seconds = DEFAULT_BUDGET.seconds } = options;
  for (const [name, value] of Object.entries({ steps, seconds })) {
    if (value < 1) throw new UsageError(`--${name} must be at least 1, not ${value}.`);
  }
  return { steps, seconds };
}

/** Builds as far as the scripts, and prints what that finds. */
export async function prepare(dir: string, options: SiteOptions): Promise<GameBuild> {
  const build = await dryRun(await openSite(dir, options), "scripts");
  printDiagnostics(build.report.diagnostics);
  return build;
}

/** Whether there is a story to play. Errors do not prevent that, but a warning under `--strict` alone ends the run. */
export function isPlayable({ compiled, report }: GameBuild): boolean {
  return Boolean(compiled?.reachable.has("main")) && (report.isBroken || !report.failed);
}

/** A game with errors is played leniently, so that one error does not hide those behind it. */
export async function storyOf(build: GameBuild): Promise<Story> {
  const story = await loadStory(build);
  return build.report.isBroken ? { ...story, lenient: true } : story;
}

/** A terminal shows one line of progress meanwhile. */
export async function explore(
  build: GameBuild,
  budget: Budget,
  isEnough?: (search: Search) => boolean,
): Promise<Playtest> {
  const { stderr } = process;
  let shownAt = performance.now();
  const showProgress = ({ graph, incidents }: Search): void => {
    if (performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    const { reached, total } = graph.coverage.summary();
    const figures = [
      `${Math.floor(100 * graph.steps / budget.steps)}% of the steps`,
      counted(graph.nodes.length, "state"),
      `${reached} of ${total} lines`,
      counted(incidents.size, "fault"),
    ];
    stderr.write(`\r\x1b[K${figures.join(", ").slice(0, (stderr.columns || 80) - 1)}`);
  };
  const result = await playtest(() => storyOf(build), {
    budget,
    code: build.maps?.world?.code,
    onProgress: (search) => {
      if (stderr.isTTY) showProgress(search);
      return isEnough?.(search);
    },
    mapFile(name): string | undefined {
      const file = build.maps?.places.get(name)?.at.file;
      return file && slashPath(build.root, file);
    },
  });
  if (stderr.isTTY) stderr.write("\r\x1b[K");
  return result;
}
