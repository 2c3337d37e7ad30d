/** Scripts compute in the author's language alone. A text is translated where it is shown, and again on a switch. */
import { entityPlace } from "../../format/translation.ts";
import type { Game } from "../game.ts";
import type { Resources } from "../interpreter/resources.ts";
import { interpolate } from "../interpreter/variables.ts";
import { mapValues, own } from "../values/records.ts";
import type { ChoiceOption, GameState, Pause } from "../state.ts";
import { NOT_A_KEY, unmask } from "../values/typed_text.ts";
import { chosenLanguage, languageOf, loadedLabel, prefetchLines, setLanguage } from "./catalogs.ts";
import { keep, phraseOf, piecesOf, recall, say, valueOf } from "./phrases.ts";
import type { KeptPhrase, Phrase, Translator, Worded, Wording } from "./wording.ts";

/** How many different typed texts are kept from being translated. */
const REMEMBERED_TYPED = 50;

function compose<Field extends string>(game: Game, fields: Record<Field, (Phrase | string)[]>): Worded<Field> {
  const join = (pieces: (Phrase | string)[]): string => pieces.map((piece) => say(game, piece)).join("");
  const texts = mapValues<(Phrase | string)[], string>(fields, (pieces) => interpolate(game, join(pieces)));
  const kept = mapValues<(Phrase | string)[], Wording["fields"][string]>(fields, (pieces) => pieces.map(keep));
  return { ...texts, wording: { language: languageOf(game).id, fields: kept } } as Worded<Field>;
}

/** Translates a part's texts anew. One whose line an update has changed stays as it was last shown. */
function reword(game: Game, part: { wording?: Wording }): void {
  const { fields } = part.wording!;
  const recalled = mapValues(fields, (pieces) => pieces.map((piece) => recall(game, piece)));
  const isWhole = !Object.values(recalled).flat().includes(undefined);
  const texts = isWhole && compose(game, recalled as Record<string, (Phrase | string)[]>);
  Object.assign(part, texts, { wording: { language: languageOf(game).id, fields } });
}

/** Yields every part of the state that holds a displayed text. */
function* wordedParts({ pause, stack, log }: GameState): Generator<{ wording?: Wording } | undefined> {
  const entries = [...log, ...stack.flatMap(({ interrupted }) => interrupted?.line ?? [])];
  const options = [
    ...optionsOf(pause),
    ...stack.flatMap(({ options, interrupted }) => [...options ?? [], ...optionsOf(interrupted?.pause)]),
    ...entries.flatMap(({ oldOptions }) => oldOptions ?? []),
  ];
  for (const part of [...entries, ...options]) yield* [part, part.check];
}

function optionsOf(pause: Pause | undefined): ChoiceOption[] {
  return pause?.kind === "choice" ? pause.options : pause?.kind === "title" ? optionsOf(pause.behind) : [];
}

/**
 * The language and resources that each game was last translated with. Under `serve`, an edit replaces the resources.
 */
const settled = new WeakMap<Game, { language: string; resources: Resources }>();

/** A missing resource can interrupt this at any point, so it must be safe to run again. */
function settle(game: Game): void {
  const language = chosenLanguage(game);
  setLanguage(game, language);
  prefetchLines(game);
  const { state, resources } = game;
  const before = settled.get(game);
  const wasEdited = before && before.resources !== resources;
  for (const part of wordedParts(state)) {
    if (!part?.wording || (part.wording.language === language.id && !wasEdited)) continue;
    reword(game, part);
  }
  // The player renders each entry only once, so the entries are copied to make it render the speakers' names again.
  if (wasEdited || before?.language !== language.id) state.log = state.log.map((entry) => ({ ...entry }));
  for (const entry of state.log) {
    const texts = entry.oldOptions?.map(({ text }) => text);
    if (texts?.some((text, index) => text !== entry.oldChoices?.[index])) entry.oldChoices = texts;
  }
  settled.set(game, { language: language.id, resources });
}

export const translator: Translator = {
  prepare: (game) => setLanguage(game, chosenLanguage(game)),
  settle,
  compose,
  sources(game, { fields }) {
    const isLoaded = (piece: KeptPhrase | string): boolean =>
      typeof piece !== "string" && piece.line !== undefined && loadedLabel(game, piece.line[0]) !== undefined;
    return mapValues(fields, (pieces) => pieces.map((piece) => (isLoaded(piece) && recall(game, piece)) || piece));
  },
  text(game, text, place) {
    return place === true ? valueOf(game, text) : interpolate(game, say(game, phraseOf(game, text, { place })));
  },
  line(game, text, entity) {
    const map = game.state.world?.player?.map;
    const place = map !== undefined && entity !== undefined ? entityPlace(map, entity) : undefined;
    return compose(game, { text: piecesOf(game, text, place) });
  },
  typed(game, text) {
    const marked = text + (own(languageOf(game).catalog.keys, unmask(text)) === undefined ? "" : NOT_A_KEY);
    game.state.typed = [...game.state.typed?.filter((other) => other !== marked) ?? [], marked]
      .slice(-REMEMBERED_TYPED);
    return marked;
  },
};
