import type { Config } from "../../../format/config/mod.ts";
import type { CompiledGame } from "../../script/mod.ts";
import type { GameBuild } from "../game_build.ts";
import { hasAny, marksKeywords } from "../../link/entry.ts";
import { resourceJson } from "../../link/output/resource_json.ts";

/** The config as a page carries it: without what only the build reads, nor the settings of systems that lie idle. */
export function playerConfig(game: GameBuild, config: Config): Config {
  const { publish: _, ...read } = config;
  const { compiled } = game;
  if (game.serving || !compiled || mayReadAnyKey(game, compiled, config)) return read;
  const carried = structuredClone(read);
  for (const path of unreadKeys(compiled, config)) {
    const keys = path.split(".");
    const holder = keys.slice(0, -1).reduce((outer, key) => Reflect.get(outer, key), carried as object);
    Reflect.deleteProperty(holder, keys.at(-1)!);
  }
  return carried;
}

/** `$config` may, and so may the game's own code. */
function mayReadAnyKey({ maps }: GameBuild, compiled: CompiledGame, config: Config): boolean {
  return Boolean(maps?.world || config.common.dialogPanel.ownModes) || compiled.codeSource.includes('"data:') ||
    /config(?!":)/.test(JSON.stringify(config)) ||
    compiled.resources.values().some((value) => resourceJson(value).json.includes("config"));
}

function unreadKeys(compiled: CompiledGame, config: Config): string[] {
  const uses = (commands: RegExp): boolean => [...compiled.keywords].some((keyword) => commands.test(keyword));
  const isRead: Record<string, boolean> = {
    macros: false,
    // These four are in the style sheet.
    "common.dialogPanel.width": false,
    "common.dialogPanel.height": false,
    "common.dialogPanel.rightOffset": false,
    "common.dialogPanel.bottomOffset": false,
    skillChecks: uses(/roll|skill_check/),
    animations: uses(/^animate/),
    achievements: hasAny(config.achievements.achievements) || uses(/achievement/),
    tooltips: hasAny(config.tooltips.tooltips) || marksKeywords(config, compiled.resources),
    "items.categories": hasAny(config.items.items),
    "quests.categories": hasAny(config.quests.quests),
    "skills.skillOptions": hasAny(config.skills.skills),
  };
  return Object.keys(isRead).filter((path) => !isRead[path]);
}
