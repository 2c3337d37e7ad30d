import { stringsKey } from "../../format/program.ts";
import { type Catalog, lineCatalogKey } from "../../format/translation.ts";
import type { MapTexts } from "./extract/maps.ts";
import type { Report } from "../source/diagnostics.ts";
import type { GameSource } from "../source/game_source.ts";

/** How the keys of narrat's own menus start. */
const MENU_KEYS = "narrat.";

/**
 * Adds each language's `strings_LANG` texts, over those of the default language, and what its PO file translates. A
 * language that has none of the story is marked in the config.
 */
export async function addTranslations(
  resources: Map<string, unknown>,
  source: GameSource,
  maps: MapTexts,
  report: Report,
): Promise<void> {
  const { strings, locales, config: { localization } } = source;
  const { defaultLanguage } = localization;
  const fromPo = locales.length > 0
    ? (await import("./mod.ts")).compileLocales(source, resources, maps, report)
    : undefined;
  const languages = [...Object.keys(strings), ...fromPo?.keys() ?? []];
  const hasMenus = source.layout === "narrat" && Object.keys(strings).length > 0;
  const narratMenus = hasMenus ? (await import("./narrat_menus.ts")).narratMenus : undefined;
  for (const language of new Set(languages.length > 0 ? [defaultLanguage, ...languages] : [])) {
    const po = fromPo?.get(language);
    const menus = narratMenus?.(localization.languages[language]?.languageCode ?? language, strings[language]);
    const keys = { ...strings[defaultLanguage], ...strings[language] };
    const catalog: Catalog = {
      keys,
      texts: { ...menus?.texts, ...po?.texts },
      interface: { ...menus?.interface, ...po?.interface },
      patterns: po?.patterns ?? [],
    };
    resources.set(stringsKey(language), catalog);
    for (const [chunk, texts] of po?.lines ?? []) resources.set(lineCatalogKey(language, chunk), texts);
    const hasStory = language === defaultLanguage || po?.hasStory ||
      Object.keys(strings[language] ?? {}).some((key) => !key.startsWith(MENU_KEYS));
    if (!hasStory && Object.hasOwn(localization.languages, language)) localization.languages[language].menusOnly = true;
  }
}
