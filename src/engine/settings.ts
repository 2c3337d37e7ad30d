import type { Game } from "./game.ts";
import { find, mapValues, own, put } from "./values/records.ts";

export type Setting = string | number | boolean;

/** The defaults of the built-in settings. */
export function baseSettings({ config }: Pick<Game, "config">): Record<string, Setting> {
  const { dialogPanel, layout } = config.common;
  return {
    textSpeed: dialogPanel.textSpeed,
    animateText: dialogPanel.animateText,
    skipOnlyRead: false,
    selfVoicing: false,
    fontSize: layout.defaultFontSize,
    language: config.localization.defaultLanguage,
    fontChoice: "default",
    masterVolume: config.audio.options.volume,
    musicVolume: 1,
    ambientVolume: 1,
    soundVolume: 1,
  };
}

/** The defaults of the game's own settings. */
export function customSettings({ config }: Pick<Game, "config">): Record<string, Setting> {
  return mapValues(config.common.settings?.customSettings ?? {}, ({ defaultValue }) => defaultValue);
}

function defaultOf(game: Game, id: string): Setting {
  return own(baseSettings(game), id) ?? find(customSettings(game), id, "setting");
}

export function getSetting(game: Game, id: string): Setting {
  return own(game.profile.settings, id) ?? defaultOf(game, id);
}

/** Stores a value, converted to the setting's type. */
export function changeSetting(game: Game, id: string, value: unknown): void {
  const type = typeof defaultOf(game, id);
  let converted: Setting = String(value);
  if (type === "boolean") converted = Boolean(value) && value !== "false";
  if (type === "number") {
    converted = Number(value);
    if (!Number.isFinite(converted)) throw new Error(`The setting "${id}" needs a number, not "${value}".`);
    if (own(game.config.common.settings?.customSettings, id)?.type === "integer") converted = Math.trunc(converted);
  }
  put(game.profile.settings, id, converted);
}
