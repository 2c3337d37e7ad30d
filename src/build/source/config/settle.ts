import type { Config } from "../../../format/config/mod.ts";
import type { Mapping } from "../data/origins.ts";
import { startOf } from "../diagnostics.ts";
import type { GameSource } from "../game_source.ts";
import type { Loading } from "../data/loading.ts";
import { configSchema } from "../schema/mod.ts";
import { conform } from "./conform.ts";
import { checkFixedKeys } from "./fixed_keys.ts";
import { liftInlineButtons } from "./inline_buttons.ts";
import { modernise } from "./old_shapes.ts";
import { settleStage } from "./settle_stage.ts";
import { noteUnreadSections } from "./unread_sections.ts";

/** Turns the sections as they were written into a valid, complete config. */
export function settleConfig(sections: Mapping, layout: GameSource["layout"], loading: Loading): Config {
  const usesStandIn = layout === "narrat" && !loading.origins.placeOf(sections, "common");
  noteUnreadSections(sections, loading);
  modernise(sections, loading);
  liftInlineButtons(sections, loading);
  const at = startOf(loading.root);
  const config = conform(configSchema, { value: sections, path: [], place: { key: at, value: at } }, loading) as Config;
  const { common } = config;
  // Not the folder's name: a site and its saves must not depend on where the game was built.
  common.gameTitle ||= usesStandIn ? "Test" : "Untitled story";
  common.saveFileName ||= usesStandIn ? "test" : common.gameTitle;
  common.interactionTags.default ??= {};
  common.interactionTags.default.onlyInteractOutsideOfScripts ??= true;
  config.screens.screens.default ??= { background: "@empty" };
  config.screens.screens["@empty"] ??= { background: "@empty" };
  checkFixedKeys(config, loading);
  settleStage(config, loading);
  addBuiltInCharacters(config, loading);
  addDefaultLanguage(config, loading);
  return config;
}

function addBuiltInCharacters({ characters: { characters } }: Config, { origins }: Loading): void {
  for (const [id, name] of [["game", ""], ["player", "You"]]) {
    const character = characters[id] ??= { name };
    if (!origins.placeOf(character, "name")) character.name = name;
  }
}

function addDefaultLanguage({ localization: { defaultLanguage: id, languages } }: Config, { origins }: Loading): void {
  if (Object.keys(languages).length > 0) return;
  origins.set(languages, id, { id, name: id === "en" ? "English" : id, languageCode: id });
}
