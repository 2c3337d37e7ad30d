import type { Config } from "../../../format/config/mod.ts";
import type { Reading } from "../data/origins.ts";
import { didYouMean } from "../suggest.ts";

export const AUDIO_EVENTS = `onPressStart onPlayerAnswered onPlayerAnsweredDefault onPlayerAnsweredChoice
  onPlayerAnsweredTextField onButtonClicked onSpriteClicked onItemUsed onSkillCheckSuccess onSkillCheckFailure`
  .split(/\s+/);

export const HOTKEY_ACTIONS =
  `continue confirm cancel menu system autoPlay skip toggleHistory viewportSelect previousTab
  nextTab subPreviousTab subNextTab up down left right sliderControl sliderRelease decreaseSetting increaseSetting
  debugMenu jumpMenu rollback rollForward quickSave quickLoad selfVoicing hideInterface`.split(/\s+/);

/** Warns of unknown keys in the mappings whose keys are the engine's, and not the game's own ids. */
export function checkFixedKeys({ audio, common }: Config, { origins, report }: Reading): void {
  const tables: [string, object, string[]][] = [
    ["audio.audioTriggers", audio.audioTriggers, AUDIO_EVENTS],
    ["common.hotkeys", common.hotkeys ?? {}, HOTKEY_ACTIONS],
  ];
  for (const [path, table, known] of tables) {
    for (const key of Object.keys(table)) {
      const at = origins.placeOf(table, key)?.key;
      if (!at || known.includes(key)) continue;
      report.warn(at, "unknown-key", `Unknown key "${key}" in ${path}.${didYouMean(key, known)}`);
    }
  }
}
