import { basename } from "node:path";
import type { Config } from "../../../format/config/mod.ts";
import { type Report, startOf } from "../diagnostics.ts";
import type { Locale } from "../game_source.ts";
import { filesDirectlyIn, folderAt } from "./files.ts";

/** The standard form of a locale such as `pt_BR`, or undefined if it names no language that exists. */
export function languageCodeOf(locale: string): string | undefined {
  if (!/^[a-z]{2,3}([-_][a-z\d]{1,8}){0,4}$/i.test(locale)) return undefined;
  try {
    const { language } = new Intl.Locale(locale.replaceAll("_", "-"));
    // The standard leaves `qaa` to `qtz` to languages of one's own.
    const exists = /^q[a-t][a-z]$/.test(language) || nameOf(language, "en");
    return exists ? Intl.getCanonicalLocales(locale.replaceAll("_", "-"))[0] : undefined;
  } catch {
    return undefined;
  }
}

function nameOf(code: string, inLanguage: string): string | undefined {
  return new Intl.DisplayNames([inLanguage, "en"], { type: "language", fallback: "none" }).of(code);
}

/** What a language calls itself. */
function ownName(code: string): string {
  return (nameOf(code, code) ?? code).replace(/^./u, (letter) => letter.toLocaleUpperCase(code));
}

/** The files of `locales/`. Each one's language is added to the config, unless the author has described it there. */
export function findLocales(root: string, { localization }: Config, report: Report): Locale[] {
  const { languages, defaultLanguage } = localization;
  const locales: Locale[] = [];
  for (const file of filesDirectlyIn(folderAt(root, "locales"), /\.po$/i)) {
    const stem = basename(file).slice(0, -".po".length);
    const code = languageCodeOf(stem);
    if (!code || locales.some((other) => other.code === code)) {
      const fault = code ? `another file is for "${code}" too` : `"${stem}" is no language code such as fr or pt-BR`;
      report.warn(startOf(file), "locale-name", `This translation is left out, because ${fault}.`);
      continue;
    }
    const own = languageCodeOf(defaultLanguage);
    // The build's stand-in for a default language that the config does not describe has its code for a name.
    if ((languages[defaultLanguage]?.name ?? defaultLanguage) === defaultLanguage) {
      const languageCode = languages[defaultLanguage]?.languageCode ?? own ?? defaultLanguage;
      languages[defaultLanguage] = { id: defaultLanguage, name: own ? ownName(own) : defaultLanguage, languageCode };
    }
    const ids = Object.keys(languages);
    const id = ids.find((id) => languageCodeOf(id) === code) ??
      ids.find((id) => languageCodeOf(languages[id].languageCode) === code) ?? stem;
    languages[id] ??= { id, name: ownName(code), languageCode: code };
    locales.push({ id, code, file });
  }
  return locales;
}
