/** Traces a text back to what its author wrote, and translates that into the game's language. */
import { placedKey, shownTexts } from "../../format/translation.ts";
import type { Game } from "../game.ts";
import { PLACEHOLDER } from "../interpreter/path.ts";
import { interpolate } from "../interpreter/variables.ts";
import { own, put } from "../values/records.ts";
import { languageOf, lineTranslation, loadedLabel } from "./catalogs.ts";
import type { KeptPhrase, Phrase } from "./wording.ts";

/** The text of a `strings_LANG` key, and any other text as it is. */
function lookUpKey(game: Game, text: string): string {
  return own(languageOf(game).catalog.keys, text) ?? text;
}

/** Returns a string as a script computes with it. PO files never translate such a value. */
export function valueOf(game: Game, text: string): string {
  return interpolate(game, lookUpKey(game, text));
}

/** A value that is about to be shown. What the player typed stays as it is. */
function shownValue(game: Game, text: string): Phrase | string {
  return /\p{L}/u.test(text) && !game.state.typed?.includes(text) ? { text, isValue: true } : text;
}

/** A text with the values that its placeholders have now. */
export function phraseOf(game: Game, text: string, origin?: Pick<Phrase, "line" | "place">): Phrase {
  const phrase: Phrase = { text, ...origin };
  for (const [written, , path] of lookUpKey(game, text).matchAll(PLACEHOLDER)) {
    put(phrase.values ??= {}, path, shownValue(game, interpolate(game, written)));
  }
  return phrase;
}

/** Splits a text that the running line computed into the line's string literals and the values between them. */
export function piecesOf(game: Game, text: string, place?: string): (Phrase | string)[] {
  const { frame } = game;
  const line = frame && game.program.label(frame.label).lines[frame.line];
  const literals = line && lookUpKey(game, text) === text ? shownTexts(line) : [];
  const phraseAt = (index: number): Phrase =>
    phraseOf(game, literals[index].text, { line: [frame!.label, line![0], index] });
  const values = literals.map((literal) => valueOf(game, literal.text));
  if (values.includes(text)) return [phraseAt(values.indexOf(text))];
  const pieces: (Phrase | string)[] = [];
  let rest = text;
  values.forEach((value, index) => {
    const start = literals[index].isPiece && value ? rest.indexOf(value) : -1;
    if (start < 0) return;
    pieces.push(shownValue(game, rest.slice(0, start)), phraseAt(index));
    rest = rest.slice(start + value.length);
  });
  const isWhole = pieces.length === 0 && !game.state.typed?.includes(text);
  return [...pieces, isWhole ? phraseOf(game, text, place ? { place } : {}) : shownValue(game, rest)].filter(Boolean);
}

/** The form in which the state holds a phrase. */
export function keep(phrase: Phrase | string): KeptPhrase | string {
  if (typeof phrase === "string" || !phrase.line) return phrase;
  const { text: _, ...kept } = phrase;
  return kept;
}

/** The reverse of `keep`, or `undefined` if an update has changed the line. Waits for the line's chunk. */
export function recall(game: Game, kept: KeptPhrase | string): Phrase | string | undefined {
  if (typeof kept === "string" || kept.text !== undefined) return kept as Phrase | string;
  const [label, id, index] = kept.line!;
  const line = (loadedLabel(game, label) ?? game.program.search(label))?.lines.find(([other]) => other === id);
  const literal = line && shownTexts(line)[index];
  return literal && { text: literal.text, ...kept };
}

export function say(game: Game, phrase: Phrase | string): string {
  if (typeof phrase === "string") return phrase;
  const { text, line, place, values, isValue } = phrase;
  const { texts } = languageOf(game).catalog;
  const translation = line
    ? lineTranslation(game, line)
    : own(texts, placedKey(place ?? "", text)) ?? own(texts, text) ?? (place ? undefined : byPattern(game, text));
  // As in narrat, a variable's value is never looked up as a translation key.
  const template = translation ?? (isValue ? text : lookUpKey(game, text));
  return template.replace(PLACEHOLDER, (written, _, path: string) => {
    const value = own(values, path);
    return value === undefined ? written : say(game, value);
  });
}

/** Translates a value whose placeholders were filled in when the script stored it. */
function byPattern(game: Game, text: string): string | undefined {
  const { patterns, texts } = languageOf(game).catalog;
  for (const [source, translation] of patterns) {
    const values = valuesIn(text, source);
    if (!values) continue;
    return translation.replace(PLACEHOLDER, (written, _, path: string) => {
      const value = values.get(path) ?? written;
      return game.state.typed?.includes(value) ? value : own(texts, value) ?? value;
    });
  }
}

/** Matches `text` against the template `source`, and returns the value of each placeholder by its path. */
function valuesIn(text: string, source: string): Map<string, string> | undefined {
  // After the first words come, for each placeholder, its dollar signs, its path and the words that follow.
  const parts = source.split(PLACEHOLDER);
  if (!text.startsWith(parts[0]) || !text.endsWith(parts.at(-1)!)) return undefined;
  const values = new Map<string, string>();
  let start = parts[0].length;
  for (let at = 3; at < parts.length; at += 3) {
    const end = at === parts.length - 1 ? text.length - parts[at].length : text.indexOf(parts[at], start);
    if (end < start) return undefined;
    values.set(parts[at - 1], text.slice(start, end));
    start = end + parts[at].length;
  }
  return values;
}
