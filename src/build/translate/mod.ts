/** A game's PO files, checked and made into what the player loads. */
import type { Report } from "../source/diagnostics.ts";
import type { GameSource, Locale } from "../source/game_source.ts";
import { type Catalogs, catalogsOf } from "./catalog.ts";
import { checkTranslation, reportGaps } from "./check.ts";
import type { MapTexts } from "./extract/maps.ts";
import type { Message } from "./extract/message.ts";
import { extractMessages } from "./extract/mod.ts";
import { mergeEntries } from "./merge.ts";
import { isFuzzy } from "./po/entry.ts";
import { readPo } from "./po/read.ts";

/** By language. One whose file cannot be read is left out. */
export function compileLocales(
  source: GameSource,
  resources: Map<string, unknown>,
  maps: MapTexts,
  report: Report,
): Map<string, Catalogs> {
  const messages = extractMessages(source, resources, maps);
  const catalogs = new Map<string, Catalogs>();
  for (const locale of source.locales) {
    try {
      catalogs.set(locale.id, compileLocale(locale, messages, source, report));
    } catch (error) {
      report.caught(error);
    }
  }
  return catalogs;
}

function compileLocale(locale: Locale, messages: Message[], { config }: GameSource, report: Report): Catalogs {
  const { file } = locale;
  const { current } = mergeEntries(messages, readPo(file, report));
  const isOwnLanguage = locale.id === config.localization.defaultLanguage;
  const [required, optional] = [false, true].map((isOptional) =>
    current.filter((_, index) => Boolean(messages[index].isOptional) === isOptional)
  );
  reportGaps(locale, required, isOwnLanguage, "warn", report);
  reportGaps(locale, optional, isOwnLanguage, "hint", report);
  const translations = current.map((entry, index) => {
    const { translation, line } = entry;
    if (!translation || isFuzzy(entry)) return undefined;
    const at = { file, line, column: 1 };
    return checkTranslation(messages[index], translation, at, config.common.textTags ?? {}, report)
      ? translation
      : undefined;
  });
  return catalogsOf(messages, translations);
}
