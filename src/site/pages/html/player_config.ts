import type { Config } from "../../../format/config/mod.ts";
import type { GameBuild } from "../../game_build.ts";
import { resourceJson } from "../../publishing/resource_json.ts";

/** The config as a page carries it: without what only the build reads, nor the rules of dice that are never rolled. */
export function playerConfig(game: GameBuild, config: Config): Config {
  const { publish: _, ...read } = config;
  if (game.serving || mayReadDiceRules(game, config)) return read;
  const { skillChecks: _unread, ...rest } = read;
  return rest as Config;
}

/** The commands of skill checks do, and so may `$config` and the game's own code. */
function mayReadDiceRules({ compiled, maps }: GameBuild, config: Config): boolean {
  if (!compiled || maps?.world || config.common.dialogPanel.ownModes || compiled.codeSource.includes('"data:')) {
    return true;
  }
  return [...compiled.keywords].some((keyword) => /roll|skill_check/.test(keyword)) ||
    /config(?!":)/.test(JSON.stringify(config)) ||
    compiled.resources.values().some((value) => resourceJson(value).json.includes("config"));
}
