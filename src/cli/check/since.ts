/** Finds and builds the old game of `check --since`. */
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import process from "node:process";
import type { GameBuild } from "../../build/pages/game_build.ts";
import type { Site } from "../../build/pages/site.ts";
import { dryRunOfCopy } from "../../build/pipeline.ts";
import { isGameFolder, statOf } from "../../build/source/layout/files.ts";
import { isWithin } from "../../build/source/layout/paths.ts";
import { displayPath } from "../../build/source/print_diagnostics.ts";
import { checkUpdate } from "../../headless/update/mod.ts";
import { typedIn } from "../support/arguments.ts";
import { UsageError } from "../support/usage.ts";
import { copyRevision, findRevision } from "./git_revision.ts";

/** Adds to the report of `main` what the update from `since` does to the saves of each game of its site. */
export async function checkSince(site: Site, main: GameBuild, since: string): Promise<void> {
  const folder = gameIn(resolve(typedIn(since), since), main.root);
  const commit = folder ? undefined : findRevision(main.root, since);
  // A line with an error is left out of the program, and would count as deleted.
  if (main.report.isBroken) return console.error(`The game has errors, so it was not compared with "${since}".`);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "storykiln-since-")));
  try {
    let compared = 0;
    for (const [index, build] of [main, ...main.others].filter(({ compiled }) => compiled).entries()) {
      const root = commit
        ? copyRevision(commit, realpathSync(build.root), join(scratch, String(index)))
        : resolve(folder!, relative(main.root, build.root));
      // A game that the site has gained has no saves yet.
      if (!statOf(root) || !isGameFolder(root)) continue;
      const old = await dryRunOfCopy(site, build, root);
      if (!old.compiled) throw new UsageError(`The game at "${since}" cannot be built: ${firstError(old)}`);
      keepSiteName(old, build);
      await checkUpdate(old, build);
      compared++;
    }
    if (compared === 0) {
      throw new UsageError(`There is no game in "${displayPath(main.root)}" at the revision "${since}".`);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The game in a folder, which may also be a copy of the whole project. */
function gameIn(folder: string, root: string): string | undefined {
  if (!statOf(folder)?.isDirectory()) return undefined;
  const inProject = isWithin(root, process.cwd()) ? [join(folder, relative(process.cwd(), root))] : [];
  return [folder, ...inProject, join(folder, "content")].find((path) => statOf(path) && isGameFolder(path));
}

function firstError({ report }: GameBuild): string {
  return report.diagnostics.find(({ severity }) => severity === "error")?.message ?? "it has no scripts.";
}

/** A site adds the folder of a further game to a `saveFileName` that is not unique, and did so for the old one too. */
function keepSiteName(old: GameBuild, build: GameBuild): void {
  const [was, is] = [old, build].map(({ source }) => source!.config.common);
  if (build.folder && is.saveFileName.startsWith(`${was.saveFileName} (`)) was.saveFileName = is.saveFileName;
}
