/** Finds the translations of the language that a game is in. */
import { type Chunk, chunkKey, INDEX_KEY, type Label, type LabelIndex, stringsKey } from "../../format/program.ts";
import { type Catalog, type LineCatalog, lineCatalogKey } from "../../format/translation.ts";
import type { Game } from "../game.ts";
import { own } from "../values/records.ts";
import { getSetting } from "../settings.ts";
import type { Phrase } from "./wording.ts";

const NO_TRANSLATIONS: Catalog = { keys: {}, texts: {}, interface: {}, patterns: [] };

export interface Language {
  id: string;
  catalog: Catalog;
}

const languages = new WeakMap<Game, Language>();

/** The language that the game is shown in. It follows the setting once the translations have arrived. */
export function languageOf(game: Game): Language {
  return languages.get(game) ?? { id: "", catalog: NO_TRANSLATIONS };
}

export function setLanguage(game: Game, language: Language): void {
  languages.set(game, language);
}

/** The language of the setting or, if the game lacks it, the default one. Waits for its catalog. */
export function chosenLanguage(game: Game): Language {
  const { resources, config: { localization } } = game;
  const chosen = String(getSetting(game, "language"));
  const id = resources.exists(stringsKey(chosen)) ? chosen : localization.defaultLanguage;
  return { id, catalog: resources.exists(stringsKey(id)) ? game.resource(stringsKey(id)) : NO_TRANSLATIONS };
}

/** The translation of a script's line. Waits for the translations of its chunk. */
export function lineTranslation(game: Game, [label, id, index]: NonNullable<Phrase["line"]>): string | undefined {
  const language = languageOf(game).id;
  if (!game.resources.exists(lineCatalogKey(language, 0))) return undefined;
  const key = lineCatalogKey(language, chunkOf(game, label));
  if (!game.resources.exists(key)) return undefined;
  return own(own(game.resource<LineCatalog>(key), label), id)?.[index] ?? undefined;
}

/** Starts loading the translations of the chunks that can come next. */
export function prefetchLines(game: Game): void {
  const { frame, resources } = game;
  for (const chunk of frame ? loadedLabel(game, frame.label)?.next ?? [] : [0]) {
    const key = lineCatalogKey(languageOf(game).id, chunk);
    if (resources.exists(key)) resources.load(key);
  }
}

export function loadedLabel({ resources }: Game, name: string): Label & { chunk: number } | undefined {
  for (let chunk = 0; resources.exists(chunkKey(chunk)); chunk++) {
    const label = resources.peek<Chunk>(chunkKey(chunk))?.labels.find((label) => label.name === name);
    if (label) return { ...label, chunk };
  }
}

/** Only the history of a loaded save can name a label that is not loaded, so only that case fetches the label index. */
function chunkOf(game: Game, name: string): number {
  const loaded = loadedLabel(game, name);
  if (loaded || !game.resources.exists(INDEX_KEY)) return loaded?.chunk ?? 0;
  return game.resource<LabelIndex>(INDEX_KEY).find(([label]) => label === name)?.[1] ?? 0;
}
