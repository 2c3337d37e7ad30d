import { stringsKey } from "../../format/program.ts";
import { type Catalog, lineCatalogKey } from "../../format/translation.ts";
import type { MapTexts } from "./extract/maps.ts";
import type { Report } from "../source/diagnostics.ts";
import type { GameSource } from "../source/game_source.ts";

/** Adds each language's `strings_LANG` texts, over those of the default language, and what its PO file translates. */
export async function addTranslations(
  resources: Map<string, unknown>,
  source: GameSource,
  maps: MapTexts,
  report: Report,
): Promise<void> {
  const { strings, locales, config: { localization: { defaultLanguage } } } = source;
  const fromPo = locales.length > 0
    ? (await import("./mod.ts")).compileLocales(source, resources, maps, report)
    : undefined;
  const languages = [...Object.keys(strings), ...fromPo?.keys() ?? []];
  for (const language of new Set(languages.length > 0 ? [defaultLanguage, ...languages] : [])) {
    const { lines, ...rest } = fromPo?.get(language) ?? { texts: {}, interface: {}, patterns: [], lines: [] };
    const keys = { ...strings[defaultLanguage], ...strings[language] };
    resources.set(stringsKey(language), { keys, ...rest } satisfies Catalog);
    for (const [chunk, texts] of lines) resources.set(lineCatalogKey(language, chunk), texts);
  }
}
