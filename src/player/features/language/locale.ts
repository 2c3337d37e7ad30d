import type { Config } from "../../../format/config/mod.ts";

const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg|Mand|Samr)$/;

/** With its likely script and region. A config may hold any string as a code. */
function localeOf(code: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(code.replaceAll("_", "-")).maximize();
  } catch {
    return undefined;
  }
}

export function directionOf(code: string): "ltr" | "rtl" {
  return RIGHT_TO_LEFT.test(localeOf(code)?.script ?? "") ? "rtl" : "ltr";
}

/** The id of the first `wanted` language that is offered in its script, if possible for its region. */
export function bestLanguage(
  wanted: readonly string[],
  offered: [id: string, language: Config["localization"]["languages"][string]][],
): string | undefined {
  const locales = offered.map(([id, { languageCode }]) => ({ id, locale: localeOf(languageCode) }));
  for (const want of wanted.flatMap((code) => localeOf(code) ?? [])) {
    const fitting = locales.filter(({ locale }) => locale?.language === want.language && locale.script === want.script);
    const best = fitting.find(({ locale }) => locale!.region === want.region) ?? fitting[0];
    if (best) return best.id;
  }
}
