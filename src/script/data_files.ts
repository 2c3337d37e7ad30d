import { join } from "node:path";
import { Report } from "../content/diagnostics.ts";
import { readData } from "../content/mod.ts";
import { dataPath } from "../format/asset_paths.ts";
import { dataKey, stringsKey } from "../format/program.ts";
import { type Catalog, lineCatalogKey } from "../format/translation.ts";
import type { MapTexts } from "../translate/extract/maps.ts";
import type { GameContext } from "./compile/context.ts";

/** The files of `load_data`, parsed: those that scripts name and, if one computes a name, all the others too. */
export function dataResources({ source, names, computed, report }: GameContext): Map<string, unknown> {
  const written = [...names.used("file")].map((name) => dataPath(source.config, name));
  const named = new Set(written.map((path) => names.files.find(path)));
  const resources = new Map<string, unknown>();
  for (const file of source.publicFiles) {
    const path = file.normalize();
    if (!named.has(path) && !(computed.has("file") && /\.(ya?ml|json)$/i.test(path))) continue;
    // A file that no line names may be meant for something else, and its faults stop nothing.
    const faults = named.has(path) ? report : new Report();
    try {
      const data = readData(join(source.publicDir, file), faults);
      if (faults === report || !faults.failed) resources.set(dataKey(path), data ?? null);
    } catch (error) {
      faults.caught(error);
    }
  }
  for (const path of written) {
    const onDisk = dataKey(names.files.find(path) ?? path);
    if (resources.has(onDisk)) resources.set(dataKey(path), resources.get(onDisk));
  }
  return resources;
}

/** Adds each language's `strings_LANG` texts, over those of the default language, and what its PO file translates. */
export async function addTranslations(
  resources: Map<string, unknown>,
  { source, report }: GameContext,
  maps: MapTexts,
): Promise<void> {
  const { strings, locales, config: { localization: { defaultLanguage } } } = source;
  const fromPo = locales.length > 0
    ? (await import("../translate/mod.ts")).compileLocales(source, resources, maps, report)
    : undefined;
  const languages = [...Object.keys(strings), ...fromPo?.keys() ?? []];
  for (const language of new Set(languages.length > 0 ? [defaultLanguage, ...languages] : [])) {
    const { lines, ...rest } = fromPo?.get(language) ?? { texts: {}, interface: {}, patterns: [], lines: [] };
    const keys = { ...strings[defaultLanguage], ...strings[language] };
    resources.set(stringsKey(language), { keys, ...rest } satisfies Catalog);
    for (const [chunk, texts] of lines) resources.set(lineCatalogKey(language, chunk), texts);
  }
}

/** Every string and key inside a parsed value. */
export function* stringsIn(value: unknown): Generator<string> {
  if (typeof value === "string") yield value;
  else if (typeof value === "object" && value !== null) {
    for (const [key, child] of Object.entries(value)) {
      yield key;
      yield* stringsIn(child);
    }
  }
}
