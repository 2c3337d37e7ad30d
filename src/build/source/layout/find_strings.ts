import { basename } from "node:path";
import * as v from "valibot";
import { quote } from "../config/describe.ts";
import { isMapping } from "../data/origins.ts";
import { readWithPlaces } from "../data/read.ts";
import { startOf } from "../diagnostics.ts";
import type { GameSource } from "../game_source.ts";
import { stringsSchema } from "../schema/strings.ts";
import { filesIn } from "./files.ts";
import type { Loading } from "../data/loading.ts";

const STRINGS_FILE = /(?:^|\/)strings[_-]([^/]+)\.(?:ya?ml|json)$/i;

/** The translations in a folder's `strings_LANGUAGE` files, by language and dotted key. */
export function findStrings(folder: string, loading: Loading): GameSource["strings"] {
  const languages = new Map<string, [string, string][]>();
  for (const file of filesIn(folder, STRINGS_FILE)) {
    const content = readWithPlaces(file, loading) ?? {};
    // valibot takes a list for an object.
    if (!isMapping(content) || !v.is(stringsSchema, content)) {
      const held = quote(isMapping(content) ? content.translation : content);
      const message = `Translations must be a mapping of keys to texts, but the file holds ${held}.`;
      loading.report.error(startOf(file), "invalid-config", message);
      continue;
    }
    const language = basename(file).replace(STRINGS_FILE, "$1");
    const texts = Object.hasOwn(content, "translation") ? content.translation : content;
    languages.set(language, [...languages.get(language) ?? [], ...flatten(texts, [])]);
  }
  return Object.fromEntries([...languages].map(([language, texts]) => [language, Object.fromEntries(texts)]));
}

function flatten(value: unknown, path: readonly string[]): [string, string][] {
  if (value === null) return [];
  if (typeof value !== "object") return [[path.join("."), String(value)]];
  return Object.entries(value).flatMap(([key, child]) => flatten(child, [...path, key]));
}
