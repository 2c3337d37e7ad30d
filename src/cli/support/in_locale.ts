import { languageCodeOf } from "../../build/source/layout/find_locales.ts";
import type { Story } from "../../engine/host.ts";
import { stringsKey } from "../../format/program.ts";
import { UsageError } from "./usage.ts";

/** The story as it starts in the language of `--locale`. */
export function inLocale(story: Story, locale: string | undefined): Story {
  if (locale === undefined) return story;
  const { config, config: { localization }, resources } = story;
  const prefix = stringsKey("");
  const translated = Object.keys(resources).filter((key) => key.startsWith(prefix)).map((key) => key.split(":")[1]);
  const ids = [...new Set([localization.defaultLanguage, ...translated])];
  const code = languageCodeOf(locale);
  const id = ids.find((id) => id === locale) ?? ids.find((id) => code && languageCodeOf(id) === code);
  if (!id) throw new UsageError(`The game has no language "${locale}". Its languages are ${ids.join(", ")}.`);
  return { ...story, config: { ...config, localization: { ...localization, defaultLanguage: id } } };
}
