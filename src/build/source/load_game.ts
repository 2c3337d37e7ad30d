import { join, resolve } from "node:path";
import { settleConfig } from "./config/settle.ts";
import { Origins } from "./data/origins.ts";
import { type Report, startOf } from "./diagnostics.ts";
import type { GameSource } from "./game_source.ts";
import { filesDirectlyIn, filesIn, folderAt, listFiles, SCRIPT_FILE, statOf } from "./layout/files.ts";
import { findConfig, oldMainFile } from "./layout/find_config.ts";
import { findLocales } from "./layout/find_locales.ts";
import { findScripts, reportUnlisted } from "./layout/find_scripts.ts";
import { findStrings } from "./layout/find_strings.ts";
import { findNarratVersion } from "./layout/find_version.ts";
import type { Loading } from "./data/loading.ts";
import { reportMisplaced } from "./layout/misplaced.ts";
import { readModule } from "./layout/modules.ts";
import { readIndexPage } from "./narrat/index_page.ts";
import { readModuleGraph } from "./narrat/module_graph.ts";
import { findPluginCommands } from "./narrat/plugin_commands.ts";
import { reportPlugins } from "./narrat/plugins/mod.ts";
import { findStylesheets } from "./narrat/stylesheets.ts";
import { readText, type TextFile } from "./text.ts";
import { findComponents } from "./layout/find_components.ts";
import { TEXT_MODES_FOLDER } from "../../format/text/modes.ts";

/** narrat's default, which holds only where the game has the file. */
const TROPHY = "img/achievements/trophy.png";

/** Finds, decodes and validates a game. Faults go to the report, and the result is usable whatever they are. */
export function loadGame(dir: string, report: Report): GameSource {
  const root = resolve(dir);
  const publicDir = folderAt(root, "public");
  const loading: Loading = { root, publicDir, report, origins: new Origins(), configFiles: new Set() };
  const layout = detectLayout(loading);
  const entry = layout === "narrat"
    ? readModule(root, "src/index", loading) ?? readModule(root, "src/main", loading)
    : undefined;
  const sections = findConfig(layout, entry, loading);
  const scriptFiles = findScripts(layout, sections, entry, loading);
  if (scriptFiles.length === 0) report.fatal(startOf(root), "no-scripts", describeEmptyGame(root));
  else reportUnlisted(layout, scriptFiles, loading);
  if (layout === "storykiln") reportMisplaced(loading);
  delete sections.scripts;
  const config = settleConfig(sections, layout, loading);
  // A game that was written for narrat counts on choices being final.
  config.common.saves.rollback ??= layout !== "narrat";
  if (layout === "narrat") config.narrat = findNarratVersion(loading);
  const ownModes = [...findComponents(root, TEXT_MODES_FOLDER).keys()];
  if (ownModes.length > 0) config.common.dialogPanel.ownModes = ownModes;
  const graph = readModuleGraph(entry, loading);
  const index = layout === "narrat" ? readIndexPage(config, loading) : undefined;
  const unpublished = new Set([...loading.configFiles, ...scriptFiles, index?.page.file]);
  const publicFiles = listFiles(publicDir)
    .filter((path) => !SCRIPT_FILE.test(path) && !unpublished.has(join(publicDir, path)));
  if (publicFiles.includes(TROPHY)) config.achievements.defaultAchievementIcon ??= TROPHY;
  const fallback = startOf([...loading.configFiles][0] ?? scriptFiles[0] ?? root);
  const locate: GameSource["locate"] = (path) => loading.origins.locate(config, path) ?? fallback;
  const ignoredCodes = (config.checks?.ignore ?? []).map((code, index) => ({
    code,
    at: locate(["checks", "ignore", index]),
  }));
  delete config.checks;
  const scripts = scriptFiles.flatMap((file) => readScript(file, report));
  reportPlugins(graph, { scripts, config }, report);
  return {
    root,
    layout,
    scripts,
    config,
    locate,
    refused: loading.origins.refused,
    ignoredCodes,
    publicDir,
    publicFiles,
    stylesheets: layout === "narrat"
      ? findStylesheets(graph, index?.styles, loading)
      : filesDirectlyIn(folderAt(root, "css"), /\.css$/i).map((file) => ({ file })),
    indexPage: index?.page,
    strings: findStrings(folderAt(root, layout === "narrat" ? "src/strings" : "strings"), loading),
    locales: findLocales(root, config, report),
    ...findPluginCommands(graph),
    commandModule: filesDirectlyIn(root, /^commands\.[jt]s$/).at(-1),
  };
}

function detectLayout({ root, publicDir }: Loading): GameSource["layout"] {
  const hasScripts = (path: string): boolean => filesIn(folderAt(root, path), SCRIPT_FILE).length > 0;
  if (hasScripts("scripts")) return "storykiln";
  if (hasScripts("src")) return "narrat";
  if (filesDirectlyIn(root, SCRIPT_FILE).length > 0) return "storykiln";
  return oldMainFile(publicDir) || hasScripts("public") ? "narrat" : "storykiln";
}

function describeEmptyGame(root: string): string {
  const stats = statOf(root);
  if (!stats) return `There is no folder "${root}".`;
  if (!stats.isDirectory()) return `"${root}" is a file. Name the folder that holds the game.`;
  return `There is no script to load in "${root}". A game needs one, such as scripts/main.narrat, with a "main" label.`;
}

function readScript(file: string, report: Report): TextFile[] {
  try {
    return [readText(file, report)];
  } catch (error) {
    report.caught(error);
    return [];
  }
}
